import { expect } from 'vitest';
import { testContract } from '../../test/contract';
import { isAnyArray, isAnyPromise, leaksAny } from './any-flow';

const CODE = `
  type Nest<T> = [T, Nest<T[]>?]; type Other<T> = [T, Other<T[]>?];
  enum Level { Low, High }
  declare const list: any[], job: Promise<any>, names: readonly string[] | undefined, opaque: unknown[];
  declare const nest: Nest<1>, other: Other<1>, low: Level.Low, level: Level, word: 'a';
  declare const mixed: (key: 'z|' | 'b' | null) => Set<{ id: 9 | 3 } | Date>;`;

testContract('any, literals and printing', CODE, {
  'any leaks into a definite type only'({ checker, type, select }) {
    expect(select('names opaque list', (_, slot) => leaksAny(checker, type('list'), slot))).toBe('names');
    expect(select('list job names', isAnyArray)).toBe('list');
    expect(select('list job names', isAnyPromise)).toBe('job');
  },
  'a walk over growing types ends'({ checker, type }) {
    expect(leaksAny(checker, type('nest'), type('other'))).toBe(false);
  },
  'a literal has a base, and a member an enum'({ checker, type, print }) {
    expect(print(checker.literalBase(type('word')))).toBe('string');
    expect(checker.enumOf(type('low'))).toBe(type('level'));
    expect(checker.enumOf(type('word'))).toBeUndefined();
  },
  'unions are printed sorted at every depth'({ type, print }) {
    expect(print(type('mixed'))).toBe('(key: "b" | "z|" | null) => Set<Date | { id: 3 | 9; }>');
  },
});
