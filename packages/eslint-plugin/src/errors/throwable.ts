import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  extendsBuiltIn,
  isAny,
  perType,
  someSupertype,
  type Type,
} from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isGlobal } from '../scopes/variables';
import type { AllowList } from '../options/allow-list';

/** What may be thrown, or rejected with, besides an Error. */
export interface ErrorPolicy {
  readonly allow: AllowList;
  readonly allowThrowingAny: boolean;
  readonly allowThrowingUnknown: boolean;
}

const ERROR_CLASSES = new Set([
  'Error',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
]);

/** `new Error(…)` and its like, which need no types. */
export function createsBuiltInError(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  if (node.type !== 'NewExpression' || node.callee.type !== 'Identifier') return false;
  return ERROR_CLASSES.has(node.callee.name) && isGlobal(sourceCode, node.callee, node.callee.name);
}

/** Whether every value of a type is an Error, or something that the policy lets stand in for one. */
export function isThrowable({ checker }: TypeServices, type: Type, policy: ErrorPolicy): boolean {
  if (policy.allowThrowingAny && isAny(checker, type)) return true;
  if (policy.allowThrowingUnknown && checker.kindOf(type) === 'unknown') return true;
  return (
    isError(checker, type) ||
    (!policy.allow.isEmpty && isErrorOr(checker, type, part => policy.allow.unmatchedTypes(part, { subtypes: true })))
  );
}

const isError = perType((checker, type): boolean => isErrorOr(checker, type, part => [part]));

/**
 * @param unlisted Gives the alternatives of a type that have to be errors.
 * @param outer The types that led here, since `T extends Readonly<T>` leads back to itself.
 */
function isErrorOr(
  checker: Checker,
  type: Type,
  unlisted: (type: Type) => readonly Type[],
  outer: readonly Type[] = [],
): boolean {
  if (outer.includes(type)) return false;
  const isFrozenError = (part: Type): boolean => {
    const frozen = readonlyTarget(checker, part);
    return frozen !== undefined && isErrorOr(checker, frozen, unlisted, [...outer, type]);
  };
  return unlisted(type)
    .flatMap(rest => alternatives(checker, rest))
    .every(member => extendsBuiltIn(checker, member, 'Error') || someSupertype(checker, member, isFrozenError));
}

/** The `T` of `Readonly<T>`, which is what `Object.freeze` gives: at run time it is still a `T`. */
function readonlyTarget(checker: Checker, type: Type): Type | undefined {
  const alias = checker.aliasOf(type);
  const isReadonly = alias && checker.nameOf(alias) === 'Readonly' && checker.isBuiltIn(alias);
  return isReadonly ? checker.aliasTypeArguments(type)[0] : undefined;
}
