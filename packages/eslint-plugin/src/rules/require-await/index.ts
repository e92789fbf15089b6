import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { hasThenable, hasWellKnownMember, isAny, iteratedTypes } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, functionHeadLocation, type FunctionNode } from '../../ast/functions';
import { returnedExpressions } from '../../ast/returns';
import { createRule } from '../../create-rule';
import { givesThenable } from '../../promises/thenable-values';
import { isRequiredByContract } from './contracts';
import { synchronousForm } from './synchronous-form';

export default createRule<[{ readonly allowRequiredByContract: boolean }], 'missingAwait' | 'removeAsync'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow async functions that never wait for anything',
      requiresTypeChecking: true,
      presets: {
        recommendedTypeChecked: true,
        recommended: [{ allowRequiredByContract: true }],
        strict: [{ allowRequiredByContract: true }],
      },
      replaces: 'require-await',
    },
    hasSuggestions: true,
    messages: {
      missingAwait: 'This async {{kind}} never waits for anything. Add the missing `await`, or remove `async`.',
      removeAsync: 'Remove `async`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowRequiredByContract: {
            type: 'boolean',
            description:
              'Allow a function that an interface, a base class, a contextual type or an async-iterable annotation ' +
              'requires to be asynchronous.',
          },
        },
      },
    ],
    defaultOptions: [{ allowRequiredByContract: false }],
  },
  create(context) {
    const [{ allowRequiredByContract }] = context.options;
    const types = getTypeServices(context);
    const awaiting = new Set<FunctionNode | undefined>();
    const yieldsOf = new Map<FunctionNode, TSESTree.YieldExpression[]>();

    function noteAwait(node: TSESTree.Node): void {
      awaiting.add(enclosingFunction(node));
    }

    function check(fn: FunctionNode): void {
      if (!fn.async || awaiting.has(fn) || (fn.body.type === 'BlockStatement' && fn.body.body.length === 0)) return;
      const yields = yieldsOf.get(fn) ?? [];
      if (returnedExpressions(fn).some(value => givesThenable(types, value))) return;
      if (yields.some(node => yieldWaits(types, node))) return;
      if (allowRequiredByContract && isRequiredByContract(types, fn)) return;

      const mayDelegateAsync = yields.some(
        // eslint-disable-next-line typeward/no-unnecessary-condition -- The declared type promises too much.
        ({ delegate, argument }) => delegate && argument && isAny(types.checker, types.typeAt(argument)),
      );
      const fix = mayDelegateAsync ? undefined : synchronousForm(context, types, fn);
      context.report({
        node: fn,
        loc: functionHeadLocation(context.sourceCode, fn),
        messageId: 'missingAwait',
        data: { kind: fn.generator ? 'generator' : 'function' },
        suggest: fix ? [{ messageId: 'removeAsync', fix }] : [],
      });
    }

    return {
      AwaitExpression: noteAwait,
      ForOfStatement(node) {
        if (node.await) noteAwait(node);
      },
      VariableDeclaration(node) {
        if (node.kind === 'await using') noteAwait(node);
      },
      YieldExpression(node) {
        const fn = enclosingFunction(node);
        if (!fn?.async) return;
        if (!yieldsOf.has(fn)) yieldsOf.set(fn, []);
        yieldsOf.get(fn)?.push(node);
      },
      'ArrowFunctionExpression:exit': check,
      'FunctionDeclaration:exit': check,
      'FunctionExpression:exit': check,
    };
  },
});

/** In an async generator, `yield` awaits its operand, and `yield*` each value of what it delegates to. */
function yieldWaits(types: TypeServices, { argument, delegate }: TSESTree.YieldExpression): boolean {
  if (!argument) return false;
  if (!delegate) return givesThenable(types, argument);
  const { checker } = types;
  const source = types.typeAt(argument);
  return (
    hasWellKnownMember(checker, source, 'asyncIterator') ||
    iteratedTypes(checker, source).some(value => hasThenable(checker, value))
  );
}
