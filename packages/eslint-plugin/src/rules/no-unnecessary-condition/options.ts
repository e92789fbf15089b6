import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import type { JSONSchema } from '@typescript-eslint/utils';
import { NULL_CHECKS, type NullChecksOption } from '../../conditions/strict-null-checks';
import { specifierListSchema } from '../../options/allow-list';

export interface Options extends NullChecksOption {
  allow: TypeOrValueSpecifier[];
  allowConstantLoopConditions: boolean | 'always' | 'never' | 'only-allowed-literals';
  allowIndexedLookups: boolean;
  checkTypePredicates: boolean;
}

export const SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    allow: specifierListSchema('Values and types whose declarations promise too much, so that checks on them stay.'),
    allowConstantLoopConditions: {
      description: 'Which constant tests a loop may have: none, any of type `true`, or `true`, `false`, `1` and `0`.',
      oneOf: [{ type: 'boolean' }, { type: 'string', enum: ['always', 'never', 'only-allowed-literals'] }],
    },
    allowIndexedLookups: {
      type: 'boolean',
      description: 'Allow any check on what was read from an array or a record.',
    },
    ...NULL_CHECKS.properties,
    checkTypePredicates: { type: 'boolean', description: 'Also check the arguments of type guards and assertions.' },
  },
};

export const DEFAULTS: Options = {
  allow: [],
  allowConstantLoopConditions: 'never',
  allowIndexedLookups: false,
  ...NULL_CHECKS.defaults,
  checkTypePredicates: false,
};

export const MESSAGES = {
  alwaysFalsy: 'By its type, this is never truthy. Remove the check with the code that it guards, or correct the type.',
  alwaysFalsyFunc: 'This callback never gives a truthy result, so no element passes. Return a real condition.',
  alwaysNullish: 'By its type, this is always `null` or `undefined`. Use the fallback alone, or correct the type.',
  alwaysTruthy: 'By its type, this is never falsy. Remove the check, or correct the type.',
  alwaysTruthyFunc: 'This callback never gives a falsy result, so every element passes. Return a real condition.',
  comparisonBetweenLiteralTypes:
    'Each side has only one possible value, so `{{left}} {{operator}} {{right}}` always has the same result. Remove the comparison, or correct the types.',
  never: 'This has the type `never`, so the check cannot be reached. Remove it, or correct the type.',
  neverNullish: 'By its type, this is never `null` or `undefined`. Remove the fallback, or correct the type.',
  neverOptionalChain: 'By its type, the value before `?.` is always there. Use a plain access, or correct the type.',
  noOverlapBooleanExpression:
    'A value of type `{{left}}` never equals one of type `{{right}}`. Remove the comparison, or correct the types.',
  ...NULL_CHECKS.messages,
  suggestRemoveOptionalChain: 'Drop the `?.`.',
  typeGuardAlreadyIsType: 'This already has the type that the call checks for. Remove the call, or correct the type.',
};
