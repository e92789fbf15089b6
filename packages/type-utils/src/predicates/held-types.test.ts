import { expect, vi } from 'vitest';
import { testContract } from '../../test/contract';
import { takesAnything } from './any-flow';
import { someHeldPair } from './held-types';
import { perSymbol, perType } from './per-type';
import { fixedParameterCount, intersectionMembers, isErrorLike, someSupertype } from './structure';

const CODE = `
  interface Base { a: 1 }
  interface Derived extends Base { b: 1 }
  declare const base: Base, derived: Derived, both: Base & { c: 1 };
  declare const loose: any, opaque: unknown, ones: Map<string, 1[]>, numbers: ReadonlyMap<string, number[]> | undefined;
  declare const failure: RangeError | TypeError, maybe: Error | undefined;
  declare const call: (a: 1, b?: 2, ...rest: 3[]) => void;`;

testContract('parts and supertypes', CODE, {
  'only any and unknown take anything'({ select }) {
    expect(select('loose opaque base', takesAnything)).toBe('loose opaque');
  },
  'the types that two containers hold meet'({ checker, type, print }) {
    const meets = (given: string, slot: string) =>
      someHeldPair(
        checker,
        [type('ones'), type('numbers')],
        (source, target) => print(source) === given && print(target) === slot,
      );
    expect(meets('1', 'number')).toBe(true);
    expect(meets('string', 'number')).toBe(false);
  },
  'a type is built on its bases and on the members of an intersection'({ checker, type, select }) {
    const isOnBase = (_, candidate) => someSupertype(checker, candidate, other => other === type('base'));
    expect(select('derived both failure', isOnBase)).toBe('derived both');
    expect(intersectionMembers(checker, type('both'))).toHaveLength(2);
    expect(intersectionMembers(checker, type('base'))).toEqual([type('base')]);
  },
  'every alternative of an error is one'({ select }) {
    expect(select('failure maybe base loose', isErrorLike)).toBe('failure');
  },
  'a rest parameter is not fixed'({ checker, type }) {
    expect(fixedParameterCount(checker, checker.callSignatures(type('call'))[0])).toBe(2);
  },
  'an answer is worked out once for a type'({ checker, type }) {
    const compute = vi.fn(() => undefined);
    const remembered = perType(compute);
    for (const name of ['base', 'derived', 'base']) remembered(checker, type(name));
    expect(compute).toHaveBeenCalledTimes(2);
  },
  'an answer is worked out once for a symbol'({ checker, type }) {
    const compute = vi.fn(() => undefined);
    const remembered = perSymbol(compute);
    for (const name of ['base', 'derived', 'base']) remembered(checker, checker.symbolOf(type(name))!);
    expect(compute).toHaveBeenCalledTimes(2);
  },
});
