import type { FunctionNode } from '../ast/functions';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

const KINDS = [
  'functions',
  'arrowFunctions',
  'generatorFunctions',
  'methods',
  'generatorMethods',
  'getters',
  'setters',
  'constructors',
  'private-constructors',
  'protected-constructors',
  'asyncFunctions',
  'asyncMethods',
  'decoratedFunctions',
  'overrideMethods',
];

export default createRule<[{ allow: string[] }], 'suggestComment' | 'unexpected'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a function whose body holds neither code nor a comment',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
      replaces: 'no-empty-function',
    },
    hasSuggestions: true,
    messages: {
      unexpected: 'This {{name}} does nothing, and may be unfinished. Fill it in, or say in a comment why it is empty.',
      suggestComment: 'Mark it as empty on purpose.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            uniqueItems: true,
            items: { type: 'string', enum: KINDS },
            description: 'The kinds of function that may be empty.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
  },

  create(context) {
    const [{ allow }] = context.options;
    function check(fn: FunctionNode): void {
      const { body } = fn;
      if (body.type !== 'BlockStatement' || body.body.length > 0 || isAllowedMember(fn, allow)) return;
      coreListeners('no-empty-function', context, {
        report(report) {
          context.report({
            ...report,
            suggest: [{ messageId: 'suggestComment', fix: fixer => fixer.replaceText(body, '{ /* empty */ }') }],
          });
        },
      })[fn.type]?.(fn);
    }
    return { ArrowFunctionExpression: check, FunctionDeclaration: check, FunctionExpression: check };
  },
});

function isAllowedMember({ parent, params }: FunctionNode, allow: readonly string[]): boolean {
  if (parent.type !== 'MethodDefinition') return false;
  if (parent.kind === 'constructor') {
    return (
      params.some(({ type }) => type === 'TSParameterProperty') ||
      allow.includes(`${parent.accessibility ?? 'public'}-constructors`)
    );
  }
  return (
    (allow.includes('overrideMethods') && parent.override) ||
    (allow.includes('decoratedFunctions') && 'decorators' in parent && parent.decorators.length > 0)
  );
}
