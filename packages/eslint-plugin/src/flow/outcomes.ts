import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isWrapper, skipWrappers } from '../ast/wrappers';

/** A part of an expression whose value goes wherever the value of the whole goes, or nowhere. */
export interface Outcome {
  readonly node: TSESTree.Node;
  /** The outermost `as T` around it. */
  readonly assertion?: TSESTree.Node | undefined;
  /** The `void` that it is under. */
  readonly voidedBy?: TSESTree.UnaryExpression;
  /** It is on the left of a comma, so it is not the value of the whole. */
  readonly isSideEffect?: boolean;
  /** It is on the left of `&&`, `||` or `??`, so its value decides what runs. */
  readonly isCondition?: boolean;
  /** It is on the left of `&&`, where a promise is only tested for being there. */
  readonly isGuard?: boolean;
}

/** Looks through wrappers, `void`, commas, `?:` and the logical operators. */
export function outcomesOf(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): Outcome[] {
  const outcomes: Outcome[] = [];
  const visit = (node: TSESTree.Node, place: Omit<Outcome, 'node'>): void => {
    if (isWrapper(node)) {
      const asserts = node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion';
      visit(node.expression, asserts ? { ...place, assertion: place.assertion ?? node } : place);
    } else if (node.type === 'ConditionalExpression') {
      visit(node.consequent, place);
      visit(node.alternate, place);
    } else if (node.type === 'LogicalExpression') {
      const isGuard = place.isGuard === true || node.operator === '&&';
      if (!initializesLeft(sourceCode, node)) visit(node.left, { ...place, isCondition: true, isGuard });
      visit(node.right, place);
    } else if (node.type === 'SequenceExpression') {
      const aside = { voidedBy: place.voidedBy, isSideEffect: true };
      for (const part of node.expressions) visit(part, part === node.expressions.at(-1) ? place : aside);
    } else if (node.type === 'UnaryExpression' && node.operator === 'void') {
      visit(node.argument, { voidedBy: node });
    } else {
      outcomes.push({ ...place, node });
    }
  };
  visit(expression, {});
  return outcomes;
}

/** `pending ?? (pending = start())`, which is `pending ??= start()` written out. */
function initializesLeft(sourceCode: TSESLint.SourceCode, { left, right }: TSESTree.LogicalExpression): boolean {
  const value = skipWrappers(right);
  return value.type === 'AssignmentExpression' && sourceCode.getText(value.left) === sourceCode.getText(left);
}

/** The outcomes that can be the value of the whole expression, and a promise. */
export function resultsOf(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): Outcome[] {
  return outcomesOf(sourceCode, expression).filter(part => !part.voidedBy && !part.isSideEffect && !part.isGuard);
}
