import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { type FunctionNode, methodOf } from '../../ast/functions';
import { returnedExpressions } from '../../ast/returns';
import { constrained, includesKind } from '../../conditions/kinds';
import { keepingComments } from '../../fix/comments';
import { semicolonBefore } from '../../fix/tokens';

export function givesNothing(context: AnalysisContext, node: TSESTree.Node): boolean {
  const types = getTypeServices(context);
  const kind = types.checker.kindOf(constrained(types.checker, types.typeAt(node)));
  return kind === 'void' || kind === 'undefined';
}

/** Whether a function still compiles if it ends without a value in one more place. */
function mayGiveNoValue(context: AnalysisContext, fn: FunctionNode, atEnd: boolean): boolean {
  const types = getTypeServices(context);
  const { checker } = types;
  if (methodOf(fn)?.kind === 'get') return false;
  if (fn.returnType && !fn.generator) {
    const written = types.typeAt(fn.returnType.typeAnnotation);
    const type = (fn.async ? checker.awaitedType(written) : undefined) ?? written;
    if (includesKind(checker, type, ['any', 'error', 'void']) || checker.kindOf(type) === 'undefined') return true;
    if (atEnd && returnedExpressions(fn).length === 1) return false;
  }
  return (
    !checker.hasFlag('noImplicitReturns') || returnedExpressions(fn).every(result => givesNothing(context, result))
  );
}

function statementText(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): string {
  const text = sourceCode.getText(expression);
  return /^(?:\{|(?:class|(?:async\s+)?function)\b)/.test(text) ? `(${text});` : `${text};`;
}

/** `() => f()` becomes `() => { f(); }`. */
export function addBraces(context: AnalysisContext, arrow: FunctionNode): TSESLint.ReportFixFunction | null {
  const { sourceCode } = context;
  if (!givesNothing(context, arrow.body) || !mayGiveNoValue(context, arrow, true)) return null;
  return keepingComments(sourceCode, fixer => {
    const end = sourceCode.getTokenBefore(arrow.body, ({ value }) => value === '=>')?.range[1] ?? arrow.body.range[0];
    return fixer.replaceTextRange([end, arrow.range[1]], ` { ${statementText(sourceCode, arrow.body)} }`);
  });
}

export function isLastStatement(statement: TSESTree.ReturnStatement, fn: FunctionNode | undefined): boolean {
  return fn?.body.type === 'BlockStatement' && fn.body.body.at(-1) === statement;
}

/** `return f();` becomes `f(); return;`, or just `f();` at the end of a function. */
export function splitReturn(
  context: AnalysisContext,
  statement: TSESTree.ReturnStatement,
  fn: FunctionNode | undefined,
): TSESLint.ReportFixFunction | null {
  const { sourceCode } = context;
  const { argument } = statement;
  const isLast = isLastStatement(statement, fn);
  if (!argument || !givesNothing(context, argument) || (fn && !mayGiveNoValue(context, fn, isLast))) return null;
  const text = statementText(sourceCode, argument) + (isLast ? '' : ' return;');
  return keepingComments(sourceCode, fixer => {
    if (statement.parent.type !== 'BlockStatement') return fixer.replaceText(statement, `{ ${text} }`);
    const semicolon = /^[([`]/.test(text) ? ';' : semicolonBefore(sourceCode, statement, text.charAt(0));
    return fixer.replaceText(statement, semicolon + text);
  });
}
