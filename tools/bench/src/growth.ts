import { eslintCommand, LINTERS, PROMISE_RULES, SETUPS } from './contenders';
import { BENCH } from './corpora';
import { generateProject } from './generated';
import { type Command, type Measurement, type Plan, printTable, race, ratio, runners } from './measure';

export async function growth({ rounds }: Plan): Promise<void> {
  const shapes = {
    '200 and 2,000 files': [generateProject('files', 200, 5), generateProject('more-files', 2000, 5)],
    'one file of 6,000 and 60,000 lines': [generateProject('lines', 1, 500), generateProject('more-lines', 1, 5000)],
  };
  const rows: string[][] = [];
  for (const [shape, folders] of Object.entries(shapes)) {
    for (const engine of ['classic', 'native'] as const) {
      const commands = Object.fromEntries(
        folders.map(folder => [folder, eslintCommand(folder, engine, { ...SETUPS[engine], rules: PROMISE_RULES })]),
      );
      const [small, large] = Object.values(await race(runners(commands), rounds)) as [Measurement, Measurement];
      const both = (key: 'seconds' | 'megabytes', digits: number): string =>
        `${small[key].toFixed(digits)} → ${large[key].toFixed(digits)} (${ratio(large[key], small[key])})`;
      rows.push([shape, engine, both('seconds', 2), both('megabytes', 0)]);
    }
  }
  printTable('Growth', ['Project', 'Engine', 'Seconds', 'Megabytes'], rows);
  (await import('./rule-growth')).ruleGrowth({ rounds });
}

export async function startup({ rounds }: Plan): Promise<void> {
  const importing = (...names: string[]): Command => ({
    args: [
      '--input-type=module',
      '--eval',
      ['eslint', ...names].map(name => `await import(${JSON.stringify(name)});`).join(''),
    ],
    cwd: BENCH,
  });
  const results = await race(
    runners({ ESLint: importing(), peer: importing('typescript-eslint'), typeward: importing(LINTERS.typeward) }),
    rounds * 3,
  );
  const [alone = NaN, ...others] = Object.values(results).map(({ seconds }) => seconds * 1000);
  const added = others.map(milliseconds => `${(milliseconds - alone).toFixed(0)} ms`);
  printTable('Start-up', ['Node and ESLint', 'The peer adds', 'Typeward adds'], [[`${alone.toFixed(0)} ms`, ...added]]);
}
