import type { JSONSchema } from '@typescript-eslint/utils';
import { ALLOW_LIST_SCHEMAS, type AllowListOptions } from '../../promises/promise-filter';

export interface Options extends AllowListOptions {
  readonly allowNeverRejecting?: boolean;
  readonly checkHandlers?: boolean;
  readonly checkThenables?: boolean;
  readonly ignoreIIFE?: boolean;
  readonly ignoreVoid?: boolean;
}

export const DEFAULTS: Required<Options> = {
  allowForKnownSafeCalls: [],
  allowForKnownSafePromises: [],
  allowNeverRejecting: false,
  checkHandlers: false,
  checkThenables: false,
  ignoreIIFE: false,
  ignoreVoid: true,
};

export const SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    ...ALLOW_LIST_SCHEMAS,
    allowNeverRejecting: { type: 'boolean', description: 'Allow a promise that provably cannot reject.' },
    checkHandlers: {
      type: 'boolean',
      description: 'Report a chain whose last callbacks always throw, or return a promise that nothing handles.',
    },
    checkThenables: {
      type: 'boolean',
      description: 'Check every value whose `then` takes two callbacks, not only `Promise` and its subtypes.',
    },
    ignoreIIFE: { type: 'boolean', description: 'Allow the promise of a function that is called where it is written.' },
    ignoreVoid: { type: 'boolean', description: 'Allow a promise that is marked with the `void` operator.' },
  },
};
