import { getTypeServices } from '@typeward/parser-services';
import {
  alternatives,
  awaitability,
  type Checker,
  hasWellKnownMember,
  isAny,
  iteratedTypes,
  type Type,
} from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { removeAwait } from '../../fix/await';
import { keywordRange } from '../../fix/tokens';
import { inputsWithoutPromises } from './aggregators';

const messages = {
  await: 'This value is never a promise, so `await` waits for nothing. Await what was meant, or remove `await`.',
  awaitUsingOfNonAsyncDisposable:
    'This value has no `[Symbol.asyncDispose]`, so `await using` waits for no cleanup. Use `using`.',
  convertToOrdinaryFor: 'Use an ordinary `for…of` loop.',
  forAwaitOfNonAsyncIterable:
    'This value is not an async iterable. Use `for…of`; if it holds promises, loop over `await Promise.all(…)`, ' +
    'so that none rejects before its turn.',
  invalidPromiseAggregatorInput:
    'This gives `Promise.{{method}}` a value that is no promise, so nothing is waited for there. Pass only promises.',
  removeAwait: 'Remove `await`.',
};

export default createRule<[{ readonly allowMixedPromiseArrays: boolean }], keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow waiting for a value that is never a promise',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true, recommended: true, strict: true },
    },
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowMixedPromiseArrays: {
            type: 'boolean',
            description: 'Allow plain values in the input of `Promise.all` and its like, if it may hold a promise too.',
          },
        },
      },
    ],
    defaultOptions: [{ allowMixedPromiseArrays: false }],
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowMixedPromiseArrays }] = context.options;
    const types = getTypeServices(context);

    function removeKeyword(statement: TSESTree.Node): TSESLint.ReportFixFunction {
      const keyword = sourceCode.getFirstToken(statement, ({ value }) => value === 'await') as TSESTree.Token;
      return fixer => fixer.removeRange(keywordRange(sourceCode, keyword));
    }

    const waitsForNothing = ({ argument }: TSESTree.AwaitExpression): boolean =>
      awaitability(types.checker, types.typeAt(argument)) === 'never';

    types.warmUp<TSESTree.Node>({
      AwaitExpression: waitsForNothing,
      CallExpression: call => inputsWithoutPromises(context, call, allowMixedPromiseArrays),
    });
    return {
      AwaitExpression(node) {
        if (!waitsForNothing(node)) return;
        const fix: TSESLint.ReportFixFunction = fixer => removeAwait(fixer, sourceCode, node);
        context.report({ node, messageId: 'await', suggest: [{ messageId: 'removeAwait', fix }] });
      },

      ForOfStatement(node) {
        if (!node.await) return;
        const { checker } = types;
        const source = types.typeAt(node.right);
        if (mayHave(checker, source, 'asyncIterator')) return;
        // The loop also awaits each element.
        const isSame = iteratedTypes(checker, source).every(element => awaitability(checker, element) === 'never');
        context.report({
          loc: { start: node.loc.start, end: (sourceCode.getTokenBefore(node.body) as TSESTree.Token).loc.end },
          messageId: 'forAwaitOfNonAsyncIterable',
          suggest: isSame ? [{ messageId: 'convertToOrdinaryFor', fix: removeKeyword(node) }] : [],
        });
      },

      VariableDeclaration(node) {
        if (node.kind !== 'await using') return;
        for (const { id, init } of node.declarations) {
          // In the head of a loop there is no initializer.
          const resource = init ?? id;
          if (mayHave(types.checker, types.typeAt(resource), 'asyncDispose')) continue;
          context.report({
            node: resource,
            messageId: 'awaitUsingOfNonAsyncDisposable',
            suggest: node.declarations.length === 1 ? [{ messageId: 'removeAwait', fix: removeKeyword(node) }] : [],
          });
        }
      },

      CallExpression(call) {
        for (const { node, method } of inputsWithoutPromises(context, call, allowMixedPromiseArrays)) {
          context.report({ node, messageId: 'invalidPromiseAggregatorInput', data: { method } });
        }
      },
    };
  },
});

function mayHave(checker: Checker, type: Type, member: 'asyncDispose' | 'asyncIterator'): boolean {
  return (
    alternatives(checker, type).some(choice => isAny(checker, choice)) || hasWellKnownMember(checker, type, member)
  );
}
