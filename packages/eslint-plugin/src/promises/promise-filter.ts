import { getTypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  isPromise,
  listElements,
  type Type,
  type TypeOrValueSpecifier,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { allowList, specifierListSchema } from '../options/allow-list';
import type { AnalysisContext } from '../analysis-context';
import { resultsOf } from '../flow/outcomes';
import { withoutReadonly } from './readonly';

export interface AllowListOptions {
  readonly allowForKnownSafeCalls?: readonly TypeOrValueSpecifier[];
  readonly allowForKnownSafePromises?: readonly TypeOrValueSpecifier[];
}

export const ALLOW_LIST_SCHEMAS = {
  allowForKnownSafeCalls: specifierListSchema('Functions and methods whose promises need no handler.'),
  allowForKnownSafePromises: specifierListSchema('Types of promise that need no handler.'),
};

/** A recursive type has lists in lists without end. */
const DEEPEST_LIST = 4;

/** One promise, or an array or tuple with promises in it, or in the lists that it holds. */
export type PromiseShape = 'promise' | 'list';

/** Which promises a rule's options make it care about. */
export interface PromiseFilter {
  /** `undefined` if a value of this type holds no promise, or only allowed ones. */
  shapeOf(type: Type): PromiseShape | undefined;
  isSafeType(type: Type): boolean;
  isSafeFunction(callee: TSESTree.Node): boolean;
  isSafeCall(node: TSESTree.Node): boolean;
}

/** @param isChecked Whether a type that is no union is a promise at all. */
export function promiseFilter(
  context: AnalysisContext & { readonly id: string },
  options: AllowListOptions,
  isChecked: (checker: Checker, type: Type) => boolean = isPromise,
): PromiseFilter {
  const types = getTypeServices(context);
  const safeCalls = allowList(context, 'allowForKnownSafeCalls', options.allowForKnownSafeCalls);
  const safeTypes = allowList(context, 'allowForKnownSafePromises', options.allowForKnownSafePromises);

  const isOne = (type: Type): boolean => isChecked(types.checker, type);
  const isSafeType = (type: Type): boolean =>
    !safeTypes.isEmpty && (safeTypes.matchesType(type) || safeTypes.matchesType(withoutReadonly(types.checker, type)));
  // An alias can name a whole union, so the list is asked about both the whole and the part.
  const hasUnsafe = (type: Type, test: (member: Type) => boolean): boolean =>
    alternatives(types.checker, type).some(member => test(member) && !isSafeType(member)) && !isSafeType(type);
  const holdsPromises = (type: Type, depth = 1): boolean =>
    listElements(types.checker, type)?.some(element =>
      hasUnsafe(element, member => isOne(member) || (depth < DEEPEST_LIST && holdsPromises(member, depth + 1))),
    ) ?? false;

  const isSafeFunction = (callee: TSESTree.Node): boolean => {
    if (safeCalls.isEmpty) return false;
    if (safeCalls.matchesValue(callee)) return true;
    // `(isSlow ? test.skip : test)(…)` and `(0, test)(…)` run nothing but their results.
    const results = resultsOf(context.sourceCode, callee).map(({ node }) => node);
    return results.length > 0 && results.every(node => node !== callee && safeCalls.matchesValue(node));
  };

  return {
    shapeOf: type => (hasUnsafe(type, isOne) ? 'promise' : hasUnsafe(type, holdsPromises) ? 'list' : undefined),
    isSafeType,
    isSafeFunction,
    isSafeCall(node) {
      if (node.type === 'TaggedTemplateExpression') return isSafeFunction(node.tag);
      return (node.type === 'CallExpression' || node.type === 'NewExpression') && isSafeFunction(node.callee);
    },
  };
}
