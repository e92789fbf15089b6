import { TypewardError } from '../errors';

export interface ConfigProblem {
  readonly code: number;
  readonly text: string;
  readonly file: string | undefined;
  /** Counted from zero. */
  readonly position: { readonly line: number; readonly character: number } | undefined;
}

/** A tsconfig that lists no file is sound: it may hold only references, or options for files outside it. */
const NO_INPUTS = new Set([18002, 18003]);

export function throwIfBroken(configFile: string, text: string | undefined, problems: readonly ConfigProblem[]): void {
  const problem = problems.find(({ code }) => !NO_INPUTS.has(code));
  if (!problem) return;
  const file = problem.file ?? configFile;
  // The compilers give no position for an `extends` that is missing or circular.
  const { line, character } = problem.position ?? positionOf('"extends"', file === configFile ? text : undefined);
  const extended = file === configFile ? '' : ` (read for ${configFile})`;
  throw new TypewardError(
    `${file}:${line + 1}:${character + 1}${extended}: ${problem.text} (TS${problem.code}) ` +
      'The files of this project have no types until that is mended.',
  );
}

/** Neither compiler says which config has the reference, and TypeScript 7 passes over it in silence. */
export function missingReference(configFile: string, text: string | undefined, reference: string): TypewardError {
  const { line, character } = positionOf('"references"', text);
  return new TypewardError(
    `${configFile}:${line + 1}:${character + 1}: It references ${reference}, which does not exist. ` +
      'The files of this project have no types until that path is mended or removed.',
  );
}

function positionOf(key: string, text = ''): { line: number; character: number } {
  const lines = text.slice(0, Math.max(0, text.indexOf(key))).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}
