/*
 * Without a classic compiler, `program` is null. A rule that cannot do without one then throws an error of its own, which
 * ESLint prints with the rule's name. That error knows nothing of the cause, and no parser can catch it, so the cause
 * follows it as the process ends.
 */
const ESLINT_FAILED = 2;

let lastFile: string | undefined;

function explain(exitCode: number): void {
  if (exitCode !== ESLINT_FAILED || lastFile === undefined) return;
  process.stderr.write(
    `typeward: The rules of other plugins got no ts.Program for ${lastFile}, since only TypeScript 5.4 to 6.0 has one. ` +
      'If the rule that is named above needs it, switch that rule off, or install both compilers: ' +
      "`npm install --save-dev typescript@6 @typescript/native@npm:typescript@7`, with `engine: 'native'` in parserOptions.\n",
  );
}

/** Whether a rule has found no `program` for the file that is being linted. */
export function lacksProgram(): boolean {
  return lastFile !== undefined;
}

/** @param file The file whose `program` was found to be null, or `undefined` once another is parsed. */
export function noteMissingProgram(file: string | undefined): void {
  if (file === lastFile) return;
  process.off('exit', explain);
  if (file !== undefined) process.on('exit', explain);
  lastFile = file;
}
