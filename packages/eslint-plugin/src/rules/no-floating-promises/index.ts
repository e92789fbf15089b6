import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { NODE_TEST_CALLS } from '../../options/node-test-calls';
import { isCovered } from './covered';
import type { Fault } from './faults';
import { Judge } from './judge';
import { type MessageId, messageFor, MESSAGES } from './messages';
import { DEFAULTS, type Options, SCHEMA } from './options';
import { type Outcome, outcomesOf } from '../../flow/outcomes';
import { awaitSuggestions, voidSuggestion } from './suggestions';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require that a promise is handled before its value is thrown away',
      requiresTypeChecking: true,
      presets: {
        recommendedTypeChecked: true,
        recommended: [{ allowForKnownSafeCalls: NODE_TEST_CALLS }],
        strict: [{ allowForKnownSafeCalls: NODE_TEST_CALLS, checkHandlers: true }],
      },
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [SCHEMA],
    defaultOptions: [DEFAULTS],
  },
  create(context) {
    const [options] = context.options;
    const ignoreVoid = options.ignoreVoid === true;
    const judge = new Judge(context, options);

    function floatingIn(expression: TSESTree.Node): (Outcome & { fault: Fault })[] {
      return outcomesOf(context.sourceCode, expression).flatMap(outcome => {
        const fault = ignoreVoid && outcome.voidedBy ? undefined : judge.ofDiscarded(outcome);
        return fault ? { ...outcome, fault } : [];
      });
    }

    function check(expression: TSESTree.Node, reported = expression, isValueUsed = false): void {
      const floating = floatingIn(expression);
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

    getTypeServices(context).warmUp<TSESTree.Node>({ ExpressionStatement: node => floatingIn(node.expression) });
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
  },
});
