/* In each pattern a `/` stands for a comment, behind which anything may follow. */
const DECLARES_ELSEWHERE = /\b(?:module\s*["'/]|global\s*[{/]|export\s*(?:\/|as\b))/;
/** A line of an example in a doc comment. No code can start with `* import a` or `* }`, and no comment ends in it. */
const EXAMPLE = /\* +(?:import [\w {},]*(?:\* as \w+ )?|\} )from ["'][\w@:./-]+["']/;
const NAMES_A_MODULE = /\b(?:from\s*["'/]|import\s*[("'/<]|defer\s*[(/]|require\s*[(/]|resolution-mode)/;
const MENTIONS = new RegExp(`(${EXAMPLE.source})|${NAMES_A_MODULE.source}`, 'g');
const STATEMENT_START = /\n(?=\/\*\*|(?:export|const|function|class|interface|type|declare) )/g;

/**
 * The start of a TypeScript file, if the rest of it is most of it, and can neither import nor declare a global. It goes by
 * the text alone, so the cut may lie within a statement, which parsing the head then shows.
 */
export function headOf(text: string): string | undefined {
  if (DECLARES_ELSEWHERE.test(text)) return undefined;
  let last = -1;
  for (const { index, 1: example } of text.matchAll(MENTIONS)) if (!example) last = index;
  // The head has to show that the file is a module.
  STATEMENT_START.lastIndex = last < 0 ? text.search(/^export /m) + 1 : last;
  const end = STATEMENT_START.exec(text)?.index;
  return end !== undefined && end < text.length / 3 ? text.slice(0, end) : undefined;
}
