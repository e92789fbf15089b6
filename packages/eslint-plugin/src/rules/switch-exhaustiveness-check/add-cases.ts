import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { endsInJump } from '../../ast/jumps';
import { equalityOf } from '../../conditions/comparisons';
import { mentionsOf } from '../../conditions/mentions';
import { singleQuoted } from '../../strings/patterns';

/** Whether later code needs the values that the new cases would take away from the type of the discriminant. */
export function needsMissingValues(sourceCode: TSESLint.SourceCode, node: TSESTree.SwitchStatement): boolean {
  const { discriminant, cases } = node;
  const { part } = executionContext(node);
  const fallback = cases.find(({ test }) => !test);
  const isComparedAgain = mentionsOf(sourceCode, discriminant).some(mention => {
    const isLater = mention.range[0] >= node.range[1] || (!!fallback && contains(fallback, mention));
    const isCompared = mention.parent?.type === 'SwitchStatement' || (!!mention.parent && !!equalityOf(mention.parent));
    return isLater && isCompared && contains(part, mention);
  });
  if (isComparedAgain) return true;
  // In `default`, and after cases that all return, the value is then `never`, which has no members.
  const allReturn = cases.every(({ consequent }) => {
    const last = consequent.at(-1);
    return !last || last.type === 'ReturnStatement' || last.type === 'ThrowStatement';
  });
  const seesTheRest = (mention: TSESTree.Node): boolean =>
    (!!fallback && contains(fallback, mention)) ||
    (allReturn && mention.range[0] >= node.range[1] && contains(node.parent, mention));
  const value = discriminant.type === 'UnaryExpression' ? discriminant.argument : discriminant;
  return [value, ...(value.type === 'MemberExpression' ? [value.object] : [])]
    .flatMap(reference => mentionsOf(sourceCode, reference))
    .some(
      mention =>
        seesTheRest(mention) && mention.parent?.type === 'MemberExpression' && mention.parent.object === mention,
    );
}

/**
 * Adds a clause that throws for each label, where no other clause falls into it.
 *
 * @param labels `undefined` stands for `default`.
 * @param fallback The `default` clause, or the comment that stands for one.
 */
export function addCases(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.SwitchStatement,
  labels: readonly (string | undefined)[],
  fallback: TSESTree.Comment | TSESTree.SwitchCase | undefined,
): TSESLint.ReportFixFunction {
  return fixer => {
    const last = node.cases.at(-1);
    const newline = (/\r?\n/.exec(sourceCode.text)?.[0] ?? '\n') + indentOf(sourceCode, last ?? node);
    const clauses = labels.map(label => {
      const message = singleQuoted(label === undefined ? 'Unexpected value' : `Unhandled value: ${label}`);
      return `${label === undefined ? 'default' : `case ${label}`}: { throw new Error(${message}) }`;
    });
    if (fallback?.type === 'SwitchCase') {
      const before = node.cases.slice(0, node.cases.indexOf(fallback));
      const first = node.cases[before.findLastIndex(({ consequent }) => endsInJump(consequent.at(-1))) + 1] ?? fallback;
      return fixer.insertTextBefore(first, clauses.map(clause => clause + newline).join(''));
    }
    const added = clauses.map(clause => newline + clause).join('');
    if (!last) {
      const brace = node.range[1] - 1;
      return fixer.replaceTextRange([sourceCode.text.slice(0, brace).trimEnd().length, brace], added + newline);
    }
    return fixer.insertTextAfter(last, (endsInJump(last.consequent.at(-1)) ? '' : `${newline}  break;`) + added);
  };
}

function indentOf(sourceCode: TSESLint.SourceCode, { loc: { start } }: TSESTree.Node): string {
  return (sourceCode.lines[start.line - 1] ?? '').slice(0, start.column).replace(/[^\t]/g, ' ');
}
