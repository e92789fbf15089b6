import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  isAny,
  isAnyArray,
  isAnyPromise,
  leaksAny,
  possibleCallSignatures,
  takesAnything,
  unionMembers,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType, leaksInto, startsAtUntypedThis } from '../any/values';
import { enclosingFunction, type FunctionNode, methodOf } from '../ast/functions';
import { createRule } from '../create-rule';

type MessageId = 'unsafeReturn' | 'unsafeReturnAssignment' | 'unsafeReturnThis';

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow returning `any` from a function',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      unsafeReturn: 'Callers get a value {{given}} unchecked. Give it a type, or return `unknown`.',
      unsafeReturnAssignment: 'A value {{given}} is returned as `{{wanted}}` unchecked. Replace the `any` in its type.',
      unsafeReturnThis:
        'This returns a value from a `this` that has no type. Declare a `this` parameter, or turn on `noImplicitThis`.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function faultOf(value: TSESTree.Node | null): { messageId: MessageId; wanted?: Type } | undefined {
      const fn = value && enclosingFunction(value);
      if (!fn) return undefined;
      const { checker } = types;
      const type = types.typeAt(value);
      const mayHoldAny = (member: Type): boolean => isAny(checker, member) || checker.typeArguments(member).length > 0;
      if (!unionMembers(checker, type).some(mayHoldAny)) return undefined;
      const settled = (result: Type): Type => (fn.async ? (checker.awaitedType(result) ?? result) : result);
      const results = resultsOf(types, fn);
      const admits = (result: Type): boolean =>
        settled(result) === settled(type) || takesAnything(checker, settled(result));
      if (fn.returnType && results.some(admits)) return undefined;
      const isUnknown = (result: Type): boolean => checker.kindOf(result) === 'unknown';

      if (isAnyArray(checker, type)) {
        if (
          results.some(
            result => checker.isArray(settled(result)) && checker.typeArguments(settled(result)).some(isUnknown),
          )
        )
          return undefined;
      } else if (isAny(checker, type) || isAnyPromise(checker, type)) {
        if (!fn.async && !isAny(checker, type)) return undefined;
        if (results.some(result => isUnknown(settled(result)))) return undefined;
      } else {
        const [result] = results;
        if (!result || fn.generator) return undefined;
        const leaks =
          settled(type) === type
            ? leaksInto(types, value, settled(result))
            : leaksAny(checker, settled(type), settled(result));
        return leaks ? { messageId: 'unsafeReturnAssignment', wanted: result } : undefined;
      }
      return { messageId: startsAtUntypedThis(types, value) ? 'unsafeReturnThis' : 'unsafeReturn' };
    }

    function check(node: TSESTree.Node, value: TSESTree.Node): void {
      const fault = faultOf(value);
      if (!fault) return;
      const data = { given: describeType(types, value), wanted: fault.wanted && types.checker.printType(fault.wanted) };
      context.report({ node, messageId: fault.messageId, data });
    }

    types.warmUp<TSESTree.Node>({
      ArrowFunctionExpression: node => node.expression && faultOf(node.body),
      ReturnStatement: node => faultOf(node.argument),
    });
    return {
      ArrowFunctionExpression({ body }) {
        if (body.type !== 'BlockStatement') check(body, body);
      },
      ReturnStatement(node) {
        if (node.argument) check(node, node.argument);
      },
    };
  },
});

/** What callers are told that a function returns: by the place that takes it, by its overloads, or by itself. */
function resultsOf(types: TypeServices, fn: FunctionNode): Type[] {
  const { checker } = types;
  const member = methodOf(fn);
  const own = types.signatureOf(fn);
  const isDeclared = fn.type === 'FunctionDeclaration' || member?.kind === 'method';
  const seenAs = isDeclared ? types.typeAt(fn) : types.contextualType(fn);
  const signatures = seenAs && member?.kind !== 'get' ? possibleCallSignatures(checker, seenAs) : [];
  return (signatures.length === 0 && own ? [own] : signatures).map(signature => checker.returnType(signature));
}
