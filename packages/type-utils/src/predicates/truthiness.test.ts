import { expect } from 'vitest';
import { testContract } from '../../test/contract';
import { truthiness } from './truthiness';

const NAMES = 'text word empty zero date maybe blank sized branded anything nothing bounded free';

testContract(
  'truthiness',
  `
  declare const text: string, word: 'a', empty: '', zero: 0n, date: Date, maybe: Date | null;
  declare const blank: {}, sized: { length: number }, branded: string & { brand: 1 }, anything: unknown, nothing: never;
  function generic<T extends object, U>(bounded: T, free: U) {}`,
  {
    'knows what can be truthy': ({ select }) =>
      expect(select(NAMES, (checker, type) => !truthiness(checker, type).canBeTruthy)).toBe('empty zero nothing'),
    'knows that an object type that a primitive fits can be falsy': ({ select }) =>
      expect(select(NAMES, (checker, type) => !truthiness(checker, type).canBeFalsy)).toBe('word date nothing bounded'),
    'knows what can be nullish': ({ select }) =>
      expect(select(NAMES, (checker, type) => truthiness(checker, type).canBeNullish)).toBe('maybe anything free'),
    'tells falsy values from nullish ones': ({ select }) =>
      expect(select('text maybe', (checker, type) => truthiness(checker, type).canBeFalsyWithoutBeingNullish)).toBe(
        'text',
      ),
  },
);
