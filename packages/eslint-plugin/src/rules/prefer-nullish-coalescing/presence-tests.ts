import type { TSESTree } from '@typescript-eslint/utils';
import { referencePath } from '../../ast/member-chains';
import { type NullishComparison, nullishComparisonOf } from '../../conditions/comparisons';
import { isNegation } from '../../conditions/places';

/** A test of whether a variable or member has a value. */
export interface PresenceTest {
  readonly subject: TSESTree.Node;
  readonly finds: NullishComparison['finds'] | 'falsy';
  readonly holdsIfPresent: boolean;
}

export function isSameReference(one: TSESTree.Node, other: TSESTree.Node): boolean {
  const path = referencePath(one);
  // typescript-eslint leaves private names alone, and a rule about style asks for no more than it does.
  return path !== undefined && path !== 'undefined' && path === referencePath(other) && !path.includes('["#');
}

/** Reads `x`, `!x`, `x != null`, `x === null || x === undefined` and their like. */
export function presenceTestOf(test: TSESTree.Node): PresenceTest | undefined {
  if (test.type === 'LogicalExpression') {
    const [first, second] = [nullishComparisonOf(test.left), nullishComparisonOf(test.right)];
    if (!first || !second || test.operator === '??' || !isSameReference(first.subject, second.subject))
      return undefined;
    const holdsIfPresent = test.operator === '&&';
    if (first.isNegated !== holdsIfPresent || second.isNegated !== holdsIfPresent) return undefined;
    return { subject: first.subject, finds: first.finds === second.finds ? first.finds : 'both', holdsIfPresent };
  }
  const comparison = nullishComparisonOf(test);
  if (comparison) return { ...comparison, holdsIfPresent: comparison.isNegated };
  return { subject: isNegation(test) ? test.argument : test, finds: 'falsy', holdsIfPresent: !isNegation(test) };
}
