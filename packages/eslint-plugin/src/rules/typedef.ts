import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../ast/functions';
import { createRule } from '../create-rule';

const PLACES = {
  arrayDestructuring: 'Require a type on each array pattern.',
  arrowParameter: 'Require a type on each parameter of an arrow function.',
  memberVariableDeclaration: 'Require a type on each field of a class.',
  objectDestructuring: 'Require a type on each object pattern.',
  parameter: 'Require a type on each parameter of any other function that has a body.',
  propertyDeclaration: 'Require a type on each property and index signature of an interface or type literal.',
  variableDeclaration: 'Require a type on each variable.',
  variableDeclarationIgnoreFunction: 'Exempt a variable or field whose value is a function.',
};

type Options = Record<keyof typeof PLACES, boolean>;

const mapPlaces = <Value>(map: (description: string) => Value): Record<keyof Options, Value> =>
  Object.fromEntries(Object.entries(PLACES).map(([name, text]) => [name, map(text)])) as Record<keyof Options, Value>;

export default createRule<[Options], 'expectedTypedef' | 'expectedTypedefNamed'>({
  meta: {
    type: 'suggestion',
    deprecated: { message: 'The compiler option `noImplicitAny` asks for a type wherever none can be inferred.' },
    docs: { description: 'Require type annotations in chosen places', requiresTypeChecking: false },
    messages: {
      expectedTypedef: 'No type is written here. Add an annotation.',
      expectedTypedefNamed: 'No type is written for `{{name}}`. Add an annotation.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: mapPlaces(description => ({ type: 'boolean', description }) as const),
      },
    ],
    defaultOptions: [mapPlaces(() => false)],
  },

  create(context): TSESLint.RuleListener {
    const [options] = context.options;
    const isExempt = (value: TSESTree.Node | null): boolean =>
      options.variableDeclarationIgnoreFunction && value !== null && isFunction(value);

    function report(node: TSESTree.Node, named: TSESTree.Node = node): void {
      if (named.type === 'Identifier')
        context.report({ node, messageId: 'expectedTypedefNamed', data: { name: named.name } });
      else context.report({ node, messageId: 'expectedTypedef' });
    }

    function checkParameters({ type, params }: FunctionNode): void {
      if (!options[type === 'ArrowFunctionExpression' ? 'arrowParameter' : 'parameter']) return;
      for (const parameter of params) {
        const inner = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
        if (!(inner.type === 'AssignmentPattern' ? inner.left : inner).typeAnnotation) report(parameter);
      }
    }

    return {
      ArrayPattern(node) {
        if (options.arrayDestructuring && node.parent.type !== 'AssignmentExpression' && lacksType(node)) report(node);
      },
      ObjectPattern(node) {
        if (options.objectDestructuring && lacksType(node)) report(node);
      },
      ArrowFunctionExpression: checkParameters,
      FunctionDeclaration: checkParameters,
      FunctionExpression: checkParameters,
      PropertyDefinition(node) {
        if (options.memberVariableDeclaration && !node.typeAnnotation && !isExempt(node.value)) report(node, node.key);
      },
      'TSIndexSignature, TSPropertySignature'(node: TSESTree.TSIndexSignature | TSESTree.TSPropertySignature) {
        if (options.propertyDeclaration && !node.typeAnnotation) report(node, 'key' in node ? node.key : node);
      },
      VariableDeclarator(node) {
        const { id, init, parent } = node;
        if (!options.variableDeclaration || id.typeAnnotation || isExempt(init)) return;
        if (id.type === 'ArrayPattern' && !options.arrayDestructuring) return;
        if (id.type === 'ObjectPattern' && !options.objectDestructuring) return;
        if (parent.parent.type !== 'ForInStatement' && parent.parent.type !== 'ForOfStatement') report(node, id);
      },
    };
  },
});

const IN_PATTERN = /^(?:\w+Pattern|Property|RestElement)$/;
const AROUND_PATTERN = /^(?:ArrayPattern|ObjectPattern|Property|VariableDeclarat(?:ion|or))$/;

/** The head of a `for…of` can have no annotation, and one further out covers what is inside it. */
function lacksType(pattern: TSESTree.Node): boolean {
  let holder = pattern.parent;
  while (holder && AROUND_PATTERN.test(holder.type)) holder = holder.parent;
  if (holder?.type === 'ForOfStatement') return false;
  for (let node: TSESTree.Node | undefined = pattern; node && IN_PATTERN.test(node.type); node = node.parent) {
    if ('typeAnnotation' in node && node.typeAnnotation) return false;
  }
  return true;
}
