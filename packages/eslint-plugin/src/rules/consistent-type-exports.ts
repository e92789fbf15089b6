import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { Checker, TypeSymbol } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { keywordRange } from '../fix/tokens';

interface Options {
  fixMixedExportsWithInlineTypeSpecifier: boolean;
}

type Export = TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration;

export default createRule<[Options], 'multipleExportsAreTypes' | 'singleExportIsType' | 'typeOverValue'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require `type` on the export of a type', requiresTypeChecking: true },
    fixable: 'code',
    messages: {
      multipleExportsAreTypes: '{{names}} do not exist at run time. Export them with `type`.',
      singleExportIsType: '{{names}} does not exist at run time. Export it with `type`.',
      typeOverValue: 'Nothing that this exports exists at run time. Write `export type`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          fixMixedExportsWithInlineTypeSpecifier: {
            type: 'boolean',
            description: 'Fix a list of types and values by marking each type, instead of splitting the list.',
          },
        },
      },
    ],
    defaultOptions: [{ fixMixedExportsWithInlineTypeSpecifier: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const isUnmarkedType = (specifier: TSESTree.ExportSpecifier): boolean => {
      if (specifier.exportKind === 'type' || specifier.parent.exportKind === 'type') return false;
      return isOnlyType(types.checker, types.symbolAt(specifier.exported));
    };
    types.warmUp<TSESTree.Node>({
      ExportSpecifier: isUnmarkedType,
      ExportAllDeclaration: node => loadsNothing(types, node),
    });

    return {
      ExportAllDeclaration(node) {
        if (loadsNothing(types, node))
          context.report({ node, messageId: 'typeOverValue', fix: fixer => markWhole(fixer, sourceCode, node) });
      },

      ExportNamedDeclaration(node) {
        const unmarked = node.specifiers.filter(isUnmarkedType);
        if (unmarked.length === 0) return;
        const marked = node.specifiers.filter(({ exportKind }) => exportKind === 'type');
        if (unmarked.length + marked.length === node.specifiers.length) {
          context.report({
            node,
            messageId: 'typeOverValue',
            fix: fixer => markWhole(fixer, sourceCode, node, marked),
          });
          return;
        }
        context.report({
          node,
          messageId: unmarked.length === 1 ? 'singleExportIsType' : 'multipleExportsAreTypes',
          data: { names: unmarked.map(({ local }) => `\`${sourceCode.getText(local)}\``).join(', ') },
          fix: options.fixMixedExportsWithInlineTypeSpecifier
            ? fixer => unmarked.map(specifier => fixer.insertTextBefore(specifier, 'type '))
            : keepingComments(sourceCode, fixer => split(fixer, sourceCode, node, [...unmarked, ...marked])),
        });
      },
    };
  },
});

/** What does not resolve may well be a value. */
function isOnlyType(checker: Checker, exported: TypeSymbol | undefined): boolean {
  for (const symbol of exported ? checker.aliasChain(exported) : []) {
    if (checker.hasMeaning(symbol, 'value')) return false;
    if (!checker.symbolIs(symbol, 'alias') || checker.isTypeOnlyAlias(symbol)) return true;
  }
  return false;
}

/** Whether an `export *` neither passes a value on, nor runs code that `export type *` would not. */
function loadsNothing(types: TypeServices, node: TSESTree.ExportAllDeclaration): boolean {
  const module = node.exportKind === 'type' ? undefined : types.symbolAt(node.source);
  if (!module) return false;
  const { checker } = types;
  const type = checker.typeOfSymbol(module);
  if (checker.kindOf(type) !== 'object') return false;
  // What `export type *` passes on is listed, but cannot be looked up.
  const hasValue = checker.properties(type).some(member => checker.property(type, checker.nameOf(member)));
  return !hasValue && !checker.hasSideEffects(module);
}

function markWhole(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: Export,
  marked: readonly TSESTree.ExportSpecifier[] = [],
): TSESLint.RuleFix[] {
  const [keyword, next] = sourceCode.getFirstTokens(node, 2);
  if (!keyword || !next) return [];
  return [
    next.value === '*' && next.range[0] > keyword.range[1]
      ? fixer.insertTextBefore(next, 'type ')
      : fixer.insertTextAfter(keyword, ' type'),
    ...marked
      .flatMap(specifier => sourceCode.getFirstTokens(specifier, 1))
      .map(mark => fixer.removeRange(keywordRange(sourceCode, mark))),
  ];
}

/** Moves the types of a list to an `export type` before it. */
function split(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.ExportNamedDeclaration,
  moved: readonly TSESTree.ExportSpecifier[],
): TSESLint.RuleFix[] {
  const listed = (specifiers: readonly TSESTree.ExportSpecifier[]): string =>
    specifiers
      .map(({ local, exported }) =>
        [...new Set([sourceCode.getText(local), sourceCode.getText(exported)])].join(' as '),
      )
      .join(', ');
  const [open, close] = ['{', '}'].map(brace => sourceCode.getFirstToken(node, ({ value }) => value === brace));
  if (!open || !close) return [];
  const { source } = node;
  const from = source ? ` from ${/['\\]/.test(source.raw.slice(1, -1)) ? source.raw : `'${source.value}'`}` : '';
  const lineEnd = /\r?\n/.exec(sourceCode.text)?.[0] ?? '\n';
  const kept = node.specifiers.filter(specifier => !moved.includes(specifier));
  return [
    fixer.insertTextBefore(node, `export type { ${listed(moved)} }${from};${lineEnd}`),
    fixer.replaceTextRange([open.range[1], close.range[0]], ` ${listed(kept)} `),
  ];
}
