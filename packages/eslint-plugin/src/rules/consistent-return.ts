import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode, methodOf } from '../ast/functions';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

export default createRule<
  [{ treatUndefinedAsUnspecified: boolean }],
  'missingReturn' | 'missingReturnValue' | 'unexpectedReturnValue'
>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a function to return a value on every path or on none',
      requiresTypeChecking: true,
      replaces: 'consistent-return',
    },
    messages: {
      missingReturn:
        'The end of this {{name}} returns nothing, while other paths return a value. Return one there too.',
      missingReturnValue: 'An earlier `return` gives a value, and this one gives none. Return one here too.',
      unexpectedReturnValue: 'An earlier `return` gives no value, and this one does. Make them agree.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          treatUndefinedAsUnspecified: {
            type: 'boolean',
            description: 'Count a returned value of type `undefined` as no value.',
          },
        },
      },
    ],
    defaultOptions: [{ treatUndefinedAsUnspecified: false }],
  },

  create(context) {
    const [{ treatUndefinedAsUnspecified }] = context.options;
    const types = getTypeServices(context);
    const core = coreListeners('consistent-return', context);
    const isUndefined = ({ argument }: TSESTree.ReturnStatement): boolean =>
      treatUndefinedAsUnspecified && !!argument && types.checker.kindOf(types.typeAt(argument)) === 'undefined';
    if (treatUndefinedAsUnspecified) types.warmUp<TSESTree.Node>({ ReturnStatement: isUndefined });
    return {
      ...core,
      ReturnStatement(node) {
        const fn = enclosingFunction(node);
        if (!node.argument && fn && returnsVoid(types, fn)) return;
        // eslint-disable-next-line typeward/no-deprecated -- Other parsers still give such nodes.
        core.ReturnStatement?.(isUndefined(node) ? { ...node, parent: node.parent, argument: null } : node);
      },
    };
  },
});

/** Whether some signature of a function says that its result, once awaited if it is async, may be `void`. */
function returnsVoid(types: TypeServices, fn: FunctionNode): boolean {
  const { checker } = types;
  const kind = methodOf(fn)?.kind;
  if (kind === 'get' || kind === 'set' || kind === 'constructor') return false;
  return checker.callSignatures(types.typeAt(fn)).some(signature => {
    const returned = checker.returnType(signature);
    const result = fn.async ? (checker.awaitedType(returned) ?? returned) : returned;
    return (checker.kindOf(result) === 'union' ? checker.membersOf(result) : [result]).some(
      each => checker.kindOf(each) === 'void',
    );
  });
}
