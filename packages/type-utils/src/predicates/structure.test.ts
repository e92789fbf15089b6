import { expect } from 'vitest';
import { testContract } from '../../test/contract';
import {
  alternatives,
  extendsBuiltIn,
  hasMembers,
  isAny,
  isNullish,
  listElements,
  parameterTypeAt,
  possibleCallSignatures,
  unionMembers,
} from './structure';

const CODE = `
  declare const anything: any, missing: Missing, unknownValue: unknown, nothing: void, absent: undefined, empty: null;
  declare const text: string, plain: { a: 1 }, mixed: Error & { a: 1 }, either: Error | 1, callback: (() => 1) | (() => 2) | null;
  class Deep extends RangeError {} namespace Own { export class Error { own = 1 } } declare const impostor: Own.Error;
  declare const list: readonly 1[], pair: [1, 2], set: Set<1>, branded: 1[] & { a: 1 }; interface Stack extends Array<3> {}
  declare function fixed(a: 1): void; declare function rest(a: 1, ...more: 2[]): void; declare function loose(...all: any): void;
  declare function tuple(...all: [1, 2]): void; declare function open(...all: [1, ...2[]]): void;
  declare function bounded<R extends 4[]>(...all: R): void; declare function variadic<V extends 5[]>(...all: [1, ...V]): void;
  function generic<Free, Bound extends 1 | 2, Failure extends Error, List extends 6[]>(optional: Bound | Free | null, spread: [0, ...List]) {}`;

testContract('structure predicates', CODE, {
  'alternatives replaces bounded generics, which unionMembers keeps'({ checker, type, printAll }) {
    expect(printAll(alternatives(checker, type('optional')))).toEqual(['1', '2', 'Free', 'null']);
    expect(printAll(unionMembers(checker, type('optional')))).toEqual(['Bound', 'Free', 'null']);
    expect(unionMembers(checker, type('mixed'))).toEqual([type('mixed')]);
  },
  'any, nullish and object types are told apart'({ select }) {
    const all = 'anything missing unknownValue nothing absent empty text plain mixed either Free';
    expect([isAny, isNullish, hasMembers].map(test => select(all, test))).toEqual([
      'anything missing',
      'nothing absent empty',
      'plain mixed',
    ]);
  },
  'possibleCallSignatures looks into each member of a union'({ checker, type, printAll }) {
    expect(printAll(possibleCallSignatures(checker, type('callback')).map(each => checker.returnType(each)))).toEqual([
      '1',
      '2',
    ]);
  },
  'extendsBuiltIn follows bases, intersections and bounds, but no name alone'({ select }) {
    const all = 'Deep mixed Failure impostor either Free anything plain';
    expect(select(all, (checker, type) => extendsBuiltIn(checker, type, 'Error'))).toBe('Deep mixed Failure');
  },
  'listElements covers arrays, tuples and their subtypes'({ checker, type, printAll }) {
    const names = ['list', 'pair', 'Stack', 'branded', 'spread', 'set', 'text'];
    expect(names.map(name => printAll(listElements(checker, type(name))))).toEqual([
      ['1'],
      ['1', '2'],
      ['3'],
      ['1'],
      ['0', '6'],
      undefined,
      undefined,
    ]);
  },
  'parameterTypeAt goes through rest parameters'({ checker, signature, print }) {
    const taken = (name: string) =>
      [0, 1, 2].map(index => print(parameterTypeAt(checker, signature(name), index)) ?? '-').join(' ');
    expect(['fixed', 'rest', 'loose', 'tuple', 'open', 'bounded', 'variadic'].map(taken)).toEqual([
      '1 - -',
      '1 2 2',
      'any any any',
      '1 2 -',
      '1 2 2',
      '4 4 4',
      '1 5 5',
    ]);
  },
});
