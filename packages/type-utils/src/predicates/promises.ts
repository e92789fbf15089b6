import type { Checker, Signature, Type } from '../checker';
import { perType } from './per-type';
import {
  alternatives,
  extendsBuiltIn,
  hasMembers,
  isAny,
  parameterTypeAt,
  possibleCallSignatures,
  unionMembers,
} from './structure';

/** `Promise` or a subtype of it. For a union, ask about its `alternatives`. */
export const isPromise = perType((checker, type): boolean => extendsBuiltIn(checker, type, 'Promise'));

/** The most leading callbacks, up to two, that an overload of the type's `then` takes. */
const thenCallbacks = perType((checker, type): number => {
  const then = hasMembers(checker, type) ? checker.property(type, 'then') : undefined;
  if (!then) return 0;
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
      const constraint = checker.constraintOf(type);
      return constraint && constraint !== type ? awaitability(checker, constraint) : 'maybe';
    }
    case 'intersection': {
      const answers = checker.membersOf(type).map(member => awaitability(checker, member));
      if (answers.includes('always')) return 'always';
      return answers.includes('never') ? 'never' : 'maybe';
    }
    case 'object':
      if (isThenable(checker, type)) return 'always';
      // A `then` whose parameters are untyped is still called by `await`.
      return checker.awaitedType(type) !== type || isEmptyObject(checker, type) ? 'maybe' : 'never';
    default:
      return 'never';
  }
}

/** The type `{}`, which is what is left of `unknown` after a check for null. An empty object literal is not it. */
function isEmptyObject(checker: Checker, type: Type): boolean {
  const symbol = checker.symbolOf(type);
  if (symbol && checker.nameOf(symbol) !== '__type') return false;
  return (
    checker.properties(type).length === 0 &&
    checker.callSignatures(type).length === 0 &&
    checker.constructSignatures(type).length === 0 &&
    checker.indexSignatures(type).length === 0
  );
}
