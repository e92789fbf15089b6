import fs from 'node:fs';
import type { Profiler } from 'node:inspector';
import path from 'node:path';
import { eslintCommand, SETUPS } from './contenders';
import { BENCH, corpusFolder } from './corpora';
import { editCorpus } from './long-lived';
import { measure, type Plan, printTable } from './measure';

const FILE = path.join(BENCH, 'node_modules/.cache/main.cpuprofile');
const FLAGS = ['--cpu-prof', `--cpu-prof-dir=${path.dirname(FILE)}`, `--cpu-prof-name=${path.basename(FILE)}`];

/**
 * Each is tested against the whole stack of a sample, with one `name url` a line and the innermost call first. The first
 * to match gets the sample.
 */
const PARTS: Readonly<Record<string, RegExp>> = {
  'Garbage collection': /^\(garbage collector\)/,
  'Loading modules': /node:internal\/modules\/(?:cjs\/loader|esm)/,
  'Checking the disk': /^findChanges /m,
  'Loading or updating the program': /^(?:createSnapshot|withEdits|readNativeConfig) /m,
  'Waiting for answers': /^(?:readSync|writeSync) node:fs\n.*syncChannel\.js$/m,
  "The compiler's client library": /^(?:.* (?:node:.*)?\n)*.*\/dist\/(?:api|ast)\//,
  'Parsing and scope analysis': /packages\/parser\//,
  // The guard against crashes is below every lint, so only the innermost call tells.
  'Rules, predicates and batching': /^(?:.* (?:node:.*)?\n)*.*packages\/(?:eslint-plugin|parser-services|type-utils)\//,
  'ESLint and Node': /^/,
};

/** The shares of the parts in the profile that was just written, or in its last milliseconds. */
function readShares(milliseconds = Infinity): string[] {
  const { nodes, samples = [], timeDeltas = [] } = JSON.parse(fs.readFileSync(FILE, 'utf8')) as Profiler.Profile;
  const stacks = new Map<number, string>();
  // A node comes before its children, which start with its stack.
  for (const { id, callFrame, children = [] } of nodes) {
    const stack = `${callFrame.functionName} ${callFrame.url}\n${stacks.get(id) ?? ''}`;
    for (const below of [id, ...children]) stacks.set(below, stack);
  }
  const patterns = Object.values(PARTS);
  const times = patterns.map(() => 0);
  let total = 0;
  for (let index = samples.length - 1; index >= 0 && total < milliseconds * 1000; index--) {
    const stack = stacks.get(samples[index] ?? 0) ?? '';
    const part = patterns.findIndex(pattern => pattern.test(stack));
    const time = timeDeltas[index] ?? 0;
    times[part] = (times[part] ?? 0) + time;
    total += time;
  }
  return times.map(time => `${Math.round((time / total) * 100)}%`);
}

/** Where the main thread's time goes on the native engine, from one run of each kind. */
export async function profile({ corpora, presets }: Plan): Promise<void> {
  const setup = { ...SETUPS.native, preset: presets.at(-1) ?? '' };
  const columns = new Map<string, string[]>();
  for (const corpus of corpora) {
    const { args, cwd } = eslintCommand(corpusFolder(corpus), 'native', setup);
    await measure({ args: [...FLAGS, ...args], cwd });
    columns.set(`Cold, ${corpus}`, readShares());
  }
  for (const corpus of corpora) {
    const relints = await editCorpus(corpus, setup, FLAGS);
    columns.set(`Editor, ${corpus}`, readShares(relints.reduce((sum, time) => sum + time)));
  }
  const rows = Object.keys(PARTS).map((part, index) => [
    part,
    ...Array.from(columns.values(), shares => shares[index] ?? ''),
  ]);
  printTable(`Profile of the native engine: ${setup.preset}`, ['Share of the main thread', ...columns.keys()], rows);
}
