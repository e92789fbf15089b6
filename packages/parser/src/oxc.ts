import type * as oxc from 'oxc-parser';
import { estimate, LIMITS } from './limits';
import { isRefused } from './oxc-errors';
import { loadOxc } from './oxc-loading';
import { ParseError } from './parse-error';
import { repairFor } from './repairs';
import type { OxcNode } from './syntax';
import { trialParse } from './trial-parse';

export type Language = NonNullable<oxc.ParserOptions['lang']>;

export interface OxcTree {
  readonly program: OxcNode;
  readonly comments: readonly oxc.Comment[];
}

const number = (value: number): string => value.toLocaleString('en');
const WAY_OUT = 'Split it up, or add the file to `ignores` in the ESLint config.';

export function tooDeep(text: string, offset: number): ParseError {
  return new ParseError(`This code is nested more than ${number(LIMITS.depth)} levels deep. ${WAY_OUT}`, text, offset);
}

/** Tries each language in turn, and throws the error of the one that got furthest. */
export function parseWithOxc(text: string, languages: readonly Language[]): OxcTree {
  const tooLarge = (limit: string): ParseError =>
    new ParseError(`This file has more than ${limit}. ${WAY_OUT}`, text, 0);
  if (text.length > LIMITS.characters) throw tooLarge(`${number(LIMITS.characters)} characters`);
  const { tokens, depth, deepAt } = estimate(
    text,
    languages.some(language => language.endsWith('x')),
  );
  if (tokens > LIMITS.tokens) throw tooLarge(`${number(LIMITS.tokens)} tokens`);

  let furthest: ParseError | undefined;
  for (const lang of languages) {
    // As a module, since TypeScript accepts `import` and top-level `await` in any file.
    const options: oxc.ParserOptions = { lang, sourceType: 'module', astType: 'ts', preserveParens: false };
    const trial = depth > LIMITS.depth ? trialParse(text, options) : undefined;
    if (trial && trial.depth > LIMITS.depth) throw tooDeep(text, deepAt);
    const result = trial?.fatal
      ? new ParseError(trial.fatal.message, text, trial.fatal.offset)
      : parseOnce(text, options);
    if (!(result instanceof ParseError)) return result;
    if (!furthest || result.index > furthest.index) furthest = result;
  }
  throw furthest as ParseError;
}

const MOST_REPAIRS = 20;

function parseOnce(text: string, options: oxc.ParserOptions, repairs = 0): OxcTree | ParseError {
  const { program, comments, errors } = loadOxc().parse(text, options);
  const hasGivenUp = program.body.length === 0;
  const error = errors.find(({ message }) => isRefused(message)) ?? (hasGivenUp ? errors.at(-1) : undefined);
  if (!error) return { program: program as unknown as OxcNode, comments };

  for (const { message, labels } of repairs < MOST_REPAIRS ? errors : []) {
    const repair = labels[0] && repairFor(message, text, labels[0]);
    if (!repair) continue;
    const tree = parseOnce(repair.text, options, repairs + 1);
    const parsePart = (part: string): OxcNode | undefined =>
      (parseOnce(part, options, MOST_REPAIRS) as Partial<OxcTree>).program;
    if (!(tree instanceof ParseError) && repair.mend(tree.program, parsePart)) return tree;
    break;
  }
  return new ParseError(error.message, text, error.labels[0]?.start ?? 0);
}
