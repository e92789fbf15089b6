import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

export interface Plan {
  readonly corpora: readonly string[];
  readonly presets: readonly string[];
  readonly engines: readonly string[];
  readonly rounds: number;
}

export interface Command {
  /** For Node. */
  readonly args: readonly string[];
  readonly cwd: string;
  /** Those of a run that worked. A linter exits with 1 when it has reports. */
  readonly exitCodes?: readonly number[];
}

export interface Measurement {
  readonly seconds: number;
  /** The sum of the peak resident sizes of the process and all below it. `NaN` where there is no `/proc`. */
  readonly megabytes: number;
  /** The share of `megabytes` that is below the process. */
  readonly childMegabytes: number;
  /** The processor time of all their threads. */
  readonly cpuSeconds: number;
  readonly stdout: string;
}

function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** A field of `/proc/<pid>/status`, in megabytes, for a process and each below it. */
export function memoryOfTree(pid: number, field: 'VmHWM' | 'VmRSS'): [pid: number, megabytes: number][] {
  const kilobytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readProc(`${pid}/status`))?.[1];
  if (kilobytes === undefined) return [];
  const children = readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean);
  return [[pid, Number(kilobytes) / 1024], ...children.flatMap(child => memoryOfTree(Number(child), field))];
}

function cpuSecondsOf(pid: number): number {
  // Fields 14 and 15 are the user and the system time, in hundredths of a second. The second field is the name.
  const [user = 0, system = 0] = readProc(`${pid}/stat`).replace(/.*\) /, '').split(' ').slice(11, 13).map(Number);
  return (user + system) / 100;
}

function total(values: Iterable<number>): number {
  const all = [...values];
  return all.length > 0 ? all.reduce((sum, value) => sum + value) : NaN;
}

export async function measure({ args, cwd, exitCodes = [0, 1] }: Command): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const chunks: Buffer[] = [];
  child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
  const peaks = new Map<number, number>();
  const cpuTimes = new Map<number, number>();
  const poll = setInterval(() => {
    for (const [pid, megabytes] of memoryOfTree(child.pid ?? 0, 'VmHWM')) {
      peaks.set(pid, megabytes);
      cpuTimes.set(pid, Math.max(cpuTimes.get(pid) ?? 0, cpuSecondsOf(pid)));
    }
  }, 25);
  const [code] = (await once(child, 'close')) as [number | null];
  const seconds = (performance.now() - start) / 1000;
  clearInterval(poll);
  if (code === null || !exitCodes.includes(code))
    throw new Error(`node ${args.join(' ')} ended with ${code} in ${cwd}.`);
  const megabytes = total(peaks.values());
  const childMegabytes = megabytes - (peaks.get(child.pid ?? 0) ?? 0);
  const cpuSeconds = total(cpuTimes.values());
  return { seconds, megabytes, childMegabytes, cpuSeconds, stdout: Buffer.concat(chunks).toString() };
}

export function runners(commands: Record<string, Command>): Record<string, () => Promise<Measurement>> {
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, () => measure(command)]));
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.ceil(values.length * share) - 1] ?? NaN;
}

/** Runs the contenders in turn, round after round, and gives the medians of each with its last output. */
export async function race(
  contenders: Record<string, () => Promise<Measurement>>,
  rounds: number,
): Promise<Record<string, Measurement>> {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, results: [] as Measurement[] }));
  for (let round = 0; round < rounds; round++) for (const { run, results } of entries) results.push(await run());
  return Object.fromEntries(
    entries.map(({ name, results }) => {
      const median = (key: Exclude<keyof Measurement, 'stdout'>): number =>
        percentile(
          results.map(result => result[key]),
          0.5,
        );
      return [
        name,
        {
          seconds: median('seconds'),
          megabytes: median('megabytes'),
          childMegabytes: median('childMegabytes'),
          cpuSeconds: median('cpuSeconds'),
          stdout: results.at(-1)?.stdout ?? '',
        },
      ];
    }),
  );
}

export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

export const ratio = (first: number, second: number): string => `${(first / second).toFixed(2)}×`;
