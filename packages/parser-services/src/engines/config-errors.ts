import { TypewardError } from '../errors';
import { warnOnce } from '../warnings';
import type { Diagnostic } from './diagnostics';

export interface ConfigProblem {
  readonly code: number;
  readonly text: string;
  readonly file: string | undefined;
  /** Counted from zero. */
  readonly position: { readonly line: number; readonly character: number } | undefined;
}

/** A tsconfig that lists no file is sound: it may hold only references, or options for files outside it. */
const NO_INPUTS = new Set([18002, 18003]);

/** An option that is unknown, misplaced or has a wrong value. The compiler leaves it out, and makes a program. */
const OF_ONE_OPTION = new Set([5023, 5024, 5025, 5078, 5079, 6046, 6064, 6114, 6230, 6258, 6266, 17010, 17018]);

/** A tsconfig that cannot be read, so that neither its files nor its options are known. */
export class ConfigError extends TypewardError {}

const optionErrors = new Map<string | undefined, readonly Diagnostic[]>();

/** The options that were left out when the config was last read. */
export function optionErrorsOf(configFile: string | undefined): readonly Diagnostic[] {
  return optionErrors.get(configFile) ?? [];
}

/** Throws if the config is of no use, and warns of its other problems. */
export function reportProblems(configFile: string, text: string | undefined, problems: readonly ConfigProblem[]): void {
  const describe = (problem: ConfigProblem, suffix = ''): string => {
    const file = problem.file ?? configFile;
    // The compilers give no position for an `extends` that is missing or circular.
    const { line, character } = problem.position ?? positionOf('"extends"', file === configFile ? text : undefined);
    return `${file}:${line + 1}:${character + 1}${file === configFile ? '' : suffix}: ${problem.text} (TS${problem.code})`;
  };
  const real = problems.filter(({ code }) => !NO_INPUTS.has(code));
  const fatal = real.find(problem => !OF_ONE_OPTION.has(problem.code) || problem.text.includes("'extends'"));
  if (fatal) {
    const place = describe(fatal, ` (read for ${configFile})`);
    throw new ConfigError(`${place} The files of this project have no types until that is mended.`);
  }
  optionErrors.set(
    configFile,
    real.map(({ code, text: message }) => ({ code, message, loc: undefined })),
  );
  for (const problem of real) warnOnce(`${describe(problem)} The option is left out until it is mended or removed.`);
}

/** Neither compiler says which config has the reference, and TypeScript 7 passes over it in silence. */
export function missingReference(configFile: string, text: string | undefined, reference: string): string {
  const { line, character } = positionOf('"references"', text);
  return (
    `${configFile}:${line + 1}:${character + 1}: It references ${reference}, which does not exist. ` +
    'What is imported from there may have no types until that path is mended or removed.'
  );
}

function positionOf(key: string, text = ''): { line: number; character: number } {
  const lines = text.slice(0, Math.max(0, text.indexOf(key))).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}
