import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { skipChain } from '../ast/wrappers';
import { rewriting } from '../fix/parentheses';
import { methodCallOf } from './method-calls';
import { type FixedPattern, fixedPatternOf } from './patterns';

export interface FixedTest extends FixedPattern {
  readonly subject: TSESTree.Node;
  /** A pattern that is kept in a variable and has the flag `g` or `y` goes on from its last match. */
  readonly hasState: boolean;
  /** The fix that calls a string's method in place of the test. */
  asMethod(name: string, argument: string): TSESLint.ReportFixFunction;
}

/** Reads `/text/.test(subject)`. */
export function fixedTestOf(sourceCode: TSESLint.SourceCode, node: TSESTree.CallExpression): FixedTest | undefined {
  const found = methodCallOf(sourceCode, node);
  const [subject, ...others] = node.arguments;
  if (found?.name !== 'test' || found.callee.computed || !subject || others.length > 0) return undefined;
  const { object, optional } = found.callee;
  const pattern = fixedPatternOf(sourceCode, object);
  if (!pattern || subject.type === 'SpreadElement') return undefined;
  const isBare = /^(?:Identifier|Literal|TemplateLiteral|(?:Call|Member)Expression)$/.test(skipChain(subject).type);
  const receiver = isBare ? sourceCode.getText(subject) : `(${sourceCode.getText(subject)})`;
  return {
    ...pattern,
    subject,
    hasState: object.type !== 'Literal' && /[gy]/.test(pattern.flags),
    asMethod: (name, argument) =>
      rewriting(sourceCode, node, `${receiver}${optional ? '?.' : '.'}${name}(${argument})`, 'primary'),
  };
}
