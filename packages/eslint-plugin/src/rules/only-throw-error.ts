import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { hasThenable, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { runtimeParameters } from '../ast/parameters';
import { outermostWrapper } from '../ast/wrappers';
import { createRule } from '../create-rule';
import { createsBuiltInError, isThrowable } from '../errors/throwable';
import { allowList, specifierListSchema } from '../options/allow-list';
import { methodCall } from '../promises/chains';
import { variableOf } from '../scopes/variables';

interface Options {
  allow: TypeOrValueSpecifier[];
  allowRethrowing: boolean;
  allowThrowingAny: boolean;
  allowThrowingUnknown: boolean;
}

export default createRule<[Options], 'object' | 'undef'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow throwing a value that is not an Error',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true, recommended: true },
      replaces: 'no-throw-literal',
    },
    messages: {
      object:
        'This may not be an Error, so whoever catches it gets no stack trace. Throw an Error, with this as its `cause`.',
      undef: 'Throwing `undefined` tells whoever catches it nothing. Throw an Error.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Types that may be thrown besides errors, with their subtypes.'),
          allowRethrowing: { type: 'boolean', description: 'Allow throwing a caught value again, whatever its type.' },
          allowThrowingAny: { type: 'boolean', description: 'Allow throwing a value of type `any`.' },
          allowThrowingUnknown: { type: 'boolean', description: 'Allow throwing a value of type `unknown`.' },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowRethrowing: true, allowThrowingAny: true, allowThrowingUnknown: true }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const policy = { ...options, allow: allowList(context, 'allow', options.allow) };
    return {
      ThrowStatement({ argument }) {
        if (createsBuiltInError(sourceCode, argument)) return;
        if (options.allowRethrowing && isCaughtValue(sourceCode, types, argument)) return;
        const type = types.typeAt(argument);
        if (isThrowable(types, type, policy)) return;
        context.report({ node: argument, messageId: types.checker.kindOf(type) === 'undefined' ? 'undef' : 'object' });
      },
    };
  },
});

/** The parameter of a `catch` clause, or of a promise's rejection handler. */
function isCaughtValue(sourceCode: TSESLint.SourceCode, types: TypeServices, node: TSESTree.Node): boolean {
  const [definition] = (node.type === 'Identifier' && variableOf(sourceCode, node)?.defs) || [];
  if (!definition) return false;
  const { node: holder, name } = definition;
  if (holder.type === 'CatchClause') return holder.param === name;
  if (!isFunction(holder) || runtimeParameters(holder)[0] !== name) return false;

  const handler = outermostWrapper(holder);
  const call = methodCall(sourceCode, handler.parent);
  if (!call || call.args[0]?.type === 'SpreadElement') return false;
  const isHandler = call.args[call.method === 'catch' ? 0 : 1] === handler && ['catch', 'then'].includes(call.method);
  return isHandler && hasThenable(types.checker, types.typeAt(call.receiver));
}
