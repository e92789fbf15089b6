import fs from 'node:fs';
import path from 'node:path';
import { type Plan, runners } from './cold';
import { eslintCommand, oxlintCommand, positionsIn, SETUPS } from './contenders';
import { BENCH, corpusFolder } from './corpora';
import { measure, type Measurement, printTable, race } from './measure';

/** A module that most of effect imports, and the start of a body in it whose function declares its return type. */
export const EDITED = 'src/Function.ts';
export const BODY = /(?<=^export function pipe\(\n {2}a: unknown,[^)]*\): unknown \{)/m;

export async function cached({ rounds }: Plan): Promise<void> {
  const folder = corpusFolder('effect');
  const file = path.join(folder, EDITED);
  const original = fs.readFileSync(file, 'utf8');
  if (!BODY.test(original)) throw new Error(`${EDITED} has no body to edit.`);
  const contenders = runners({
    oxlint: oxlintCommand(folder),
    'peer, project': eslintCommand(folder, 'peer, project', SETUPS['peer, project']),
  });
  let edits = 0;
  for (const engine of ['classic', 'native'] as const) {
    const plain = eslintCommand(folder, engine, SETUPS[engine]);
    const command = eslintCommand(folder, `${engine} cached`, { ...SETUPS[engine], cache: true });
    const after = (prepare: () => void) => (): Promise<Measurement> => (prepare(), measure(command));
    Object.assign(contenders, {
      [`${engine}, no cache`]: () => measure(plain),
      [`${engine}, first cached run`]: after(() =>
        fs.rmSync(path.join(BENCH, 'node_modules/.cache'), { recursive: true, force: true }),
      ),
      [`${engine}, nothing changed`]: () => measure(command),
      [`${engine}, one body edited`]: after(() => fs.writeFileSync(file, original.replace(BODY, ` void ${++edits};`))),
    });
  }
  try {
    const rows = Object.entries(await race(contenders, rounds)).map(([name, { seconds, stdout }]) => [
      name,
      `${seconds.toFixed(2)} s`,
      `${positionsIn(stdout, folder).length}`,
    ]);
    printTable('With the cache: effect', ['Run', 'Time', 'Reports'], rows);
  } finally {
    fs.writeFileSync(file, original);
  }
}
