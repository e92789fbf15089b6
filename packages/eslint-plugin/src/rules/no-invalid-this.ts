import type { TSESTree } from '@typescript-eslint/utils';
import { thisParameterOf } from '../ast/this-owner';
import { outermostWrapper } from '../ast/wrappers';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

export default createRule<[{ capIsConstructor: boolean }], 'unexpectedThis'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `this` where nothing gives it a value',
      requiresTypeChecking: false,
      replaces: 'no-invalid-this',
    },
    messages: {
      unexpectedThis:
        'Nothing says what `this` is here, so it may be `undefined`. Declare a `this` parameter, or pass the object in.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          capIsConstructor: {
            type: 'boolean',
            description: 'Take a function whose name starts with a capital for a constructor.',
          },
        },
      },
    ],
    defaultOptions: [{ capIsConstructor: true }],
  },

  create: context =>
    coreListeners('no-invalid-this', context, {
      report(report) {
        if (!isGivenByTypeScript((report as { node: TSESTree.Node }).node)) context.report(report);
      },
    }),
});

/** The ways to give `this` a value that some version of the core rule does not know. */
function isGivenByTypeScript({ parent }: TSESTree.Node): boolean {
  if (!parent) return false;
  if (isField(parent)) return true;
  if (parent.type !== 'FunctionDeclaration' && parent.type !== 'FunctionExpression') return isGivenByTypeScript(parent);
  return thisParameterOf(parent) !== undefined || isMember(outermostWrapper(parent));
}

function isMember(value: TSESTree.Expression | TSESTree.FunctionDeclaration): boolean {
  const { parent } = value;
  if (parent.type === 'AssignmentExpression') return parent.left.type === 'MemberExpression';
  return isField(parent) || (parent.type === 'Property' && parent.value === value);
}

function isField({ type }: TSESTree.Node): boolean {
  return type === 'PropertyDefinition' || type === 'AccessorProperty';
}
