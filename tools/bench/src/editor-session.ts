/*
 * A process that lints as an editor does: one ESLint for the open project, and unsaved text. It runs in the
 * benchmark's folder.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type * as eslint from 'eslint';
import { memoryOfTree } from './measure';

export interface Session {
  /** Each is opened for one lint, and the last stays open. */
  readonly projects: readonly { readonly folder: string; readonly config: string }[];
  readonly file: string;
  readonly lints: number;
  /** How often memory is measured, at even steps. */
  readonly samples: number;
}

export interface SessionResult {
  readonly milliseconds: number[];
  readonly megabytes: number[];
}

type Lint = (edit: number) => Promise<eslint.ESLint.LintResult[]>;

function memoryInUse(): number {
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const children = memoryOfTree(process.pid, 'VmRSS').slice(1);
  return children.reduce((sum, [, megabytes]) => sum + megabytes, (heapUsed + arrayBuffers) / 2 ** 20);
}

async function main({ projects, file, lints, samples }: Session): Promise<void> {
  const { ESLint } = createRequire(path.resolve('package.json'))('eslint') as typeof eslint;
  const open = ({ folder, config }: Session['projects'][number]): Lint => {
    const linter = new ESLint({ cwd: folder, overrideConfigFile: config, allowInlineConfig: false });
    const text = fs.readFileSync(path.join(folder, file), 'utf8');
    return (edit: number) => linter.lintText(`${text}\nvoid 0${' '.repeat(edit)};\n`, { filePath: file });
  };
  let current: Lint | undefined;
  const result: SessionResult = { milliseconds: [], megabytes: [] };
  for (let lint = 1; lint <= lints; lint++) {
    const next = projects[lint - 1];
    if (next) current = open(next);
    const start = performance.now();
    const [report] = (await current?.(lint)) ?? [];
    result.milliseconds.push(performance.now() - start);
    if (report?.fatalErrorCount !== 0) throw new Error(`${file} was not linted: ${report?.messages[0]?.message}`);
    if (samples > 0 && lint % (lints / samples) === 0) result.megabytes.push(memoryInUse());
    await setImmediate();
  }
  console.log(JSON.stringify(result));
}

if (require.main === module) void main(JSON.parse(process.argv[2] ?? '') as Session);
