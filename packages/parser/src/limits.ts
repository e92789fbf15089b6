import { endOfName, endOfString, isLineEnd, isNamePart, isSpace } from './characters';

/** Past these, Node's heap or stack would run out: in the parser, in scope analysis or in ESLint. */
export const LIMITS = { characters: 20_000_000, tokens: 5_000_000, depth: 2_500 };

export interface Estimate {
  readonly tokens: number;
  /** No less than the depth that a parser recurses to, and usually several times that. */
  readonly depth: number;
  /** Where the estimate of depth first passed the limit. */
  readonly deepAt: number;
}

interface Level {
  /** Tokens since the last separator. Each can add one level to the tree. */
  run: number;
  /** What nests across commas or lines: `if`, `else`, loops, and `<`. */
  open: number;
  readonly isTemplate: boolean;
}

const NESTS_STATEMENT = /^(?:if|else|for|while|with|do)$/;
const TAKES_OPERAND =
  /^(?:return|typeof|void|delete|new|await|yield|throw|case|in|of|instanceof|as|satisfies|keyof|readonly|extends|else|do)$/;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const TEMPLATE_STOP = /\\[^]|`|\$\{/g;

/**
 * Sizes code up without parsing it, because oxc-parser recurses on the native stack, and too deep a file ends the
 * process.
 */
export function estimate(text: string, hasJsx: boolean): Estimate {
  const outer: Level[] = [];
  let level: Level = { run: 0, open: 0, isTemplate: false };
  /** The sum over the outer levels. */
  let base = 0;
  let [tokens, depth, deepAt] = [0, 0, 0];
  let previous: 'value' | 'semicolon' | 'operator' = 'operator';
  let isNewLine = false;
  /** Tags that are open. Their text can hold any separator. */
  let tags = 0;

  const enter = (isTemplate: boolean): void => {
    outer.push(level);
    base += level.run + level.open;
    level = { run: 0, open: 0, isTemplate };
    previous = 'operator';
  };
  const leave = (): void => {
    const parent = outer.pop();
    if (parent) base -= (level = parent).run + parent.open;
    previous = 'value';
  };
  const skipTemplateText = (from: number): number => {
    TEMPLATE_STOP.lastIndex = from;
    for (let stop = TEMPLATE_STOP.exec(text); stop; stop = TEMPLATE_STOP.exec(text)) {
      if (stop[0] === '${') enter(true);
      if (!stop[0].startsWith('\\')) return TEMPLATE_STOP.lastIndex;
    }
    return text.length;
  };

  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      isNewLine ||= isLineEnd(code);
      at++;
      continue;
    }
    const next = text.charCodeAt(at + 1);
    if (code === 47 && (next === 47 || next === 42)) {
      at = endOfComment(text, at);
      continue;
    }

    let end = at + 1;
    const after: string = previous;
    previous = 'operator';
    if (isNamePart(code)) {
      end = endOfName(text, at);
      const word = end - at > 10 ? '' : text.slice(at, end);
      const takesOperand = TAKES_OPERAND.test(word);
      if (after === 'semicolon' && word !== 'else') level.open = 0;
      if (after === 'value' && isNewLine && !takesOperand) level.run = 0;
      if (NESTS_STATEMENT.test(word)) level.open++;
      if (!takesOperand) previous = 'value';
    } else if (code === 34 || code === 39) {
      end = Math.max(end, endOfString(text, at));
      previous = 'value';
    } else if (code === 96) {
      previous = 'value';
      end = skipTemplateText(end);
    } else if (code === 40 || code === 91 || code === 123) {
      level.run++;
      enter(false);
    } else if (code === 41 || code === 93 || code === 125) {
      const { isTemplate } = level;
      leave();
      if (isTemplate) end = skipTemplateText(end);
    } else if (code === 44 || code === 59) {
      level.run = 0;
      if (code === 59) previous = 'semicolon';
    } else if (code === 60) {
      if (hasJsx) tags += next === 47 ? -1 : 1;
      else level.open++;
    } else if (code === 47 && hasJsx && next === 62) tags--;
    else if (code === 62 && !hasJsx && text.charCodeAt(at - 1) !== 61) level.open = Math.max(0, level.open - 1);
    else if (code === 47 && after !== 'value' && text.charCodeAt(at - 1) !== 60) {
      REGEX.lastIndex = at;
      if (REGEX.test(text)) [end, previous] = [REGEX.lastIndex, 'value'];
    }

    tokens++;
    const here = base + ++level.run + level.open + (tags = Math.max(0, tags));
    if (here > depth && depth <= LIMITS.depth) deepAt = at;
    depth = Math.max(depth, here);
    isNewLine = false;
    at = end;
  }
  return { tokens, depth, deepAt };
}

function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '*') return (text.indexOf('*/', start + 2) + 1 || text.length) + 1;
  let at = start + 2;
  while (at < text.length && !isLineEnd(text.charCodeAt(at))) at++;
  return at;
}
