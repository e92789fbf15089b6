import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { addAwait, canAwaitAt } from '../../fix/await';
import { addVoid } from '../../fix/void';
import type { AnalysisContext } from '../../analysis-context';
import type { MessageId } from './messages';
import type { Outcome } from '../../flow/outcomes';

type Suggestion = TSESLint.SuggestionReportDescriptor<MessageId>;

export function voidSuggestion({ sourceCode }: AnalysisContext, expression: TSESTree.Node): Suggestion {
  return { messageId: 'floatingFixVoid', fix: fixer => addVoid(fixer, sourceCode, expression) };
}

/** An `await` that really waits for each floating part of a discarded expression, if there is one. */
export function awaitSuggestions(
  context: AnalysisContext,
  expression: TSESTree.Node,
  floating: readonly Outcome[],
): Suggestion[] {
  const fix = awaitFix(context.sourceCode, expression, floating);
  return fix && canAwaitAt(expression, getTypeServices(context)) ? [{ messageId: 'floatingFixAwait', fix }] : [];
}

function awaitFix(
  sourceCode: TSESLint.SourceCode,
  expression: TSESTree.Node,
  floating: readonly Outcome[],
): TSESLint.ReportFixFunction | undefined {
  if (floating.every(part => !part.voidedBy && !part.isSideEffect && !part.isGuard)) {
    return fixer => addAwait(fixer, sourceCode, expression);
  }
  // Awaiting a condition would change which branch runs.
  if (floating.some(part => part.isCondition)) return undefined;
  const replacedVoid = ({ voidedBy, isSideEffect }: Outcome): TSESTree.Node | undefined =>
    isSideEffect ? undefined : voidedBy;
  const voids = new Set(floating.flatMap(part => replacedVoid(part) ?? []));
  return fixer => [
    ...Array.from(voids, ({ range: [start] }) => fixer.replaceTextRange([start, start + 'void'.length], 'await')),
    ...floating.flatMap(part => (replacedVoid(part) ? [] : addAwait(fixer, sourceCode, part.assertion ?? part.node))),
  ];
}
