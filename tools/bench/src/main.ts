/*
 *   npm run bench -- [part…] [--corpus rxjs] [--preset strictTypeChecked] [--rounds 5] [--engine native]
 *
 * Without a part, it runs all that measure. `trees` and `foreign-rules` compare the two parsers, `type-errors` compares
 * with `tsc`, `precision` prints reports to be labelled, and those run when named. `--engine` is for the parts about type
 * errors.
 */
import os from 'node:os';
import { parseArgs } from 'node:util';
import { cached } from './cached';
import { cold, promiseRules, untyped } from './cold';
import { PRESETS } from './contenders';
import { install, TIMED_CORPORA } from './corpora';
import { growth, startup } from './growth';
import { editor, memory } from './long-lived';
import type { Plan } from './measure';
import { naming } from './naming';
import { precision } from './precision';
import { profile } from './profile';
import { cachedTypeCheck, typeCheck, typeErrors } from './type-check';

type Part = (plan: Plan) => Promise<void>;

const MEASURING: Record<string, Part> = {
  cold,
  untyped,
  'promise-rules': promiseRules,
  cached,
  editor,
  startup,
  growth,
  memory,
  naming,
  profile,
  'type-check': typeCheck,
  'cached-type-check': cachedTypeCheck,
};
const COMPARING: Record<string, Part> = {
  'type-errors': typeErrors,
  precision,
  trees: async plan => (await import('./drop-in')).trees(plan),
  'foreign-rules': async plan => (await import('./drop-in')).foreignRules(plan),
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      corpus: { type: 'string', multiple: true, default: Object.keys(TIMED_CORPORA) },
      preset: { type: 'string', multiple: true, default: PRESETS },
      engine: { type: 'string', multiple: true, default: ['classic', 'native'] },
      rounds: { type: 'string', default: '3' },
    },
  });
  const parts = { ...MEASURING, ...COMPARING };
  const unknown = positionals.find(name => !parts[name]);
  if (unknown) throw new Error(`The benchmark has no part ${unknown}. It has ${Object.keys(parts).join(', ')}.`);
  install();
  const gigabytes = Math.round(os.totalmem() / 2 ** 30);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${gigabytes} GB, ${os.type()}, Node ${process.version}`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURING)) {
    await parts[name]?.({
      corpora: values.corpus,
      presets: values.preset,
      engines: values.engine,
      rounds: Number(values.rounds),
    });
  }
}

void main();
