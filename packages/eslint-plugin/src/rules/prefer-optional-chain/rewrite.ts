import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type Link, memberChainOf, receiverOf } from '../../ast/member-chains';
import { keepingComments } from '../../fix/comments';
import { contains } from '../../ast/descendants';
import { textAsWritten } from '../../fix/parentheses';
import { operandText } from '../../fix/replace';
import { semicolonBefore, spaceBefore } from '../../fix/tokens';
import type { Step } from './runs';

function linkText(sourceCode: TSESLint.SourceCode, link: Link, isOptional: boolean): string {
  if (link.type === 'MemberExpression') {
    const key = sourceCode.getText(link.property);
    return link.computed ? `${isOptional ? '?.' : ''}[${key}]` : `${isOptional ? '?.' : '.'}${key}`;
  }
  const opening = sourceCode.getTokenAfter(link.typeArguments ?? link.callee, ({ value }) => value === '(');
  const typeArguments = link.typeArguments ? sourceCode.getText(link.typeArguments) : '';
  return (isOptional ? '?.' : '') + typeArguments + sourceCode.text.slice(opening?.range[0], link.range[1]);
}

/** The last operand, with a `?.` after each value that an earlier one guards. */
function chainText(sourceCode: TSESLint.SourceCode, run: readonly Step[], { node, subject }: Step): string {
  const { root, links } = memberChainOf(subject);
  const chains = run.map(step => memberChainOf(step.subject).links);
  const parts = links.map((link, index) => {
    const isOptional = chains.some(chain => chain.length === index || chain[index]?.optional);
    const isAsserted = !isOptional && receiverOf(link).type === 'TSNonNullExpression';
    return (isAsserted ? '!' : '') + linkText(sourceCode, link, isOptional);
  });
  const chain = operandText(sourceCode, root, 'primary') + parts.join('');
  const around = (part: TSESTree.Node): string => {
    if (part === subject) return chain;
    if (!contains(part, subject)) return textAsWritten(sourceCode, part);
    if (part.type === 'BinaryExpression') return `${around(part.left)} ${part.operator} ${around(part.right)}`;
    return (part.type === 'UnaryExpression' && part.operator === 'typeof' ? 'typeof ' : '!') + chain;
  };
  return around(node);
}

/** From the first operand of a run to its last, with the parentheses around them. */
export function rangeOfRun(
  sourceCode: TSESLint.SourceCode,
  whole: TSESTree.Node,
  first: Step,
  last: Step,
): TSESTree.Range {
  const before = sourceCode.getTokenBefore(first.node, ({ value }) => value !== '(');
  const after = sourceCode.getTokenAfter(last.node, ({ value }) => value !== ')');
  const start = (before && sourceCode.getTokenAfter(before))?.range[0] ?? 0;
  const end = (after && sourceCode.getTokenBefore(after))?.range[1] ?? Infinity;
  return [Math.max(start, whole.range[0]), Math.min(end, whole.range[1])];
}

export function runToChain(
  sourceCode: TSESLint.SourceCode,
  whole: TSESTree.Node,
  run: readonly Step[],
  last: Step,
  range: TSESTree.Range,
): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer => {
    // A run may start or end inside parentheses, whose other half must keep its partner.
    let depth = 0;
    for (const token of sourceCode.getTokens(whole)) {
      if (token.type !== 'Punctuator' || token.range[0] < range[0] || token.range[1] > range[1]) continue;
      depth += Number(token.value === '(') - Number(token.value === ')');
    }
    const text = '('.repeat(Math.max(depth, 0)) + chainText(sourceCode, run, last) + ')'.repeat(Math.max(-depth, 0));
    const semicolon = range[0] === whole.range[0] ? semicolonBefore(sourceCode, whole, text.charAt(0)) : '';
    return fixer.replaceTextRange(range, (semicolon || spaceBefore(sourceCode, range[0], text)) + text);
  });
}
