import type { Checker, Signature, Type, TypeSymbol } from '../checker';
import { perType } from './per-type';
import {
  alternatives,
  hasMembers,
  isAny,
  isNullish,
  parameterTypeAt,
  possibleCallSignatures,
  someSupertype,
  unionMembers,
} from './structure';

/** `Promise` or a subtype of it, also behind a mapped type such as `Readonly`. For a union, ask about its `alternatives`. */
export const isPromise = perType((checker, type): boolean =>
  someSupertype(checker, type, candidate => {
    const symbol = checker.kindOf(candidate) === 'object' ? checker.symbolOf(candidate) : undefined;
    if (symbol && checker.nameOf(symbol) === '__type') return isMappedPromise(checker, candidate);
    return isBuiltInNamed(checker, symbol, 'Promise');
  }),
);

/** A mapped type keeps the declarations of the members. One that picks only some of them describes a mere thenable. */
function isMappedPromise(checker: Checker, type: Type): boolean {
  const handler = checker.property(type, 'catch');
  if (!handler || !checker.isBuiltIn(handler) || !isThenable(checker, type)) return false;
  return checker.properties(type).some(member => checker.keyKind(member) === 'symbol' && checker.isBuiltIn(member));
}

/** The most leading callbacks, up to two, that an overload of the type's `then` takes. */
const thenCallbacks = perType((checker, type): number => {
  const then = hasMembers(checker, type) ? checker.property(type, 'then') : undefined;
  if (!then) return 0;
  // Each `Promise<T>` has a `then` of its own, and reading one takes six questions.
  if (isBuiltInNamed(checker, checker.symbolOf(type), 'Promise')) return 2;
  const takesCallback = (signature: Signature, index: number): boolean => {
    const parameter = parameterTypeAt(checker, signature, index);
    return parameter !== undefined && possibleCallSignatures(checker, parameter).length > 0;
  };
  const counts = possibleCallSignatures(checker, checker.typeOfSymbol(then)).map(signature =>
    takesCallback(signature, 0) ? (takesCallback(signature, 1) ? 2 : 1) : 0,
  );
  return Math.max(0, ...counts);
});

/** Whether `await` waits for it: it has a `then` that takes a callback. For a union, see `hasThenable`. */
export function isThenable(checker: Checker, type: Type): boolean {
  return thenCallbacks(checker, type) >= 1;
}

/** A thenable that can fail: its `then` takes a second callback. */
export function isRejectableThenable(checker: Checker, type: Type): boolean {
  return thenCallbacks(checker, type) === 2;
}

/** Whether one of the type's alternatives is a thenable. `any` and `unknown` have none. */
export const hasThenable = perType((checker, type): boolean =>
  alternatives(checker, type).some(member => isThenable(checker, member)),
);

/** Whether some way of calling a value of this type can give a thenable. */
export const mayReturnThenable = perType((checker, type): boolean =>
  possibleCallSignatures(checker, type).some(signature => hasThenable(checker, checker.returnType(signature))),
);

export type Awaitability = 'always' | 'maybe' | 'never';

/**
 * Whether a value of this type is something that `await` waits for. `any`, `unknown`, `{}`, `object`, a union with a
 * thenable in it and a generic that a promise could fill are all `maybe`.
 */
export const awaitability = perType((checker, type): Awaitability => {
  const answers = new Set(unionMembers(checker, type).map(member => memberAwaitability(checker, member)));
  const [only = 'maybe'] = answers;
  return answers.size === 1 ? only : 'maybe';
});

function memberAwaitability(checker: Checker, type: Type): Awaitability {
  if (isAny(checker, type)) return 'maybe';
  switch (checker.kindOf(type)) {
    case 'unknown':
    case 'non-primitive':
      return 'maybe';
    case 'type-parameter':
    case 'deferred': {
      if (isBuiltInNamed(checker, checker.aliasOf(type), 'Awaited')) return 'never';
      const constraint = checker.constraintOf(type);
      return constraint && constraint !== type ? awaitability(checker, constraint) : 'maybe';
    }
    case 'intersection': {
      const members = checker.membersOf(type);
      const answers = members.map(member => awaitability(checker, member));
      if (answers.includes('always')) return 'always';
      // `object & Record<'id', unknown>` is a narrowed `unknown`. Only a primitive rules a promise out.
      return members.some(member => isPrimitive(checker, member)) || !answers.includes('maybe') ? 'never' : 'maybe';
    }
    case 'object':
      if (isThenable(checker, type)) return hasOptionalThen(checker, type) ? 'maybe' : 'always';
      return checker.awaitedType(type) !== type || hasUntypedThen(checker, type) || isAnyObject(checker, type)
        ? 'maybe'
        : 'never';
    default:
      return 'never';
  }
}

function isBuiltInNamed(checker: Checker, symbol: TypeSymbol | undefined, name: string): boolean {
  return symbol !== undefined && checker.nameOf(symbol) === name && checker.isBuiltIn(symbol);
}

function isPrimitive(checker: Checker, type: Type): boolean {
  const kinds = ['string', 'number', 'bigint', 'boolean', 'symbol'];
  return alternatives(checker, type).every(member => kinds.includes(checker.kindOf(member)));
}

function hasOptionalThen(checker: Checker, type: Type): boolean {
  const then = checker.property(type, 'then');
  return then !== undefined && checker.symbolIs(then, 'optional');
}

/** `await` calls any `then` that is a function, however little its type says. */
function hasUntypedThen(checker: Checker, type: Type): boolean {
  const then = checker.property(type, 'then');
  if (!then) return false;
  return alternatives(checker, checker.typeOfSymbol(then)).some(
    member => !isPrimitive(checker, member) && !isNullish(checker, member) && checker.kindOf(member) !== 'never',
  );
}

/** `Object`, or `{}`, which is what is left of `unknown` after a check for null. An empty object literal is neither. */
function isAnyObject(checker: Checker, type: Type): boolean {
  const symbol = checker.symbolOf(type);
  if (isBuiltInNamed(checker, symbol, 'Object')) return true;
  if (symbol && checker.nameOf(symbol) !== '__type') return false;
  return (
    checker.properties(type).length === 0 &&
    checker.callSignatures(type).length === 0 &&
    checker.constructSignatures(type).length === 0 &&
    checker.indexSignatures(type).length === 0
  );
}
