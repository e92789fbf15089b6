import { eslintCommand, type Setup } from './contenders';
import { corpusFolder } from './corpora';
import { measure, type Measurement, type Plan, printTable, race, ratio } from './measure';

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
      const prefix = linter === 'peer' ? '@typescript-eslint' : linter;
      const result = await measure({ args: [...args, '--stats'], cwd });
      const files = JSON.parse(result.stdout) as {
        stats: { times: { passes: { rules: Record<string, { total: number }> }[] } };
      }[];
      const milliseconds = files.reduce(
        (sum, { stats }) => sum + (stats.times.passes[0]?.rules[`${prefix}/naming-convention`]?.total ?? 0),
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
