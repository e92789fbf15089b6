import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { ESLint } from 'eslint';

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams. */
  readonly output: string;
}

/** What the tools that started the tests have set, and a user's shell would not have. */
const INHERITED =
  /^(?:npm_|NX_|PNPM_|VITEST|NODE_PATH$|INIT_CWD$|FORCE_COLOR$|CI$)(?!config_(?:registry|cache|userconfig)$)/;

/** Runs a command as a user would. It returns once every process that holds the command's output has ended. */
export function run(cwd: string, [command = '', ...args]: readonly string[], env: NodeJS.ProcessEnv = {}): Outcome {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(own), NO_COLOR: '1', NX_DAEMON: 'false', NX_NO_CLOUD: 'true', ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 400_000,
  });
  if (error) throw error;
  return { status, stdout, stderr, output: stdout + stderr };
}

/** `file:line rule` for each report in the output of `--format json`. */
export function reportsIn({ stdout, output }: Outcome): string[] {
  if (!stdout.startsWith('[')) throw new Error(`The command gave no results:\n${output}`);
  return (JSON.parse(stdout) as ESLint.LintResult[])
    .flatMap(({ filePath, messages }) =>
      messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
    )
    .sort();
}
