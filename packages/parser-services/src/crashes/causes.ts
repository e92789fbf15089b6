import type { Linter } from 'eslint';
import { CompilerCrash } from '../errors';

/** What ESLint adds to an error that passes through it. */
interface LintError extends Error {
  readonly ruleId?: string;
  readonly currentNode?: { readonly loc?: { readonly start: { readonly line: number; readonly column: number } } };
}

const IN_CLASSIC_COMPILER = /[\\/]typescript\.js:\d/;
const WAY_OUT = 'add the file to `ignores` in the ESLint config.';

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

/** Whether a checker may have been broken off in the middle of its work. */
export function isCompilerFailure(error: unknown): boolean {
  if (error instanceof CompilerCrash || isStackOverflow(error)) return true;
  return error instanceof Error && IN_CLASSIC_COMPILER.test(error.stack ?? '');
}

/** Whether the cause lies in the config or the install, and so is the same for other files. It is to end the run. */
export function isSetupFault(error: unknown): boolean {
  if (!(error instanceof Error)) return true;
  if (error.name === 'TypewardError' || error.name === 'SpecifierError' || 'messageTemplate' in error) return true;
  // Only what a listener throws gets the name of its rule.
  return (error as LintError).ruleId === undefined;
}

export function messageFor(thrown: unknown): Linter.LintMessage {
  const error: LintError = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { line, column } = error.currentNode?.loc?.start ?? { line: 1, column: 0 };
  const message = `This file was not linted: ${causeOf(error)}`;
  return { ruleId: null, fatal: true, severity: 2, message, line, column: column + 1 };
}

function causeOf(error: LintError): string {
  const [, loading, text = ''] = /^(?:Error while loading rule '(.*?)': )?(.*)/.exec(error.message) ?? [];
  if (error instanceof CompilerCrash) return text;
  const rule = error.ruleId ?? loading;
  const isInCompiler = IN_CLASSIC_COMPILER.test(error.stack ?? '') || /\bpanic\b/.test(text);
  const inRule = rule === undefined ? 'ESLint' : `the rule ${rule}`;
  const culprit = isInCompiler ? `TypeScript${rule === undefined ? '' : `, asked by ${inRule},`}` : inRule;
  if (isStackOverflow(error)) {
    return (
      `${culprit} overflowed the stack, on code that is nested too deeply or a type that refers to itself without end. ` +
      `Split the code up or simplify the type, or ${WAY_OUT}`
    );
  }
  const place = /^\s+(at .*)/m.exec(error.stack ?? '')?.[1];
  return (
    `${culprit} failed with "${error.name}: ${text}"${place === undefined ? '' : ` ${place}`}. ` +
    `Report that to its authors, with the output of DEBUG=typeward:program. Until then, switch the rule off, or ${WAY_OUT}`
  );
}
