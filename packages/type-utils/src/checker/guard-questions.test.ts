import { expect } from 'vitest';
import { testContract } from '../../test/contract';

testContract(
  'typePredicate',
  `
  declare function isText(value: unknown): value is string;
  declare function check(message: string, value: unknown): asserts value;
  declare function plain(value: unknown): boolean;`,
  {
    'reads a type guard': ({ checker, signature }) =>
      expect(checker.typePredicate(signature('isText'))).toEqual({
        asserts: false,
        parameterIndex: 0,
        type: checker.keywordType('string'),
      }),
    'reads an assertion': ({ checker, signature }) =>
      expect(checker.typePredicate(signature('check'))).toEqual({ asserts: true, parameterIndex: 1, type: undefined }),
    'finds none in another function': ({ checker, signature }) =>
      expect(checker.typePredicate(signature('plain'))).toBeUndefined(),
  },
);
