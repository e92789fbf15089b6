import { hasSideEffect } from '@eslint-community/eslint-utils';
import { getTypeServices } from '@typeward/parser-services';
import { isAny, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { descendantsOf } from '../../ast/descendants';
import { enclosingFunction, type FunctionNode, memberOf, methodOf } from '../../ast/functions';
import { overloadsOf } from '../../ast/overloads';
import { staticKey } from '../../ast/static-keys';
import { outermostWrapper } from '../../ast/wrappers';
import { resultTypes } from '../../contracts/expected-results';
import { removeAsync } from '../../fix/async';
import { keepingComments } from '../../fix/comments';
import { perObject } from '../../per-object';

type Suggestion = TSESLint.SuggestionReportDescriptor<'suggestAddVoidOp' | 'suggestWrapInAsyncIIFE'>;

/** What stays without parentheses after `void`. */
const BARE_OPERAND = /^(?:Array|Call|Member|New|TaggedTemplate)Expression$/;

/** The edit that makes an async function, or an arrow without a block, return nothing. */
export function suggestionsFor(context: AnalysisContext, fn: FunctionNode, slots: readonly Type[]): Suggestion[] {
  const { sourceCode } = context;
  const { body, returnType } = fn;
  const isBlock = body.type === 'BlockStatement';
  const isEffect = hasSideEffect as (node: object, source: object) => boolean;
  if ((!isBlock && !isEffect(body, sourceCode)) || isResultNeeded(context, fn, slots)) return [];

  const staysAsync =
    isBlock ||
    descendantsOf(sourceCode, body).some(node => node.type === 'AwaitExpression' && enclosingFunction(node) === fn);
  const [before, after] = staysAsync
    ? asyncWrapper(sourceCode, fn)
    : BARE_OPERAND.test(body.type)
      ? ['void ', '']
      : ['void (', ')'];
  const arrow = isBlock && fn.type === 'ArrowFunctionExpression' ? sourceCode.getTokenBefore(body) : null;
  const fix = keepingComments(sourceCode, fixer => [
    ...(fn.async ? removeAsync(fixer, sourceCode, fn).map(keywordAlone) : []),
    ...(returnType ? [fixer.replaceTextRange(resultRange(sourceCode, returnType), 'void')] : []),
    arrow ? fixer.insertTextAfter(arrow, ` ${before.trimEnd()}`) : fixer.insertTextBefore(body, before),
    fixer.insertTextAfter(body, after),
  ]);
  return [{ messageId: staysAsync ? 'suggestWrapInAsyncIIFE' : 'suggestAddVoidOp', fix }];
}

function asyncWrapper(sourceCode: TSESLint.SourceCode, { type, body }: FunctionNode): [string, string] {
  if (type !== 'ArrowFunctionExpression') return ['{ (async () => ', ')(); }'];
  const needsParentheses =
    body.type === 'SequenceExpression' ||
    (body.type !== 'BlockStatement' && sourceCode.getFirstToken(body)?.value === '{');
  return needsParentheses ? ['void (async () => (', '))()'] : ['void (async () => ', ')()'];
}

function keywordAlone({ range: [start], text }: TSESLint.RuleFix): TSESLint.RuleFix {
  return { range: [start, start + 'async'.length], text };
}

/** With any parentheses around the type. */
function resultRange(sourceCode: TSESLint.SourceCode, annotation: TSESTree.TSTypeAnnotation): TSESTree.Range {
  return [(sourceCode.getFirstToken(annotation, 1) ?? annotation).range[0], annotation.range[1]];
}

/** Whether another declaration demands the function's result, or this file uses that of a member with its name. */
function isResultNeeded(context: AnalysisContext, fn: FunctionNode, slots: readonly Type[]): boolean {
  const { sourceCode } = context;
  const { checker } = getTypeServices(context);
  const member = memberOf(fn);
  if (!member) return false;
  const takesVoid = (type: Type): boolean => isAny(checker, type) || ['unknown', 'void'].includes(checker.kindOf(type));
  const results = member.type === 'Property' ? [] : slots.flatMap(slot => resultTypes(checker, slot));
  if (!results.every(result => unionMembers(checker, result).some(takesVoid))) return true;
  if (methodOf(fn) && overloadsOf(sourceCode, fn).length > 0) return true;
  const keepsOwnType =
    member.type === 'MethodDefinition' || (member.type === 'PropertyDefinition' && !member.typeAnnotation);
  return keepsOwnType && methodsWithUsedResult(sourceCode).has(staticKey(member));
}

const methodsWithUsedResult = perObject((sourceCode: TSESLint.SourceCode): ReadonlySet<string | undefined> => {
  const isUsed = (call: TSESTree.Node): boolean => {
    const { parent } = outermostWrapper(call);
    if (parent?.type === 'AwaitExpression') return isUsed(parent);
    if (parent?.type === 'UnaryExpression') return parent.operator !== 'void';
    return parent?.type !== 'ExpressionStatement';
  };
  return new Set(
    descendantsOf(sourceCode, sourceCode.ast).flatMap(node =>
      node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && isUsed(node)
        ? (staticKey(node.callee) ?? [])
        : [],
    ),
  );
});
