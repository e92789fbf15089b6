import { expect } from 'vitest';
import { testContract } from '../../test/contract';

testContract('hasFlag under `strict`', '', {
  'holds for the flags that it implies': ({ checker }) => expect(checker.hasFlag('strictNullChecks')).toBe(true),
  'does not hold for the others': ({ checker }) => expect(checker.hasFlag('noUncheckedIndexedAccess')).toBe(false),
});
