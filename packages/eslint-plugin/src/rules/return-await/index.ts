import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode } from '../../ast/functions';
import { createRule } from '../../create-rule';
import { addAwait, removeAwait } from '../../fix/await';
import { givesThenable, neverGivesThenable } from '../../promises/thenable-values';
import { isNeededToCompile } from './awaited-results';
import { closesLoopSource, isGuarded } from './cleanup';

type Policy = 'require' | 'forbid' | 'allow';

/** What each mode asks of a returned promise where handlers wait for it, and elsewhere. */
const MODES = {
  always: { guarded: 'require', elsewhere: 'require' },
  'error-handling-correctness-only': { guarded: 'require', elsewhere: 'allow' },
  'in-try-catch': { guarded: 'require', elsewhere: 'forbid' },
  never: { guarded: 'forbid', elsewhere: 'forbid' },
} as const satisfies Record<string, Record<string, Policy>>;

const messages = {
  requiredPromiseAwait: '{{problem}} Write `return await`.',
  requiredPromiseAwaitSuggestion: 'Add `await`. Handlers and cleanup will then wait for the promise.',
  disallowedPromiseAwait: 'An async function waits for the promise that it returns by itself. Remove this `await`.',
  disallowedPromiseAwaitSuggestion: 'Remove `await`. Handlers and cleanup will then run at once.',
  nonPromiseAwait: 'This value is never a promise, so there is nothing to wait for. Remove the `await`.',
};

const ESCAPES =
  'This promise is returned before it settles, so `catch` misses its rejection and cleanup runs too early.';
const BREAKS_STYLE = 'This promise is returned without `await`, which the option `always` asks for.';

export default createRule<[keyof typeof MODES], keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require `await` on a returned promise where error handling depends on it',
      requiresTypeChecking: true,
      presets: {
        strictTypeChecked: ['error-handling-correctness-only'],
        recommended: ['error-handling-correctness-only'],
        strict: ['error-handling-correctness-only'],
      },
      replaces: 'no-return-await',
    },
    fixable: 'code',
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'string',
        enum: Object.keys(MODES),
        description:
          'Where a returned promise is awaited: `in-try-catch` only where error handling depends on it, ' +
          '`error-handling-correctness-only` at least there, `always` everywhere, `never` (deprecated) nowhere.',
      },
    ],
    defaultOptions: ['in-try-catch'],
  },
  create(context) {
    const { sourceCode } = context;
    const mode = MODES[context.options[0]];
    const types = getTypeServices(context);

    // The `return` of an async generator awaits its operand before it leaves the `try`.
    const escapesHandlers = (node: TSESTree.Expression, fn: FunctionNode): boolean => !fn.generator && isGuarded(node);
    const lacksAwait = (node: TSESTree.Expression, fn: FunctionNode): boolean =>
      mode[escapesHandlers(node, fn) ? 'guarded' : 'elsewhere'] === 'require' && givesThenable(types, node);

    function checkUnawaited(node: TSESTree.Expression, fn: FunctionNode): void {
      if (!lacksAwait(node, fn)) return;
      const fix: TSESLint.ReportFixFunction = fixer => addAwait(fixer, sourceCode, node);
      context.report({
        node,
        messageId: 'requiredPromiseAwait',
        data: { problem: escapesHandlers(node, fn) ? ESCAPES : BREAKS_STYLE },
        ...(isGuarded(node) ? { suggest: [{ messageId: 'requiredPromiseAwaitSuggestion', fix }] } : { fix }),
      });
    }

    function checkAwaited(node: TSESTree.AwaitExpression, fn: FunctionNode): void {
      const { argument } = node;
      const fix: TSESLint.ReportFixFunction = fixer => removeAwait(fixer, sourceCode, node);
      const suggest = [{ messageId: 'disallowedPromiseAwaitSuggestion', fix }] as const;
      if (givesThenable(types, argument)) {
        const guarded = isGuarded(node);
        if (mode[guarded ? 'guarded' : 'elsewhere'] !== 'forbid' || closesLoopSource(types, node)) return;
        const edit = isNeededToCompile(types, argument, fn) ? {} : guarded ? { suggest } : { fix };
        context.report({ node, messageId: 'disallowedPromiseAwait', ...edit });
      } else if (neverGivesThenable(types, argument)) {
        const edit = closesLoopSource(types, node) ? { suggest } : { fix };
        context.report({ node, messageId: 'nonPromiseAwait', ...edit });
      }
    }

    types.warmUp<TSESTree.Node>(
      onReturnedValues((node, fn) =>
        node.type === 'AwaitExpression' ? givesThenable(types, node.argument) : lacksAwait(node, fn),
      ),
    );
    return onReturnedValues((node, fn) =>
      node.type === 'AwaitExpression' ? checkAwaited(node, fn) : checkUnawaited(node, fn),
    );
  },
});

/** Visits each value that an async function returns, and so each branch of a conditional. */
function onReturnedValues(visit: (node: TSESTree.Expression, fn: FunctionNode) => unknown): {
  ArrowFunctionExpression: (fn: TSESTree.ArrowFunctionExpression) => void;
  ReturnStatement: (node: TSESTree.ReturnStatement) => void;
} {
  function visitBranches(node: TSESTree.Expression, fn: FunctionNode): void {
    if (node.type !== 'ConditionalExpression') return void visit(node, fn);
    visitBranches(node.consequent, fn);
    visitBranches(node.alternate, fn);
  }
  return {
    ArrowFunctionExpression(fn) {
      if (fn.async && fn.body.type !== 'BlockStatement') visitBranches(fn.body, fn);
    },
    ReturnStatement(node) {
      const fn = enclosingFunction(node);
      if (node.argument && fn?.async) visitBranches(node.argument, fn);
    },
  };
}
