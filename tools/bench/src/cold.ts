import fs from 'node:fs';
import path from 'node:path';
import { eslintCommand, oxlintCommand, positionsIn, type Setup, SETUPS } from './contenders';
import { corpusFolder, WORKSPACE } from './corpora';
import { type Command, measure, type Measurement, printTable, race, ratio } from './measure';
import { missingFrom } from './reports';

export interface Plan {
  readonly corpora: readonly string[];
  readonly rounds: number;
}

export function runners(commands: Record<string, Command>): Record<string, () => Promise<Measurement>> {
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, () => measure(command)]));
}

function commandsFor(folder: string, setups: Record<string, Setup>): Record<string, Command> {
  return Object.fromEntries(Object.entries(setups).map(([name, setup]) => [name, eslintCommand(folder, name, setup)]));
}

/** Whole runs with nothing cached. A time of ours counts only if each difference from the peer is in the manual. */
export async function cold({ corpora, rounds }: Plan): Promise<void> {
  const listed = fs.readFileSync(path.join(WORKSPACE, 'docs/differences.md'), 'utf8');
  for (const corpus of corpora) {
    const folder = corpusFolder(corpus);
    const results = await race(runners({ ...commandsFor(folder, SETUPS), oxlint: oxlintCommand(folder) }), rounds);
    const expected = positionsIn(results['peer, project']?.stdout ?? '', folder);
    const fastest = (pattern: RegExp): Measurement =>
      Object.entries(results)
        .filter(([name]) => pattern.test(name))
        .map(([, result]) => result)
        .reduce((best, next) => (next.seconds < best.seconds ? next : best));

    const rows = Object.entries(results).map(([name, { seconds, megabytes, childMegabytes, cpuSeconds, stdout }]) => {
      const found = positionsIn(stdout, folder);
      const differing = name.startsWith('floor')
        ? []
        : [...missingFrom(found, expected), ...missingFrom(expected, found)];
      const isOurs = name === 'classic' || name === 'native';
      const unlisted = isOurs ? differing.filter(position => !listed.includes(position.replace(/ .*/, ''))) : [];
      if (unlisted.length > 0)
        throw new Error(`On ${corpus}, ${name} differs from the peer at ${unlisted.join(', ')}.`);
      const peer = fastest(name === 'classic' ? /^peer, project/ : /^peer/);
      const share = `${Math.round((megabytes / peer.megabytes) * 100)}%`;
      return [
        name,
        `${seconds.toFixed(2)} s`,
        `${megabytes.toFixed(0)} MB`,
        `${childMegabytes.toFixed(0)} MB`,
        `${cpuSeconds.toFixed(2)} s`,
        ratio(peer.seconds, seconds),
        share,
        `${found.length}`,
        `${differing.length}`,
      ];
    });
    printTable(
      `Cold: ${corpus}`,
      [
        'Linter',
        'Time',
        'Memory',
        'Of it in children',
        'Processor time',
        'Speed to the peer',
        'Memory to the peer',
        'Reports',
        'Differing',
      ],
      rows,
    );
  }
}

/** The rule's own time, by ESLint's `--stats`, since parsing would hide it. */
export async function naming({ corpora, rounds }: Plan): Promise<void> {
  const rows: string[][] = [];
  for (const corpus of corpora) {
    const timed = (linter: Setup['linter']) => async (): Promise<Measurement> => {
      const { args, cwd } = eslintCommand(corpusFolder(corpus), `naming ${linter}`, {
        linter,
        parserOptions: {},
        rules: ['naming-convention'],
      });
      const result = await measure({ args: [...args, '--stats'], cwd });
      const files = JSON.parse(result.stdout) as {
        stats: { times: { passes: { rules: Record<string, { total: number }> }[] } };
      }[];
      const milliseconds = files.reduce(
        (sum, { stats }) => sum + (stats.times.passes[0]?.rules['linter/naming-convention']?.total ?? 0),
        0,
      );
      return { ...result, seconds: milliseconds / 1000 };
    };
    const results = await race({ peer: timed('peer'), ours: timed('typeward') }, rounds);
    const [peer = NaN, ours = NaN] = Object.values(results).map(({ seconds }) => seconds);
    rows.push([corpus, `${(peer * 1000).toFixed(0)} ms`, `${(ours * 1000).toFixed(0)} ms`, ratio(peer, ours)]);
  }
  printTable('naming-convention, default options', ['Sources', 'Peer', 'Typeward', 'Speed'], rows);
}
