import type { TSESTree } from '@typescript-eslint/utils';

export interface Equality {
  readonly isStrict: boolean;
  readonly isNegated: boolean;
  readonly left: TSESTree.Node;
  readonly right: TSESTree.Node;
}

/** The parts of `==`, `===`, `!=` or `!==`. */
export function equalityOf(node: TSESTree.Node): Equality | undefined {
  if (node.type !== 'BinaryExpression' || !/^[=!]=/.test(node.operator)) return undefined;
  const { operator, left, right } = node;
  return { isStrict: operator.length === 3, isNegated: operator.startsWith('!'), left, right };
}

export function isUndefinedName(node: TSESTree.Node): boolean {
  return node.type === 'Identifier' && node.name === 'undefined';
}

export interface NullishComparison {
  readonly subject: TSESTree.Node;
  /** A loose comparison finds `both`. */
  readonly finds: 'both' | 'null' | 'undefined';
  readonly isNegated: boolean;
}

/** Reads a comparison with the word `null` or `undefined`, on either side. */
export function nullishComparisonOf(node: TSESTree.Node): NullishComparison | undefined {
  const equality = equalityOf(node);
  if (!equality) return undefined;
  const { left, right, isStrict, isNegated } = equality;
  const word = [right, left].find(side => isUndefinedName(side) || (side.type === 'Literal' && side.raw === 'null'));
  if (!word) return undefined;
  const exactly = isUndefinedName(word) ? 'undefined' : 'null';
  return { subject: word === right ? left : right, finds: isStrict ? exactly : 'both', isNegated };
}
