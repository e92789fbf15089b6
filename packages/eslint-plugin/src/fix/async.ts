import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, methodOf } from '../ast/functions';
import { keywordRange, semicolonBefore, spaceBefore } from './tokens';

/** The token that `async` stands before, or would: for a method, the first after its decorators and modifiers. */
function tokenAfterAsync(sourceCode: TSESLint.SourceCode, fn: FunctionNode): TSESTree.Token {
  const method = methodOf(fn);
  if (!method) return sourceCode.getFirstToken(fn, fn.async ? 1 : 0) as TSESTree.Token;
  const name = method.computed
    ? sourceCode.getTokenBefore(method.key, ({ value }) => value === '[')
    : sourceCode.getFirstToken(method.key);
  return (fn.generator ? sourceCode.getTokenBefore(name as TSESTree.Token) : name) as TSESTree.Token;
}

/** Whether the grammar allows `async` on a function: it does not on a constructor or an accessor. */
export function canBeAsync(fn: FunctionNode): boolean {
  const kind = methodOf(fn)?.kind;
  return kind !== 'constructor' && kind !== 'get' && kind !== 'set';
}

/** Adds the keyword to a function that `canBeAsync`. Its return type, and those who call it, are left as they are. */
export function addAsync(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  fn: FunctionNode,
): TSESLint.RuleFix[] {
  const next = tokenAfterAsync(sourceCode, fn);
  const method = methodOf(fn);
  const touchesDecorator = method && method.range[0] < next.range[0] && sourceCode.text[next.range[0] - 1] === ')';
  const space = touchesDecorator ? ' ' : spaceBefore(sourceCode, next.range[0], 'async');
  return [fixer.insertTextBefore(next, `${space}async `)];
}

/** Removes the keyword from an async function. Its return type, and those who call it, are left as they are. */
export function removeAsync(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  fn: FunctionNode,
): TSESLint.RuleFix[] {
  const next = tokenAfterAsync(sourceCode, fn);
  const keyword = sourceCode.getTokenBefore(next, ({ value }) => value === 'async') as TSESTree.Token;
  const head = methodOf(fn) ?? fn;
  const semicolon = head.range[0] === keyword.range[0] ? semicolonBefore(sourceCode, head, next.value) : '';
  return [fixer.replaceTextRange(keywordRange(sourceCode, keyword), semicolon)];
}
