const LONGEST = 320;
const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`| => | \| | (?:extends|is|in|as|=|\?|:) |\??: |[,;] ?|\.\.\.|\{ | \}|[\w$]+|[^]/g;
const OPENER = /^(?:[([{<]|\{ )$/;
const CLOSER = /^(?:[)\]}>]| \})$/;
const SEPARATOR = /^(?: .+ |\??: |[,;] ?|\.\.\.)$/;

/** What has been read of one pair of brackets: finished text, then the members of the union that is being read. */
interface Level {
  text: string;
  members: string[];
  current: string;
}

function byText(one: string, other: string): number {
  const rank = (text: string): number => ['null', 'undefined'].indexOf(text);
  return rank(one) - rank(other) || (one < other ? -1 : Number(one > other));
}

function finish({ text, members, current }: Level): string {
  return text + [...members, current].sort(byText).join(' | ');
}

/**
 * Sorts the members of each union in a printed type, and only then shortens it. A compiler may list them in the order in
 * which it first met them, which depends on the files that were linted before.
 */
export function withSortedUnions(printed: string): string {
  const start = (text: string): Level => ({ text, members: [], current: '' });
  const outer: Level[] = [];
  let level = start('');
  for (const [token] of printed.matchAll(TOKEN)) {
    const parent = CLOSER.test(token) ? outer.pop() : undefined;
    if (parent) {
      parent.current += finish(level) + token;
      level = parent;
    } else if (OPENER.test(token)) {
      outer.push(level);
      level = start(token);
    } else if (token === ' | ') {
      level.members.push(level.current);
      level.current = '';
    } else if (SEPARATOR.test(token)) {
      level = start(finish(level) + token);
    } else {
      level.current += token;
    }
  }
  const whole = [...outer, level].map(finish).join('');
  return whole.length > LONGEST ? `${whole.slice(0, LONGEST)}...` : whole;
}
