import type { Checker, Type } from '../checker';
import { perType } from './per-type';
import { alternatives, isNullish } from './structure';

/** What the values of a type can be as a condition. All is false for `never`, and true for `any` and `unknown`. */
export interface Truthiness {
  readonly canBeTruthy: boolean;
  readonly canBeFalsy: boolean;
  readonly canBeNullish: boolean;
  /** `''`, `0`, `NaN`, `0n` or `false`: the values that `||` and `??` treat differently. */
  readonly canBeFalsyWithoutBeingNullish: boolean;
}

const TRUTHY = 1;
const FALSY_VALUE = 2;
const NULLISH = 4;
const ANYTHING = TRUTHY | FALSY_VALUE | NULLISH;

/** An object type has no falsy value of its own, but `''` is a `{ length: number }`, and `0` is a `{}`. */
function admitsFalsyPrimitive(checker: Checker, type: Type): boolean {
  if (checker.isAssignable(checker.literalType(''), type)) return true;
  if (checker.isAssignable(checker.literalType(0), type)) return true;
  const symbol = checker.symbolOf(type);
  return !!symbol && ['Boolean', 'BigInt'].includes(checker.nameOf(symbol)) && checker.isBuiltIn(symbol);
}

function outcomesOf(checker: Checker, type: Type): number {
  if (isNullish(checker, type)) return NULLISH;
  switch (checker.kindOf(type)) {
    case 'never':
      return 0;
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean': {
      const value = checker.literalValue(type);
      if (value !== undefined) return value ? TRUTHY : FALSY_VALUE;
      // A template such as `id-${string}` is never empty.
      const isNeverEmpty = checker.kindOf(type) === 'string' && !checker.isAssignable(checker.literalType(''), type);
      return isNeverEmpty ? TRUTHY : TRUTHY | FALSY_VALUE;
    }
    case 'symbol':
    case 'non-primitive':
      return TRUTHY;
    case 'object':
      return admitsFalsyPrimitive(checker, type) ? TRUTHY | FALSY_VALUE : TRUTHY;
    case 'intersection': {
      // The object in `string & { brand: 'id' }` is a make-believe, which says nothing about the value.
      const members = checker.membersOf(type);
      const primitive = members.find(member => isNullish(checker, member) || isPrimitive(checker, member));
      if (primitive) return outcomesOf(checker, primitive);
      return members.reduce((outcomes, member) => outcomes & outcomesOf(checker, member), ANYTHING);
    }
    default:
      return ANYTHING;
  }
}

function isPrimitive(checker: Checker, type: Type): boolean {
  return ['string', 'number', 'bigint', 'boolean', 'symbol'].includes(checker.kindOf(type));
}

/**
 * What a value of this type can be as a condition. A generic is judged by its constraint, and `void` counts as nullish.
 *
 * @example
 * truthiness(checker, type).canBeFalsy; // true for `string`, `Date | null` and `{}`; false for `'a'` and `Date`
 */
export const truthiness = perType((checker, type): Truthiness => {
  const outcomes = alternatives(checker, type).reduce((all, member) => all | outcomesOf(checker, member), 0);
  return {
    canBeTruthy: (outcomes & TRUTHY) !== 0,
    canBeFalsy: (outcomes & (FALSY_VALUE | NULLISH)) !== 0,
    canBeNullish: (outcomes & NULLISH) !== 0,
    canBeFalsyWithoutBeingNullish: (outcomes & FALSY_VALUE) !== 0,
  };
});
