/* The ways to compare one end of a string by hand. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantValue } from '../ast/constant-value';
import { haveSameTokens } from '../ast/member-chains';
import { staticKey } from '../ast/static-keys';
import { skipChain } from '../ast/wrappers';
import { type Equality, nullishComparisonOf } from '../conditions/comparisons';
import { methodCallOf } from './method-calls';
import { fixedPatternOf } from './patterns';

export interface EndComparison {
  /** The member access on the string. */
  readonly access: TSESTree.MemberExpression;
  readonly method: 'endsWith' | 'startsWith';
  /** What is looked for: an expression, or the text of a pattern. */
  readonly sought: TSESTree.Node | string;
  /** `match` stands out, since `=== null` means that the text is not there. */
  readonly form: 'character' | 'match' | 'part' | 'search';
  /** Whether the method gives the same result. */
  readonly isEquivalent: boolean;
}

export function endComparisonOf(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  { left, right }: Equality,
): EndComparison | undefined {
  const valueOf = (part: TSESTree.Node): unknown => constantValue(sourceCode, part)?.value;
  const found = methodCallOf(sourceCode, left);
  const access = found?.callee ?? skipChain(left);
  if (access.type !== 'MemberExpression' || access.computed === !!found) return undefined;

  function isLengthOf(length: TSESTree.Node | undefined, text: TSESTree.Node): boolean {
    const read = length && skipChain(length);
    if (read?.type === 'MemberExpression' && staticKey(read) === 'length') {
      return haveSameTokens(sourceCode, read.object, text);
    }
    const value = valueOf(text);
    return !!read && typeof value === 'string' && valueOf(read) === value.length;
  }
  /** The `n` of `string.length - n`. */
  const distanceFromEnd = (index: TSESTree.Node): TSESTree.Node | undefined =>
    index.type === 'BinaryExpression' && index.operator === '-' && isLengthOf(index.left, access.object)
      ? index.right
      : undefined;
  const result = (
    atStart: boolean,
    form: EndComparison['form'],
    sought: EndComparison['sought'],
    isEquivalent = true,
  ) => ({ access, method: atStart ? 'startsWith' : 'endsWith', form, sought, isEquivalent }) as const;

  const parts: readonly TSESTree.Node[] = found ? found.call.arguments : [access.property];
  const [first, second] = [parts.at(0), parts.at(1)];
  const name = found?.name ?? 'charAt';
  if (!first || parts.length > 2 || (second && name !== 'slice' && name !== 'substring')) return undefined;
  switch (name) {
    case 'charAt': {
      const distance = distanceFromEnd(first);
      if (distance ? valueOf(distance) !== 1 : valueOf(first) !== 0) return undefined;
      const value = valueOf(right);
      return result(!distance, 'character', right, typeof value === 'string' && value.length === 1);
    }
    case 'indexOf':
      return valueOf(right) === 0 ? result(true, 'search', first) : undefined;
    case 'lastIndexOf':
      return isLengthOf(distanceFromEnd(right), first) ? result(false, 'search', first) : undefined;
    case 'match': {
      const comparison = nullishComparisonOf(node);
      const pattern = comparison && comparison.finds !== 'undefined' ? fixedPatternOf(sourceCode, first) : undefined;
      if (!pattern || pattern.atStart === pattern.atEnd || pattern.flags.includes('m')) return undefined;
      return result(pattern.atStart, 'match', pattern.text, !pattern.flags.includes('y'));
    }
    case 'slice':
    case 'substring': {
      if (valueOf(first) === 0 && isLengthOf(second, right)) return result(true, 'part', right);
      if (second && !isLengthOf(second, access.object)) return undefined;
      const negated = first.type === 'UnaryExpression' && first.operator === '-' ? first.argument : undefined;
      // `substring` takes a negative index as 0.
      const isEquivalent = !negated || name === 'slice';
      return isLengthOf(negated ?? distanceFromEnd(first), right)
        ? result(false, 'part', right, isEquivalent)
        : undefined;
    }
    default:
      return undefined;
  }
}
