import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { inBatches } from '../../in-batches';
import { NODE_TEST_CALLS } from '../../options/node-test-calls';
import { isCovered } from './covered';
import { Judge } from './judge';
import { type MessageId, messageFor, MESSAGES } from './messages';
import { DEFAULTS, type Options, SCHEMA } from './options';
import { outcomesOf } from '../../promises/outcomes';
import { awaitSuggestions, voidSuggestion } from './suggestions';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require that a promise is handled before its value is thrown away',
      requiresTypeChecking: true,
      presets: {
        recommended: [{ allowForKnownSafeCalls: NODE_TEST_CALLS }],
        strict: [{ allowForKnownSafeCalls: NODE_TEST_CALLS, checkHandlers: true }],
      },
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [SCHEMA],
    defaultOptions: [DEFAULTS],
  },
  create: inBatches(context => {
    const [options] = context.options;
    const ignoreVoid = options.ignoreVoid === true;
    const judge = new Judge(context, options);

    function check(expression: TSESTree.Node, reported = expression, isValueUsed = false): void {
      const floating = outcomesOf(context.sourceCode, expression).flatMap(outcome => {
        const fault = ignoreVoid && outcome.voidedBy ? undefined : judge.ofDiscarded(outcome);
        return fault ? { ...outcome, fault } : [];
      });
      const [first] = floating;
      if (!first) return;
      const isSuggestible = !isValueUsed && floating.every(({ fault }) => fault !== 'list');
      context.report({
        node: reported,
        messageId: messageFor(first.fault, ignoreVoid),
        suggest: isSuggestible
          ? [
              ...(ignoreVoid ? [voidSuggestion(context, expression)] : []),
              ...awaitSuggestions(context, expression, floating),
            ]
          : [],
      });
    }

    function checkLoopClause(clause: TSESTree.Node | null): void {
      if (!clause || clause.type === 'VariableDeclaration') return;
      for (const part of clause.type === 'SequenceExpression' ? clause.expressions : [clause]) check(part);
    }

    return {
      ExpressionStatement: node => check(node.expression, node),
      ForStatement(node) {
        checkLoopClause(node.init);
        checkLoopClause(node.update);
      },
      SequenceExpression(node) {
        if (!isCovered(node)) for (const part of node.expressions.slice(0, -1)) check(part);
      },
      UnaryExpression(node) {
        if (node.operator === 'void' && !isCovered(node)) check(node, node, true);
      },
    };
  }),
});
