import { forgetTypes } from '../cache/tokens';
import { optionErrorsOf } from '../engines/config-errors';
import type { Diagnostic } from '../engines/diagnostics';
import type { ProgramSpec } from '../engines/engine';
import { isSourceFile } from '../paths';
import { rememberCheck } from './head-start';
import type { Binding } from './linted-file';
import { perFile } from './per-file';
import { lintedFileOf, type RuleContextLike, runDeclaredWarmUps } from './type-services';

const checkedIn = perFile((context: RuleContextLike): Pick<Binding, 'checking'> => {
  const file = lintedFileOf(context);
  return { checking: isSourceFile(file.path) ? file.bindForChecking().checking : undefined };
});

/**
 * The errors that `tsc --noEmit` prints for the linted file, on either engine. A file that no tsconfig holds has none,
 * and neither has a component. Ask before any type is asked for, as in a `Program` listener: the order in which the
 * compiler meets circular types decides where it reports them.
 *
 * @example
 * return { Program() { for (const { code, message, loc } of getDiagnostics(context)) console.log(code, message, loc); } };
 */
export function getDiagnostics(context: RuleContextLike): readonly Diagnostic[] {
  const { checking } = checkedIn(context);
  if (!checking) return [];
  rememberCheck(lintedFileOf(context).path, checking.diagnoser);
  // The rules' warm-ups can begin while another process is checking the file.
  if (checking.diagnoser.start) runDeclaredWarmUps(context);
  return checking.diagnoser.ofFile(checking.file);
}

/** The file that each project's own errors are given to. A change of its config or of its files makes a new spec. */
const carriers = new WeakMap<ProgramSpec, string>();

/**
 * The errors of the linted file's project as a whole, such as a wrong option or a missing entry of `types`. Only the first
 * file of the project that asks gets them, each time that it is linted.
 */
export function getProjectDiagnostics(context: RuleContextLike): readonly Diagnostic[] {
  const { checking } = checkedIn(context);
  if (!checking) return [];
  const { spec, file, configFile, diagnoser } = checking;
  if ((carriers.get(spec) ?? file) !== file) return [];
  carriers.set(spec, file);
  const errors = [...optionErrorsOf(configFile), ...diagnoser.ofProject()];
  // Another file may be the first in the next run, and the errors would then stand twice.
  if (errors.length > 0) forgetTypes(lintedFileOf(context).path);
  return errors;
}

/**
 * The `ts.SemanticDiagnosticsBuilderProgram` of the linted file's project, renewed from the last one after each edit.
 * `undefined` on the native engine, and where `getDiagnostics` gives nothing.
 */
export function getBuilderProgram(context: RuleContextLike): object | undefined {
  return checkedIn(context).checking?.diagnoser.builder?.();
}
