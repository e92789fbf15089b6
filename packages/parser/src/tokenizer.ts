import { endOfName, endOfString, isDigit, isNamePart, isSpace } from './characters';
import type { Lines } from './lines';
import type { Token } from './syntax';
import { Hint, type TokenHints } from './token-hints';

const RESERVED =
  'break case catch class const continue debugger default delete do else enum export extends finally for function if ' +
  'import in instanceof new return super switch this throw try typeof var void while with ' +
  'implements interface let package private protected public static yield';

const TYPE_OF_WORD = new Map([
  ...RESERVED.split(' ').map(word => [word, 'Keyword'] as const),
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['null', 'Null'],
]);

const NUMBER = /0[box][\da-f_]*n?|[\d_]*\.?[\d_]*(?:e[+-]?[\d_]+)?n?/iy;
const ANGLE_OPERATOR = /(?:<<|>>>?|[<>])=?/y;
const PUNCTUATOR = /\.\.\.|\?\.(?!\d)|=>|[=!]==|\+\+|--|(?:\*\*|&&|\|\||\?\?)=?|[-+*/%&|^=!]=|[^]/y;
/** These are never the start of a longer token. */
const STANDS_ALONE = new Set(Array.from('(){}[],;:<>', character => character.charCodeAt(0)));

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Splits code that has parsed into the tokens that typescript-eslint's parser gives. */
export function tokenize(
  text: string,
  comments: readonly Token[],
  { flags, spans }: TokenHints,
  lines: Lines,
): Token[] {
  const tokens: Token[] = [];
  let nextComment = 0;
  let commentStart = comments[0]?.range[0] ?? -1;
  let isAngleOperatorNext = false;
  let start = text.startsWith('#!') ? endOf(/.*/y, text, 0) : 0;

  while (start < text.length) {
    const code = text.charCodeAt(start);
    const hint = flags[start] as number;
    if (hint & Hint.AngleOperator) isAngleOperatorNext = true;
    const span = hint & Hint.Span ? spans.get(start) : undefined;
    if (!span && isSpace(code)) {
      start++;
      continue;
    }
    if (start === commentStart) {
      start = (comments[nextComment++] as Token).range[1];
      commentStart = comments[nextComment]?.range[0] ?? -1;
      continue;
    }

    let type: string | undefined = 'Punctuator';
    let end = start + 1;
    if (span) ({ type, end } = span);
    else if (isAngleOperatorNext && (code === 60 || code === 62)) {
      end = endOf(ANGLE_OPERATOR, text, start);
      isAngleOperatorNext = false;
    } else if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(start + 1)))) {
      type = 'Numeric';
      end = endOf(NUMBER, text, start);
    } else if (isNamePart(code)) {
      type = hint & Hint.JsxName ? 'JSXIdentifier' : hint & Hint.Name ? 'Identifier' : undefined;
      end = endOfName(text, start);
    } else if (code === 34 || code === 39) {
      type = 'String';
      end = Math.max(end, endOfString(text, start));
    } else if (code === 35) {
      type = 'PrivateIdentifier';
      end = endOfName(text, start + 1);
    } else if (!STANDS_ALONE.has(code)) end = endOf(PUNCTUATOR, text, start);

    const value = text.slice(type === 'PrivateIdentifier' ? start + 1 : start, end);
    type ??= TYPE_OF_WORD.get(value) ?? 'Identifier';
    const token: Token = { type, loc: lines.location(start, end), range: [start, end], value };
    if (type === 'RegularExpression') {
      const slash = value.lastIndexOf('/');
      token.regex = { flags: value.slice(slash + 1), pattern: value.slice(1, slash) };
    }
    tokens.push(token);
    start = end;
  }
  return tokens;
}
