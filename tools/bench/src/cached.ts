import fs from 'node:fs';
import path from 'node:path';
import { eslintCommand, positionsIn, SETUPS } from './contenders';
import { BENCH, corpusFolder } from './corpora';
import { measure, type Measurement, type Plan, printTable, race, ratio, runners } from './measure';
import { oxlintCommand } from './oxlint';

/** A module that most of effect imports, and the start of a body in it whose function declares its return type. */
export const EDITED = 'src/Function.ts';
export const BODY = /(?<=^export function pipe\(\n {2}a: unknown,[^)]*\): unknown \{)/m;

/** Gives each source file a new inode and new times, as a new checkout does. */
function checkOutAgain(folder: string): void {
  const [source, copy] = [path.join(folder, 'src'), path.join(folder, 'copy')];
  fs.cpSync(source, copy, { recursive: true });
  fs.rmSync(source, { recursive: true });
  fs.renameSync(copy, source);
}

export async function cached({ presets, rounds }: Plan): Promise<void> {
  const folder = corpusFolder('effect');
  const file = path.join(folder, EDITED);
  const original = fs.readFileSync(file, 'utf8');
  if (!BODY.test(original)) throw new Error(`${EDITED} has no body to edit.`);
  let edits = 0;
  for (const preset of presets) {
    const rows: string[][] = [];
    for (const engine of ['classic', 'native'] as const) {
      const setup = { ...SETUPS[engine], preset, cache: true };
      const command = eslintCommand(folder, `${engine} cached`, setup, ['--cache-strategy', 'content']);
      const after = (prepare: () => void) => (): Promise<Measurement> => (prepare(), measure(command));
      fs.rmSync(path.join(BENCH, 'node_modules/.cache'), { recursive: true, force: true });
      const first = await measure(command);
      const results = await race(
        {
          ...runners({ oxlint: oxlintCommand(folder, preset), 'nothing changed': command }),
          'one body edited': after(() => fs.writeFileSync(file, original.replace(BODY, ` void ${++edits};`))),
          'a new checkout': after(() => checkOutAgain(folder)),
        },
        rounds,
      ).finally(() => fs.writeFileSync(file, original));
      for (const [name, { seconds, stdout }] of Object.entries({ 'first run': first, ...results })) {
        const speed = ratio(results.oxlint?.seconds ?? NaN, seconds);
        rows.push([engine, name, `${seconds.toFixed(2)} s`, speed, `${positionsIn(stdout, folder).length}`]);
      }
    }
    printTable(`With the cache, ${preset}: effect`, ['Engine', 'Run', 'Time', 'Speed to oxlint', 'Reports'], rows);
  }
}
