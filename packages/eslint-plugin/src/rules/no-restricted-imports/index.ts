import type { TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../../core-rule';
import { createRule } from '../../create-rule';
import { messages } from './messages';
import { type Options, type Restriction, restrictionsIn, schema } from './options';

type Statement = TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration | TSESTree.ImportDeclaration;

const NAME = 'no-restricted-imports';

export default createRule<Options, keyof typeof messages>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow importing the modules or names that you list',
      requiresTypeChecking: false,
      replaces: 'no-restricted-imports',
    },
    deprecated: {
      message: "ESLint's own rule of this name now reads TypeScript.",
      replacedBy: [{ plugin: { name: 'eslint' }, rule: { name: 'no-restricted-imports' } }],
    },
    messages,
    schema,
    defaultOptions: [],
  },

  create(context) {
    const { paths, patterns } = restrictionsIn(context.options);
    if (patterns.some(({ group, regex }) => !group && regex === undefined)) {
      throw new Error(
        `An entry in the option \`patterns\` of ${context.id} names no modules. Give it a \`group\` or a \`regex\`.`,
      );
    }
    const optionsOf = (pick: (restriction: Restriction) => Restriction[]) => [
      { paths: paths.flatMap(pick), patterns: patterns.flatMap(pick) },
    ];
    // ESLint 9 knows no `allowTypeImports`, so the restrictions that have it get to see only values.
    const forAll = coreListeners(NAME, context, { options: optionsOf(each => (each.allowTypeImports ? [] : [each])) });
    const forValues = coreListeners(NAME, context, {
      options: optionsOf(each => (each.allowTypeImports ? [each] : [])),
    });
    let matches = 0;
    const matcher = coreListeners(NAME, context, {
      options: optionsOf(({ allowTypeImports, name, group, regex, caseSensitive }) =>
        allowTypeImports ? [{ name, group, regex, caseSensitive }] : [],
      ),
      report: () => matches++,
    });

    function allowsTypes(node: Statement): boolean {
      const before = matches;
      matcher[node.type]?.(node);
      return matches > before;
    }

    function check(node: Statement): void {
      const all: readonly TSESTree.Node[] = 'specifiers' in node ? node.specifiers : [];
      const specifiers = all.filter(each => !isMarkedAsType(each));
      const hasOnlyTypes = isMarkedAsType(node) || (all.length > 0 && specifiers.length === 0);
      if (hasOnlyTypes && node.type !== 'ExportAllDeclaration' && allowsTypes(node)) return;
      forAll[node.type]?.(node);
      if (!hasOnlyTypes) forValues[node.type]?.({ ...node, specifiers } as Statement);
    }

    return {
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      ImportDeclaration: check,
      TSImportEqualsDeclaration({ id, importKind, loc, moduleReference, range }) {
        if (moduleReference.type !== 'TSExternalModuleReference') return;
        const specifiers = [{ type: 'ImportDefaultSpecifier', local: id, loc: id.loc, range: id.range }];
        check({
          type: 'ImportDeclaration',
          source: moduleReference.expression,
          importKind,
          specifiers,
          loc,
          range,
        } as Statement);
      },
    };
  },
});

function isMarkedAsType(node: TSESTree.Node): boolean {
  return ('importKind' in node && node.importKind === 'type') || ('exportKind' in node && node.exportKind === 'type');
}
