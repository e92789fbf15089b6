/* Writes a literal into the text of the template around it. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

const WORDS = new Map([
  ['TSNullKeyword', 'null'],
  ['TSUndefinedKeyword', 'undefined'],
]);

function literalOf(node: TSESTree.Node): TSESTree.Node {
  return node.type === 'TSLiteralType' ? node.literal : node;
}

/** Escapes what would end a template, or open a placeholder in it. */
function escaped(raw: string): string {
  return raw.replace(/\\[^]|`|\$(?=\{)/g, found => (found.length === 1 ? `\\${found}` : found));
}

/** The template text that means the same as a placeholder with this in it, if that is a literal. */
export function inlineTextOf(sourceCode: TSESLint.SourceCode, part: TSESTree.Node): string | undefined {
  const node = literalOf(part);
  if (node.type === 'TemplateLiteral') return sourceCode.getText(node).slice(1, -1);
  if (node.type === 'Identifier') return ['Infinity', 'NaN', 'undefined'].includes(node.name) ? node.name : undefined;
  if (node.type !== 'Literal') return WORDS.get(node.type);
  if (typeof node.value === 'string') return escaped(node.raw.slice(1, -1));
  return escaped(('regex' in node ? node.raw : String(node.value)).replaceAll('\\', '\\\\'));
}

/** `${' '}` at the end of a line keeps an editor from trimming the space. */
export function marksTrailingSpace(part: TSESTree.Node, following: TSESTree.TemplateElement): boolean {
  const node = literalOf(part);
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  const value = isPlainTemplate ? node.quasis[0]?.value.raw : node.type === 'Literal' && node.value;
  return typeof value === 'string' && value.trim() === '' && /^\r?\n/.test(following.value.raw);
}

const OPEN_DOLLAR = /(?<!\\)(?:\\\\)*\$$/;
const OPEN_NUL = /(?<!\\)(?:\\\\)*\\0$/;

/**
 * Replaces a placeholder by its text, so that no new `${` or octal escape forms at either seam.
 *
 * @param following The text that will come next, once the neighbouring literals are inlined too.
 */
export function inlining(
  fixer: TSESLint.RuleFixer,
  [start, end]: TSESTree.Range,
  preceding: string,
  text: string,
  following: string,
): TSESLint.RuleFix {
  const joined = (before: string, after: string): string => {
    if (OPEN_DOLLAR.test(before) && after.startsWith('{')) return `${before.slice(0, -1)}\\$`;
    return OPEN_NUL.test(before) && /^\d/.test(after) ? `${before.slice(0, -1)}x00` : before;
  };
  const lead = joined(preceding, text + following);
  const own = joined(text, following);
  return lead === preceding
    ? fixer.replaceTextRange([start, end], own)
    : fixer.replaceTextRange([start - preceding.length, end], lead + own);
}
