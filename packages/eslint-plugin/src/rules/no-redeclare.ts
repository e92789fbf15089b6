import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { placesInGlobalComments, type Variable } from '../scopes/definitions';

/** The first of each may be there once, and the others any number of times. */
const MERGES = [
  ['ClassDeclaration', 'TSInterfaceDeclaration', 'TSModuleDeclaration'],
  ['FunctionDeclaration', 'TSModuleDeclaration'],
  ['TSEnumDeclaration', 'TSModuleDeclaration'],
];

export default createRule<
  [{ builtinGlobals: boolean; ignoreDeclarationMerge: boolean }],
  'redeclared' | 'redeclaredAsBuiltin' | 'redeclaredBySyntax'
>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow declaring a name twice in one scope',
      requiresTypeChecking: false,
      replaces: 'no-redeclare',
    },
    messages: {
      redeclared: 'This scope declares `{{name}}` twice. Rename or delete one of the two.',
      redeclaredAsBuiltin: 'This replaces the built-in global `{{name}}`. Choose another name.',
      redeclaredBySyntax: 'A `global` comment declares `{{name}}` too. Delete one of the two.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          builtinGlobals: {
            type: 'boolean',
            description: 'Report a script that declares the name of a built-in global.',
          },
          ignoreDeclarationMerge: {
            type: 'boolean',
            description: 'Allow declarations that the compiler merges into one.',
          },
        },
      },
    ],
    defaultOptions: [{ builtinGlobals: true, ignoreDeclarationMerge: true }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ builtinGlobals, ignoreDeclarationMerge }] = context.options;
    function check(variable: Variable): void {
      const setting = (variable as { eslintImplicitGlobalSetting?: string }).eslintImplicitGlobalSetting;
      const isBuiltIn = builtinGlobals && (setting === 'readonly' || setting === 'writable');
      const comments = placesInGlobalComments(sourceCode, variable);
      const names = variable.identifiers.filter(({ parent }) => parent.type !== 'TSDeclareFunction');
      const places = [...comments, ...(ignoreDeclarationMerge ? withoutMerged(names) : names).map(({ loc }) => loc)];
      places.forEach((loc, index) => {
        if (index === 0 && !isBuiltIn) return;
        const followsComment = comments.length > 0 && index >= comments.length;
        const messageId = isBuiltIn ? 'redeclaredAsBuiltin' : followsComment ? 'redeclaredBySyntax' : 'redeclared';
        context.report({ loc, messageId, data: { name: variable.name } });
      });
    }
    return {
      Program() {
        for (const scope of sourceCode.scopeManager?.scopes ?? []) if (isChecked(scope)) scope.variables.forEach(check);
      },
    };
  },
});

function isChecked({ block }: TSESLint.Scope.Scope): boolean {
  return /^(?:Program|(?:Arrow)?Function\w+|(?:Block|For|ForIn|ForOf|Switch)Statement)$/.test(block.type);
}

/** Of names that merge, those that still clash with each other. */
function withoutMerged(names: TSESTree.Identifier[]): TSESTree.Identifier[] {
  if (names.length < 2) return names;
  const merge = MERGES.find(kinds => names.every(({ parent }) => kinds.includes(parent.type)));
  if (!merge) return names;
  const clashing = names.filter(({ parent }) => parent.type === merge[0]);
  return clashing.length > 1 ? clashing : [];
}
