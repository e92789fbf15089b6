import type { TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

type Switch =
  | 'detectObjects'
  | 'enforceConst'
  | 'ignoreArrayIndexes'
  | 'ignoreClassFieldInitialValues'
  | 'ignoreDefaultValues'
  | 'ignoreEnums'
  | 'ignoreNumericLiteralTypes'
  | 'ignoreReadonlyClassProperties'
  | 'ignoreTypeIndexes';
type Options = Partial<Record<Switch, boolean>> & { ignore: (number | string)[] };

export default createRule<[Options], 'noMagic' | 'useConst'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a number that has no name',
      requiresTypeChecking: false,
      replaces: 'no-magic-numbers',
    },
    messages: {
      noMagic: 'A reader cannot tell what {{raw}} stands for. Give it a name with a constant.',
      useConst: 'This named number can be reassigned. Declare it with `const`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          detectObjects: { type: 'boolean', description: 'Report numbers that are the values of properties.' },
          enforceConst: { type: 'boolean', description: 'Require the variable that names a number to be a `const`.' },
          ignore: {
            type: 'array',
            uniqueItems: true,
            description: 'Numbers that need no name. A bigint is written as a string, such as `"1n"`.',
            items: { anyOf: [{ type: 'number' }, { type: 'string', pattern: '^[+-]?(?:0|[1-9][0-9]*)n$' }] },
          },
          ignoreArrayIndexes: { type: 'boolean', description: 'Allow an index, as in `list[2]`.' },
          ignoreClassFieldInitialValues: { type: 'boolean', description: 'Allow the first value of a class field.' },
          ignoreDefaultValues: {
            type: 'boolean',
            description: 'Allow the default of a parameter or of a part of a pattern.',
          },
          ignoreEnums: { type: 'boolean', description: 'Allow the value of an enum member.' },
          ignoreNumericLiteralTypes: {
            type: 'boolean',
            description: 'Allow a number, or a union of them, that a type alias names.',
          },
          ignoreReadonlyClassProperties: { type: 'boolean', description: 'Allow the value of a `readonly` field.' },
          ignoreTypeIndexes: { type: 'boolean', description: 'Allow an index into a type, as in `Pair[1]`.' },
        },
      },
    ],
    defaultOptions: [
      {
        detectObjects: false,
        enforceConst: false,
        ignore: [],
        ignoreArrayIndexes: false,
        ignoreEnums: false,
        ignoreNumericLiteralTypes: false,
        ignoreReadonlyClassProperties: false,
        ignoreTypeIndexes: false,
      },
    ],
  },

  create: context =>
    coreListeners('no-magic-numbers', context, {
      report(report) {
        const { node } = report as { node: TSESTree.Node };
        const option = optionFor(node);
        if (option && context.options[0][option]) return;
        const hasPlus = option && node.type === 'UnaryExpression' && node.operator === '+';
        context.report(hasPlus ? { ...report, node: node.argument } : report);
      },
    }),
});

/** The option that covers a number in a place that only TypeScript has. */
function optionFor({ parent }: TSESTree.Node): Switch | undefined {
  if (parent?.type === 'UnaryExpression' && parent.operator === '+') return optionFor(parent);
  if (parent?.type === 'TSEnumMember') return 'ignoreEnums';
  if (parent?.type === 'PropertyDefinition' && parent.readonly) return 'ignoreReadonlyClassProperties';
  if (parent?.type !== 'TSLiteralType') return undefined;
  let holder = parent.parent;
  while (holder.type === 'TSUnionType') holder = holder.parent;
  if (holder.type === 'TSTypeAliasDeclaration') return 'ignoreNumericLiteralTypes';
  while (holder.type === 'TSUnionType' || holder.type === 'TSIntersectionType') holder = holder.parent;
  return holder.type === 'TSIndexedAccessType' ? 'ignoreTypeIndexes' : undefined;
}
