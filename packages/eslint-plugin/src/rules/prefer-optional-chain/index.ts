import { getTypeServices } from '@typeward/parser-services';
import type { TypeKind } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isWritten } from '../../ast/write-targets';
import { contains } from '../../ast/descendants';
import { mentionsIn, mentionsOf } from '../../conditions/mentions';
import { includesKind, OPEN_KINDS } from '../../conditions/kinds';
import { isFalsyValueUsed } from '../../conditions/places';
import { createRule } from '../../create-rule';
import { placeAccepts } from '../../fix/changed-types';
import { rewriting } from '../../fix/parentheses';
import { operandText } from '../../fix/replace';
import { DEFAULTS, type Options, SCHEMA } from './options';
import { rangeOfRun, runToChain } from './rewrite';
import { guardedRuns, type Step } from './runs';

export default createRule<[Options], 'optionalChainSuggest' | 'preferOptionalChain'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `?.` to guarding each step of a member access',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      optionalChainSuggest: 'Write it with `?.`.',
      preferOptionalChain: 'This spells out a guard against a missing value. Write it with `?.`.',
    },
    schema: [SCHEMA],
    defaultOptions: [DEFAULTS],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const mayBe = (node: TSESTree.Node, ...kinds: TypeKind[]): boolean =>
      includesKind(types.checker, types.typeAt(node), kinds);

    function runsOf(node: TSESTree.LogicalExpression): Step[][] {
      const { operator, parent } = node;
      if (operator === '??' || (parent.type === 'LogicalExpression' && parent.operator === operator)) return [];
      return guardedRuns(context, node, options).filter(
        run => !options.requireNullish || run.slice(0, -1).some(step => mayBe(step.node, 'null', 'undefined')),
      );
    }

    /** A chain gives `undefined` where the guards gave `false`, `null` or another falsy value. */
    function editFor(whole: TSESTree.LogicalExpression, run: Step[], last: Step): 'fix' | 'suggestion' | undefined {
      const guards = run.slice(0, -1);
      // Only the guard lets a member of `unknown` be read.
      if (guards.some(({ subject }) => mayBe(subject, 'unknown'))) return undefined;
      const mentions = guards.flatMap(({ subject }) => mentionsIn(mentionsOf(sourceCode, subject), last.node.range));
      // The other side of a comparison is outside the chain, and would lose its guard.
      if (mentions.some(node => contains(last.node, node) && !contains(last.subject, node))) return undefined;
      if (options.allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing) return 'fix';
      if (last.finds === 'comparison') return 'suggestion';
      if (last.node !== last.subject) return 'fix';
      const hadUndefined = run.some(({ node }) => mayBe(node, 'undefined', ...OPEN_KINDS));
      if (!isFalsyValueUsed(whole)) return hadUndefined ? 'fix' : 'suggestion';
      if (!hadUndefined) return placeAccepts(context, whole, 'undefined') ? 'suggestion' : undefined;
      if (guards.some(({ finds }) => finds !== 'falsy')) return undefined;
      const isDefaulted = whole.parent.type === 'LogicalExpression' && whole.parent.left === whole;
      return !isDefaulted && guards.some(({ node }) => mayBe(node, 'null')) ? 'suggestion' : 'fix';
    }

    function checkRun(whole: TSESTree.LogicalExpression, run: Step[]): void {
      const [first, last] = [run[0], run.at(-1)];
      if (!first || !last) return;
      const range = rangeOfRun(sourceCode, whole, first, last);
      const fix = runToChain(sourceCode, whole, run, last, range);
      const edit = editFor(whole, run, last);
      context.report({
        loc: { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) },
        messageId: 'preferOptionalChain',
        fix: edit === 'fix' ? fix : null,
        suggest: edit === 'suggestion' ? [{ messageId: 'optionalChainSuggest', fix }] : [],
      });
    }

    /** `(a ?? {}).b` */
    function checkEmptyFallback(node: TSESTree.LogicalExpression): void {
      const { left, right, parent: access } = node;
      if (node.operator === '&&' || right.type !== 'ObjectExpression' || right.properties.length > 0) return;
      if (access.type !== 'MemberExpression' || access.object !== node || access.optional || isWritten(access)) return;
      if (options.requireNullish && !mayBe(left, 'null', 'undefined')) return;
      const key = sourceCode.getText(access.property);
      const text = `${operandText(sourceCode, left, 'primary')}?.${access.computed ? `[${key}]` : key}`;
      const fix = rewriting(sourceCode, access, text, 'primary');
      const compiles = !mayBe(left, 'boolean', 'unknown') && access.property.type !== 'PrivateIdentifier';
      const suggest = compiles ? [{ messageId: 'optionalChainSuggest', fix } as const] : [];
      context.report({ node: access, messageId: 'preferOptionalChain', suggest });
    }

    types.warmUp<TSESTree.Node>({ LogicalExpression: runsOf });

    return {
      LogicalExpression(node) {
        checkEmptyFallback(node);
        for (const run of runsOf(node)) checkRun(node, run);
      },
    };
  },
});
