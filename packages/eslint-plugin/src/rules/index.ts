// Written by `npm run docs`. The build replaces this file with one that loads a rule's code on first use.
import type { Rule } from '../create-rule';
import adjacentOverloadSignatures from './adjacent-overload-signatures';
import awaitThenable from './await-thenable';
import explicitFunctionReturnType from './explicit-function-return-type';
import explicitMemberAccessibility from './explicit-member-accessibility';
import explicitModuleBoundaryTypes from './explicit-module-boundary-types';
import memberOrdering from './member-ordering';
import namingConvention from './naming-convention';
import noConfusingVoidExpression from './no-confusing-void-expression';
import noDynamicDelete from './no-dynamic-delete';
import noExtraneousClass from './no-extraneous-class';
import noFloatingPromises from './no-floating-promises';
import noInvalidVoidType from './no-invalid-void-type';
import noLateAwait from './no-late-await';
import noMeaninglessVoidOperator from './no-meaningless-void-operator';
import noMisusedPromises from './no-misused-promises';
import noTypeErrors from './no-type-errors';
import noUnnecessaryBooleanLiteralCompare from './no-unnecessary-boolean-literal-compare';
import noUnnecessaryCondition from './no-unnecessary-condition';
import noUnnecessaryParameterPropertyAssignment from './no-unnecessary-parameter-property-assignment';
import noUnnecessaryTemplateExpression from './no-unnecessary-template-expression';
import noUnnecessaryTypeConversion from './no-unnecessary-type-conversion';
import noUnobservedPromises from './no-unobserved-promises';
import noUselessDefaultAssignment from './no-useless-default-assignment';
import onlyThrowError from './only-throw-error';
import parameterProperties from './parameter-properties';
import preferEnumInitializers from './prefer-enum-initializers';
import preferFind from './prefer-find';
import preferIncludes from './prefer-includes';
import preferLiteralEnumMember from './prefer-literal-enum-member';
import preferNullishCoalescing from './prefer-nullish-coalescing';
import preferOptionalChain from './prefer-optional-chain';
import preferPromiseRejectErrors from './prefer-promise-reject-errors';
import preferReadonlyParameterTypes from './prefer-readonly-parameter-types';
import preferRegexpExec from './prefer-regexp-exec';
import preferStringStartsEndsWith from './prefer-string-starts-ends-with';
import promiseFunctionAsync from './promise-function-async';
import requireAwait from './require-await';
import returnAwait from './return-await';
import strictBooleanExpressions from './strict-boolean-expressions';
import strictVoidReturn from './strict-void-return';
import switchExhaustivenessCheck from './switch-exhaustiveness-check';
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
  'no-confusing-void-expression': noConfusingVoidExpression,
  'no-dynamic-delete': noDynamicDelete,
  'no-extraneous-class': noExtraneousClass,
  'no-floating-promises': noFloatingPromises,
  'no-invalid-void-type': noInvalidVoidType,
  'no-late-await': noLateAwait,
  'no-meaningless-void-operator': noMeaninglessVoidOperator,
  'no-misused-promises': noMisusedPromises,
  'no-type-errors': noTypeErrors,
  'no-unnecessary-boolean-literal-compare': noUnnecessaryBooleanLiteralCompare,
  'no-unnecessary-condition': noUnnecessaryCondition,
  'no-unnecessary-parameter-property-assignment': noUnnecessaryParameterPropertyAssignment,
  'no-unnecessary-template-expression': noUnnecessaryTemplateExpression,
  'no-unnecessary-type-conversion': noUnnecessaryTypeConversion,
  'no-unobserved-promises': noUnobservedPromises,
  'no-useless-default-assignment': noUselessDefaultAssignment,
  'only-throw-error': onlyThrowError,
  'parameter-properties': parameterProperties,
  'prefer-enum-initializers': preferEnumInitializers,
  'prefer-find': preferFind,
  'prefer-includes': preferIncludes,
  'prefer-literal-enum-member': preferLiteralEnumMember,
  'prefer-nullish-coalescing': preferNullishCoalescing,
  'prefer-optional-chain': preferOptionalChain,
  'prefer-promise-reject-errors': preferPromiseRejectErrors,
  'prefer-readonly-parameter-types': preferReadonlyParameterTypes,
  'prefer-regexp-exec': preferRegexpExec,
  'prefer-string-starts-ends-with': preferStringStartsEndsWith,
  'promise-function-async': promiseFunctionAsync,
  'require-await': requireAwait,
  'return-await': returnAwait,
  'strict-boolean-expressions': strictBooleanExpressions,
  'strict-void-return': strictVoidReturn,
  'switch-exhaustiveness-check': switchExhaustivenessCheck,
  typedef: typedef,
  'unified-signatures': unifiedSignatures,
  'use-unknown-in-catch-callback-variable': useUnknownInCatchCallbackVariable,
};
