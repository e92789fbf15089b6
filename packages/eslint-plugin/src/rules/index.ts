// Written by `npm run docs`. The build replaces this file with one that loads a rule's code on first use.
import type { Rule } from '../create-rule';
import awaitThenable from './await-thenable';
import namingConvention from './naming-convention';
import noFloatingPromises from './no-floating-promises';
import noInvalidVoidType from './no-invalid-void-type';
import noLateAwait from './no-late-await';
import noMisusedPromises from './no-misused-promises';
import noUnobservedPromises from './no-unobserved-promises';
import onlyThrowError from './only-throw-error';
import preferPromiseRejectErrors from './prefer-promise-reject-errors';
import preferReadonlyParameterTypes from './prefer-readonly-parameter-types';
import promiseFunctionAsync from './promise-function-async';
import requireAwait from './require-await';
import returnAwait from './return-await';
import useUnknownInCatchCallbackVariable from './use-unknown-in-catch-callback-variable';

export const allRules: Readonly<Record<string, Rule>> = {
  'await-thenable': awaitThenable,
  'naming-convention': namingConvention,
  'no-floating-promises': noFloatingPromises,
  'no-invalid-void-type': noInvalidVoidType,
  'no-late-await': noLateAwait,
  'no-misused-promises': noMisusedPromises,
  'no-unobserved-promises': noUnobservedPromises,
  'only-throw-error': onlyThrowError,
  'prefer-promise-reject-errors': preferPromiseRejectErrors,
  'prefer-readonly-parameter-types': preferReadonlyParameterTypes,
  'promise-function-async': promiseFunctionAsync,
  'require-await': requireAwait,
  'return-await': returnAwait,
  'use-unknown-in-catch-callback-variable': useUnknownInCatchCallbackVariable,
};
