// Written by `npm run docs`. The build replaces this file with one that loads a rule's code on first use.
import type { Rule } from '../create-rule';
import adjacentOverloadSignatures from './adjacent-overload-signatures';
import awaitThenable from './await-thenable';
import explicitFunctionReturnType from './explicit-function-return-type';
import explicitMemberAccessibility from './explicit-member-accessibility';
import explicitModuleBoundaryTypes from './explicit-module-boundary-types';
import memberOrdering from './member-ordering';
import namingConvention from './naming-convention';
import noDynamicDelete from './no-dynamic-delete';
import noExtraneousClass from './no-extraneous-class';
import noFloatingPromises from './no-floating-promises';
import noInvalidVoidType from './no-invalid-void-type';
import noLateAwait from './no-late-await';
import noMisusedPromises from './no-misused-promises';
import noTypeErrors from './no-type-errors';
import noUnnecessaryParameterPropertyAssignment from './no-unnecessary-parameter-property-assignment';
import noUnobservedPromises from './no-unobserved-promises';
import onlyThrowError from './only-throw-error';
import parameterProperties from './parameter-properties';
import preferEnumInitializers from './prefer-enum-initializers';
import preferLiteralEnumMember from './prefer-literal-enum-member';
import preferPromiseRejectErrors from './prefer-promise-reject-errors';
import preferReadonlyParameterTypes from './prefer-readonly-parameter-types';
import promiseFunctionAsync from './promise-function-async';
import requireAwait from './require-await';
import returnAwait from './return-await';
import strictVoidReturn from './strict-void-return';
import typedef from './typedef';
import unifiedSignatures from './unified-signatures';
import useUnknownInCatchCallbackVariable from './use-unknown-in-catch-callback-variable';

export const allRules: Readonly<Record<string, Rule>> = {
  'adjacent-overload-signatures': adjacentOverloadSignatures,
  'await-thenable': awaitThenable,
  'explicit-function-return-type': explicitFunctionReturnType,
  'explicit-member-accessibility': explicitMemberAccessibility,
  'explicit-module-boundary-types': explicitModuleBoundaryTypes,
  'member-ordering': memberOrdering,
  'naming-convention': namingConvention,
  'no-dynamic-delete': noDynamicDelete,
  'no-extraneous-class': noExtraneousClass,
  'no-floating-promises': noFloatingPromises,
  'no-invalid-void-type': noInvalidVoidType,
  'no-late-await': noLateAwait,
  'no-misused-promises': noMisusedPromises,
  'no-type-errors': noTypeErrors,
  'no-unnecessary-parameter-property-assignment': noUnnecessaryParameterPropertyAssignment,
  'no-unobserved-promises': noUnobservedPromises,
  'only-throw-error': onlyThrowError,
  'parameter-properties': parameterProperties,
  'prefer-enum-initializers': preferEnumInitializers,
  'prefer-literal-enum-member': preferLiteralEnumMember,
  'prefer-promise-reject-errors': preferPromiseRejectErrors,
  'prefer-readonly-parameter-types': preferReadonlyParameterTypes,
  'promise-function-async': promiseFunctionAsync,
  'require-await': requireAwait,
  'return-await': returnAwait,
  'strict-void-return': strictVoidReturn,
  typedef: typedef,
  'unified-signatures': unifiedSignatures,
  'use-unknown-in-catch-callback-variable': useUnknownInCatchCallbackVariable,
};
