import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { userPattern } from '../../options/user-pattern';
import { isImplicitlyExported } from '../../scopes/ambient';
import {
  type Definition,
  isFromLib,
  kindOf,
  nameLocation,
  placesInGlobalComments,
  type Variable,
} from '../../scopes/definitions';
import { isUsed, onlyLendsItsType } from '../../scopes/usage';
import { isPartOfSignature, mayGoUnused, patternOptionsOf } from './exemptions';
import { type Options, PATTERN_OPTIONS, schema } from './options';
import { type Removal, removalOf } from './removals';

export default createRule<
  [(Options | 'all' | 'local')?],
  Removal['messageId'] | 'unusedVar' | 'usedIgnoredVar' | 'usedOnlyAsType'
>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a variable, parameter, import or type that nothing uses',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
      replaces: 'no-unused-vars',
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      removeUnusedImportDeclaration: 'Delete this whole import.',
      removeUnusedVar: 'Delete `{{name}}`.',
      unusedVar: 'Nothing reads `{{name}}`. Use it or delete it{{otherWay}}.',
      usedIgnoredVar: '`{{name}}` is in use, though {{pattern}} marks such a name as unused. Rename it.',
      usedOnlyAsType: 'Only the type of `{{name}}` is read, never its value. Write the type itself{{otherWay}}.',
    },
    schema: [schema],
    defaultOptions: [{}],
  },

  create(context) {
    const { sourceCode, filename } = context;
    // A plugin that wraps this rule may leave out the default.
    const [given = {}] = context.options;
    const options: Options = typeof given === 'string' ? { vars: given } : given;
    const patterns = new Map(
      PATTERN_OPTIONS.map(option => {
        const source = options[option];
        return [option, source ? userPattern(context.id, option, source) : undefined];
      }),
    );
    const reported = new Set<TSESTree.Node>();

    function check(variable: Variable, definition: Definition): void {
      const { name } = variable;
      const isInUse = (): boolean =>
        isUsed(variable) ||
        isPartOfSignature(variable) ||
        // A mapped type cannot be written without its key.
        definition.node.type === 'TSMappedType' ||
        variable.defs.some(each => kindOf(each) !== 'Parameter' && isImplicitlyExported(each.node, filename));
      const applying = patternOptionsOf(variable, definition, options).flatMap(option => patterns.get(option) ?? []);
      const matching = applying.find(pattern => pattern.test(name));
      if (matching) {
        if (!options.reportUsedIgnorePattern || !isInUse() || isImportedForTypeof(variable)) return;
        context.report({
          ...placeOf(variable, definition),
          messageId: 'usedIgnoredVar',
          data: { name, pattern: String(matching) },
        });
      } else if (!isInUse() && !mayGoUnused(sourceCode, variable, definition, options)) {
        reportUnused(variable, definition, applying[0]);
      }
    }

    function reportUnused(variable: Variable, definition: Definition, pattern: RegExp | undefined): void {
      const data = {
        name: variable.name,
        otherWay: pattern ? `, or give it a name that matches ${String(pattern)}` : '',
      };
      const lendsType = variable.references.some(reference => onlyLendsItsType(reference, variable));
      const removal = removalOf(sourceCode, variable, reported.add(definition.node));
      const isFix = removal?.isImport === true && options.enableAutofixRemoval?.imports === true;
      context.report({
        ...placeOf(variable, definition),
        messageId: lendsType ? 'usedOnlyAsType' : 'unusedVar',
        data,
        fix: isFix ? removal.fix : null,
        suggest: removal && !isFix ? [{ messageId: removal.messageId, data, fix: removal.fix }] : [],
      });
    }

    return {
      // By then, other rules have marked what templates and JSX use.
      'Program:exit'(node) {
        for (const scope of sourceCode.scopeManager?.scopes ?? []) {
          if (scope.functionExpressionScope) continue;
          for (const variable of scope.variables) {
            const [definition] = variable.defs;
            // A class has its name a second time in its own scope.
            if (isFromLib(variable) || (scope.block.type === 'ClassDeclaration' && definition?.node === scope.block))
              continue;
            if (definition) {
              if (scope.upper || options.vars !== 'local') check(variable, definition);
              continue;
            }
            const [loc] = placesInGlobalComments(sourceCode, variable);
            if (loc && !isUsed(variable))
              context.report({ node, loc, messageId: 'unusedVar', data: { name: variable.name, otherWay: '' } });
          }
        }
      },
    };
  },
});

/** Such an import is needed, though its value is never read. */
function isImportedForTypeof(variable: Variable): boolean {
  const { defs, references } = variable;
  return (
    defs.every(definition => kindOf(definition) === 'ImportBinding') &&
    references.length > 0 &&
    references.every(reference => onlyLendsItsType(reference, variable))
  );
}

/** The last write in the variable's own function, or else its declaration. */
function placeOf(
  { references, scope }: Variable,
  { name }: Definition,
): { node: TSESTree.Node; loc: TSESTree.SourceLocation } {
  const node =
    references.findLast(reference => reference.isWrite() && reference.from.variableScope === scope.variableScope)
      ?.identifier ?? name;
  return { node, loc: node.type === 'Identifier' ? nameLocation(node) : node.loc };
}
