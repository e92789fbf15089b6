import { decodeBytes } from './encoded-text';

export interface CommentRewrite {
  readonly bytes: Buffer;
  readonly rewritten: number;
  /** The comments that ESLint has no form for, by line. They are left as they are. */
  readonly kept: readonly { readonly line: number; readonly text: string }[];
}

const DIRECTIVE = /^\/[/*]\s*tslint:(disable|enable)(-line|-next-line)?(:|\s|$|(?=\*\/))([^]*?)(?:\*\/)?$/;

/**
 * Turns `tslint:disable` and `tslint:enable` comments into ESLint's, and changes no other byte.
 *
 * @param findComments Gives the ranges of the comments in a text, so that a string that looks like one is left alone.
 * @param targetsOf The ESLint rules that a TSLint rule became.
 */
export function rewriteComments(
  bytes: Buffer,
  findComments: (text: string) => readonly (readonly [number, number])[],
  targetsOf: (rule: string) => readonly string[],
): CommentRewrite {
  const { text, encode } = decodeBytes(bytes);
  const kept: { line: number; text: string }[] = [];
  const pieces: string[] = [];
  let copied = 0;
  for (const [start, end] of text.includes('tslint:') ? findComments(text) : []) {
    const comment = text.slice(start, end);
    if (!DIRECTIVE.test(comment)) continue;
    const replacement = eslintComment(comment, targetsOf);
    if (replacement === undefined) kept.push({ line: text.slice(0, start).split(/\r\n?|\n/).length, text: comment });
    else pieces.push(text.slice(copied, start) + replacement);
    if (replacement !== undefined) copied = end;
  }
  return { bytes: encode(pieces.join('') + text.slice(copied)), rewritten: pieces.length, kept };
}

function eslintComment(comment: string, targetsOf: (rule: string) => readonly string[]): string | undefined {
  const [, action = '', scope = '', separator, list = ''] = DIRECTIVE.exec(comment) ?? [];
  const words = list.split(/[\s,]+/).filter(Boolean);
  const isForAll = words.includes('all') || (words.length === 0 && separator !== ':');
  const targets = isForAll ? [] : [...new Set(words.flatMap(targetsOf))];
  // Without a list, ESLint's comment would silence every rule. And it has no `enable` for a single line.
  if ((!isForAll && targets.length === 0) || (action === 'enable' && scope)) return undefined;
  const otherWords = words.filter(word => word !== 'all' && word !== '--' && targetsOf(word).length === 0).join(' ');
  const directive = [`eslint-${action}${scope}`, targets.join(', '), otherWords && `-- ${otherWords}`]
    .filter(Boolean)
    .join(' ');
  if (comment.startsWith('//') && scope) return `// ${directive}`;
  // A line break in a comment can stand for a semicolon, and the lines after it must keep their numbers.
  const lineBreaks = comment.match(/\r\n?|\n/g)?.join('') ?? '';
  return `/* ${directive.replaceAll('*/', '* /')}${scope === '-line' ? ` */${lineBreaks}` : `${lineBreaks} */`}`;
}
