import { getTypeServices } from '@typeward/parser-services';
import { alternatives, extendsBuiltIn, isAny } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { isGlobal } from '../scopes/variables';

const EVALUATORS = new Set(['setTimeout', 'setInterval', 'setImmediate', 'execScript']);
const GLOBAL_OBJECTS = new Set(['global', 'globalThis', 'window']);

export default createRule<[], 'noFunctionConstructor' | 'noImpliedEvalError'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow running text as code through a timer or the `Function` constructor',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
      replaces: 'no-implied-eval',
    },
    messages: {
      noFunctionConstructor: '`Function` runs text as code, as `eval` does. Write the function out.',
      noImpliedEvalError: 'If this is a string, it is run as code, as by `eval`. Pass a function.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function isCallable(node: TSESTree.Node): boolean {
      if (node.type === 'CallExpression' && isBind(node.callee)) return true;
      const { checker } = types;
      return alternatives(checker, types.typeAt(node)).every(
        member => checker.callSignatures(member).length > 0 || extendsBuiltIn(checker, member, 'Function'),
      );
    }

    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const {
        callee,
        arguments: [handler],
      } = node;
      const name = globalNameOf(callee);
      if (!name) return;
      const isOwn = (): boolean => callee.type === 'Identifier' && !isGlobal(context.sourceCode, callee, name);
      if (name === 'Function') {
        const type = types.typeAt(callee);
        // `window` and `global` have no type where their typings are not loaded.
        if (isAny(types.checker, type) ? !isOwn() : extendsBuiltIn(types.checker, type, 'FunctionConstructor'))
          context.report({ node, messageId: 'noFunctionConstructor' });
      } else if (handler && EVALUATORS.has(name) && !isOwn() && !isCallable(handler))
        context.report({ node: handler, messageId: 'noImpliedEvalError' });
    }

    return { CallExpression: check, NewExpression: check };
  },
});

function isBind(callee: TSESTree.Node): boolean {
  return callee.type === 'MemberExpression' ? staticKey(callee) === 'bind' : globalNameOf(callee) === 'bind';
}

function globalNameOf(node: TSESTree.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return undefined;
  return GLOBAL_OBJECTS.has(node.object.name) ? staticKey(node) : undefined;
}
