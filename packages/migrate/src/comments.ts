import { decodeBytes } from './encoded-text';

export interface CommentRewrite {
  readonly bytes: Uint8Array;
  readonly rewritten: number;
  /** The comments that ESLint has no form for, by line. They are left as they are. */
  readonly kept: readonly { readonly line: number; readonly text: string; readonly reason: string }[];
}

type TargetsOf = (rule: string) => readonly string[];

const DIRECTIVE = /^\/[/*]\s*tslint:(disable|enable)(-line|-next-line)?(:|\s|$)([^]*)$/;
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

/**
 * Turns `tslint:disable` and `tslint:enable` comments into ESLint's, and changes no other byte.
 *
 * @param findComments Gives the ranges of the comments in a text, so that a string that looks like one is left alone.
 * @param targetsOf The ESLint rules that a TSLint rule became.
 */
export function rewriteComments(
  bytes: Uint8Array,
  findComments: (text: string) => readonly (readonly [number, number])[],
  targetsOf: TargetsOf,
): CommentRewrite {
  const { text, encode } = decodeBytes(Buffer.from(bytes));
  const kept: CommentRewrite['kept'][number][] = [];
  const pieces: string[] = [];
  const disabled = new Set<string>();
  let copied = 0;
  for (const [start, end] of /tslint:(?:dis|en)able/.test(text) ? findComments(text) : []) {
    const comment = text.slice(start, end);
    const result = translate(comment, targetsOf, disabled);
    if (typeof result === 'string') {
      pieces.push(text.slice(copied, start) + result);
      copied = end;
    } else if (result) {
      kept.push({ line: text.slice(0, start).split(LINE_BREAK).length, text: comment, ...result });
    }
  }
  return { bytes: encode(pieces.join('') + text.slice(copied)), rewritten: pieces.length, kept };
}

/**
 * Gives ESLint's comment, why there is none, or `undefined` if this one is not for TSLint.
 *
 * @param disabled The TSLint rules that earlier comments have switched off by name. It is brought up to date.
 */
function translate(
  comment: string,
  targetsOf: TargetsOf,
  disabled: Set<string>,
): string | { reason: string } | undefined {
  const isBlock = comment.startsWith('/*');
  const [, action, scope = '', separator, list = ''] = DIRECTIVE.exec(isBlock ? comment.slice(0, -2) : comment) ?? [];
  if (!action) return undefined;
  if (action === 'enable' && scope) return { reason: 'ESLint cannot enable a rule for one line' };

  const words = list.split(/[\s,]+/).filter(Boolean);
  const isForAll = words.includes('all') || (words.length === 0 && separator !== ':');
  if (action === 'enable') for (const word of isForAll ? [...disabled] : words) disabled.delete(word);
  else if (!scope) for (const word of words) disabled.add(word);

  const named = isForAll ? [] : [...new Set(words.flatMap(targetsOf))];
  // Several TSLint rules may have become one, which stays off for as long as any of them is.
  const held = action === 'enable' ? [...disabled].flatMap(targetsOf) : [];
  const targets = named.filter(target => !held.includes(target));
  // Without a list, ESLint's comment would be about every rule.
  if (!isForAll && targets.length === 0)
    return {
      reason:
        named.length > 0 ? `${named.join(', ')} must stay off for another rule` : 'the new config has no rule for it',
    };

  const otherWords = words.filter(word => word !== 'all' && word !== '--' && targetsOf(word).length === 0).join(' ');
  const directive = [`eslint-${action}${scope}`, targets.join(', '), otherWords && `-- ${otherWords}`]
    .filter(Boolean)
    .join(' ');
  if (!isBlock && scope) return `// ${directive}`;
  // A line break in a comment can stand for a semicolon, and the lines after it must keep their numbers.
  const lineBreaks = comment.match(LINE_BREAK)?.join('') ?? '';
  return `/* ${directive.replaceAll('*/', '* /')}${scope === '-line' ? ` */${lineBreaks}` : `${lineBreaks} */`}`;
}
