import type { JSONSchema } from '@typescript-eslint/utils';

export const DEFAULTS = {
  allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: false,
  checkAny: true,
  checkBigInt: true,
  checkBoolean: true,
  checkNumber: true,
  checkString: true,
  checkUnknown: true,
  requireNullish: false,
};

export type Options = typeof DEFAULTS;

const checking = (type: string) =>
  ({ type: 'boolean', description: `Count a test for truth as a guard if the value may be \`${type}\`.` }) as const;

export const SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: {
      type: 'boolean',
      description: 'Fix also where the chain gives `undefined` in place of another falsy value.',
    },
    checkAny: checking('any'),
    checkBigInt: checking('bigint'),
    checkBoolean: checking('boolean'),
    checkNumber: checking('number'),
    checkString: checking('string'),
    checkUnknown: checking('unknown'),
    requireNullish: {
      type: 'boolean',
      description: 'Report only where the type of a guard has `null` or `undefined` in it.',
    },
  },
};
