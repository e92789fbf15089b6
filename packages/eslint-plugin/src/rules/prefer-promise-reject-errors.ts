import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { alternatives, hasMembers, isPromise, type Type, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { runtimeParameters } from '../ast/parameters';
import { staticKey } from '../ast/static-keys';
import { outermostWrapper, skipWrappers } from '../ast/wrappers';
import { createRule } from '../create-rule';
import { createsBuiltInError, isThrowable } from '../errors/throwable';
import { allowList, specifierListSchema } from '../options/allow-list';
import { isGlobal } from '../scopes/variables';

interface Options {
  allow: TypeOrValueSpecifier[];
  allowEmptyReject: boolean;
  allowThrowingAny: boolean;
  allowThrowingUnknown: boolean;
}

export default createRule<[Options], 'rejectAnError'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow rejecting a promise with a value that is not an Error',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true, recommended: true },
      replaces: 'prefer-promise-reject-errors',
    },
    messages: {
      rejectAnError:
        'The reason for this rejection may not be an Error, so its handler gets no stack trace. Reject with an Error.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Types that may be a reason besides errors, with their subtypes.'),
          allowEmptyReject: { type: 'boolean', description: 'Allow rejecting without an argument.' },
          allowThrowingAny: { type: 'boolean', description: 'Allow a reason of type `any`.' },
          allowThrowingUnknown: { type: 'boolean', description: 'Allow a reason of type `unknown`.' },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowEmptyReject: false, allowThrowingAny: false, allowThrowingUnknown: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const policy = { ...options, allow: allowList(context, 'allow', options.allow) };

    /** @param rejects Asked only for a call whose reason is not plainly right. */
    function check(calls: readonly TSESTree.CallExpression[], rejects: () => boolean): void {
      for (const call of calls) {
        const [reason] = call.arguments;
        if (reason ? createsBuiltInError(sourceCode, reason) : options.allowEmptyReject) continue;
        if (!rejects() || (reason && isThrowable(types, typeOfReason(types, reason), policy))) continue;
        context.report({ node: call, messageId: 'rejectAnError' });
      }
    }

    function checkExecutor(node: TSESTree.NewExpression | TSESTree.CallExpression): void {
      const executor = node.arguments[0] && skipWrappers(node.arguments[0]);
      if (!executor || !isFunction(executor)) return;
      const calls = callsOf(sourceCode, executor, runtimeParameters(executor)[1]);
      check(calls, () => isGlobal(sourceCode, node.callee, 'Promise') || runsPromiseConstructor(types, node));
    }

    return {
      NewExpression: checkExecutor,
      CallExpression(node) {
        const callee = skipWrappers(node.callee);
        if (callee.type === 'Super') checkExecutor(node);
        if (callee.type !== 'MemberExpression' || staticKey(callee, sourceCode) !== 'reject') return;
        const { object } = callee;
        check([node], () => isGlobal(sourceCode, object, 'Promise') || hasPromiseReject(types, types.typeAt(object)));
      },
      VariableDeclarator(node) {
        const { id, init } = node;
        if (id.type !== 'ObjectPattern' || !init) return;
        for (const property of id.properties) {
          if (property.type !== 'Property' || staticKey(property) !== 'reject') continue;
          check(callsOf(sourceCode, node, property.value), () => hasPromiseReject(types, types.typeAt(init)));
        }
      },
    };
  },
});

/** The calls of the variable that a declaration or function binds to a name. */
function callsOf(
  sourceCode: TSESLint.SourceCode,
  declarer: TSESTree.Node,
  target: TSESTree.Node | undefined,
): TSESTree.CallExpression[] {
  const name = target?.type === 'AssignmentPattern' ? target.left : target;
  if (name?.type !== 'Identifier') return [];
  const variable = sourceCode.getDeclaredVariables(declarer).find(({ identifiers }) => identifiers.includes(name));
  return (variable?.references ?? []).flatMap(({ identifier }) => {
    const callee = outermostWrapper(identifier);
    return callee.parent.type === 'CallExpression' && callee.parent.callee === callee ? callee.parent : [];
  });
}

function typeOfReason(types: TypeServices, argument: TSESTree.CallExpressionArgument): Type {
  const tuple = argument.type === 'SpreadElement' ? types.checker.tupleElements(types.typeAt(argument.argument)) : [];
  return tuple?.[0]?.kind === 'required' ? tuple[0].type : types.typeAt(argument);
}

/** `Promise`, a subclass or an instance of one, or what `Promise.withResolvers` gives. */
function hasPromiseReject({ checker }: TypeServices, type: Type): boolean {
  return alternatives(checker, type).some(holder => {
    const reject = hasMembers(checker, holder) ? checker.property(holder, 'reject') : undefined;
    return (
      reject !== undefined &&
      (checker.isBuiltIn(reject) ||
        isPromise(checker, holder) ||
        checker.constructSignatures(holder).some(signature => isPromise(checker, checker.returnType(signature))))
    );
  });
}

/** Whether the first argument goes straight to `Promise`. A subclass with a constructor of its own may pass it anything. */
function runsPromiseConstructor(types: TypeServices, node: TSESTree.NewExpression | TSESTree.CallExpression): boolean {
  const { checker } = types;
  const signature = types.resolvedSignature(node);
  const [executor] = signature ? checker.parameters(signature) : [];
  return !!signature && !!executor && checker.isBuiltIn(executor) && isPromise(checker, checker.returnType(signature));
}
