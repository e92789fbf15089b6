import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { skipChain } from '../ast/wrappers';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { typeEdits } from '../fix/shared-types';
import { isGlobalType, usedTypeName } from '../scopes/type-names';
import { followConstants, isGlobal, variableOf } from '../scopes/variables';

interface Options {
  ignoreParameters: boolean;
  ignoreProperties: boolean;
}

const MAKERS = {
  bigint: 'BigInt',
  boolean: 'Boolean',
  number: 'Number',
  RegExp: 'RegExp',
  string: 'String',
  symbol: 'Symbol',
};

export default createRule<[Options], 'noInferrableType'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow an annotation that only says what the initial value shows',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: { noInferrableType: 'The value already shows that this is of type `{{type}}`. Remove the annotation.' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreParameters: { type: 'boolean', description: 'Allow such annotations on parameters.' },
          ignoreProperties: { type: 'boolean', description: 'Allow such annotations on the fields of classes.' },
        },
      },
    ],
    defaultOptions: [{ ignoreParameters: false, ignoreProperties: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const offer = typeEdits(context);
    const [{ ignoreParameters, ignoreProperties }] = context.options;

    function check(
      node: TSESTree.Node,
      annotation: TSESTree.TSTypeAnnotation | undefined,
      value: TSESTree.Node | null,
    ): void {
      if (!annotation || !value) return;
      const written = annotation.typeAnnotation;
      const type = written.type.endsWith('Keyword') ? sourceCode.getText(written) : usedTypeName(written);
      if (type === undefined || type !== evidentType(sourceCode, value) || !isGlobalType(sourceCode, written, type))
        return;
      if (node.type === 'VariableDeclarator' && isAnnotationNeeded(sourceCode, node, type)) return;
      const before = sourceCode.getTokenBefore(annotation);
      const [start] = (before?.value === '?' ? before : annotation).range;
      const message = { messageId: 'noInferrableType', data: { type } } as const;
      const fix = keepingComments(sourceCode, fixer => [
        // Claims the modifiers too. A `readonly` that another fix added in this pass would leave a literal type.
        fixer.insertTextBefore(node, ''),
        fixer.removeRange([start, annotation.range[1]]),
      ]);
      const narrows = isModuleConstant(node) && unitValue(sourceCode, value) !== undefined;
      context.report({ node, ...message, ...(narrows ? offer(node, { ...message, fix }) : { fix }) });
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      if (!ignoreProperties && !node.readonly && !node.optional) check(node, node.typeAnnotation, node.value);
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      AssignmentPattern(node) {
        if (!ignoreParameters) check(node, node.left.typeAnnotation, node.right);
      },
      VariableDeclarator(node) {
        check(node, node.id.typeAnnotation, node.init);
      },
    };
  },
});

function isModuleConstant({ parent }: TSESTree.Node): boolean {
  return (
    parent?.type === 'VariableDeclaration' && parent.kind === 'const' && /^(?:Program|Export)/.test(parent.parent.type)
  );
}

/** The type that a reader sees at a glance. */
function evidentType(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): string | undefined {
  const node = skipChain(expression);
  const isBuiltIn = (name: TSESTree.Node, expected: string): boolean =>
    name.type === 'Identifier' && isGlobal(sourceCode, name, expected);
  switch (node.type) {
    case 'Literal':
      if ('regex' in node) return 'RegExp';
      return node.value === null ? 'null' : typeof node.value;
    case 'TemplateLiteral':
      return 'string';
    case 'Identifier':
      if (isBuiltIn(node, 'undefined')) return 'undefined';
      return isBuiltIn(node, 'NaN') || isBuiltIn(node, 'Infinity') ? 'number' : undefined;
    case 'NewExpression':
      return isBuiltIn(node.callee, 'RegExp') ? 'RegExp' : undefined;
    case 'CallExpression':
      return Object.entries(MAKERS).find(([, maker]) => isBuiltIn(node.callee, maker))?.[0];
    case 'UnaryExpression': {
      const { operator, argument } = node;
      if (operator === '!' || operator === 'void') return operator === '!' ? 'boolean' : 'undefined';
      const inner = argument.type === 'UnaryExpression' ? undefined : evidentType(sourceCode, argument);
      const keepsType =
        inner === 'number' ? operator === '+' || operator === '-' : inner === 'bigint' && operator === '-';
      return keepsType ? inner : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether the file relies on the difference between the annotation and what would be inferred. */
function isAnnotationNeeded(sourceCode: TSESLint.SourceCode, node: TSESTree.VariableDeclarator, type: string): boolean {
  const { id, init, parent } = node;
  if (id.type !== 'Identifier' || !init) return false;
  const uses = (variableOf(sourceCode, id)?.references ?? []).map(({ identifier }) => identifier);
  const isNullish = type === 'null' || type === 'undefined';
  // `let a = null` takes its type from later assignments, which the compiler does not follow into other functions.
  if (parent.kind !== 'const')
    return isNullish && uses.some(use => executionContext(use).owner !== executionContext(node).owner);
  const own = unitValue(sourceCode, init);
  const differs = (other: TSESTree.Node | null): boolean =>
    other !== null && (unitValue(sourceCode, other) ?? own) !== own;
  const needsWideType = (use: TSESTree.Node): boolean => {
    const user = use.parent;
    if (user?.type === 'SwitchStatement') return user.cases.some(({ test }) => differs(test));
    if (user?.type === 'BinaryExpression')
      return /^[=!]==?$/.test(user.operator) && (differs(user.left) || differs(user.right));
    return user?.type === 'TSTypeQuery';
  };
  return own !== undefined && !isNullish && uses.some(needsWideType);
}

/** What tells the literal type of an expression from others, if it has one. */
function unitValue(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): TSESTree.Node | string | undefined {
  const declaration =
    expression.type === 'Identifier' ? variableOf(sourceCode, expression)?.defs[0]?.parent : undefined;
  if (declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const') return undefined;
  const node = followConstants(sourceCode, expression);
  if (node.type === 'CallExpression') return isGlobal(sourceCode, node.callee, 'Symbol') ? node : undefined;
  if (node.type === 'Literal' && typeof node.value === 'object') return undefined;
  const isWritten = ['Literal', 'TemplateLiteral', 'UnaryExpression'].includes(node.type);
  return isWritten ? staticKey({ key: node, computed: true }, sourceCode) : undefined;
}
