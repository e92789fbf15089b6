import { expect } from 'vitest';
import { testContract } from '../../test/contract';
import { hasWellKnownMember, iteratedTypes } from './iteration';

const CODE = `
  interface Pool<Key> extends Iterable<1> { key: Key }
  class Own { *[Symbol.iterator]() { yield 2 as const; return 'end'; } }
  declare const handMade: { [Symbol.iterator](): { next(): { done: boolean; value: 3 } } };
  declare const pool: Pool<0>, map: Map<1, 2>, text: string, pair: [1, 2], either: Set<1> | 2[] | null, count: number;
  declare const stream: AsyncIterable<1> | Iterable<1>, generator: Generator<4, 5>, anything: any;
  function generic<Source extends AsyncIterable<1>, List extends Iterable<6>, Free>() {}`;

testContract('iteration predicates', CODE, {
  'iteratedTypes gives what is yielded, not what is returned or a type argument'({ checker, type, printAll }) {
    const yielded = (name: string) => printAll(iteratedTypes(checker, type(name)))!.join(' ');
    expect(['pool', 'Own', 'handMade', 'map', 'text', 'pair', 'either', 'generator', 'List'].map(yielded)).toEqual([
      '1',
      '2',
      '3',
      '[1, 2]',
      'string',
      '1 2',
      '1 2',
      '4',
      '6',
    ]);
    expect(['count', 'Source', 'Free', 'anything'].map(yielded).join('')).toBe('');
  },
  'hasWellKnownMember looks through unions and bounds'({ select }) {
    const all = 'stream Source pool List Free anything count';
    expect(select(all, (checker, type) => hasWellKnownMember(checker, type, 'asyncIterator'))).toBe('stream Source');
  },
});
