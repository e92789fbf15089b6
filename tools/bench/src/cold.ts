import fs from 'node:fs';
import path from 'node:path';
import { eslintCommand, PEER_SETUPS, positionsIn, PROMISE_RULES, type Setup, SETUPS } from './contenders';
import { corpusFolder, WORKSPACE } from './corpora';
import { type Command, measure, type Plan, printTable, race, ratio, runners } from './measure';
import { oxlintCommand } from './oxlint';
import { missingFrom } from './reports';

type Rules = Pick<Setup, 'preset' | 'rules'>;

const FLOORS: Record<string, Setup> = {
  floor: { linter: 'typeward', parserOptions: {} },
  'floor, with the native program': { ...SETUPS.native, loadsProgram: true },
};
const OURS = ['classic', 'classic, stand-in', 'native'] as const;
const HEADER = [
  'Linter',
  'Time',
  'Memory',
  'Processor time',
  'Speed to the peer',
  'Memory to the peer',
  'Reports',
  'Differing',
];

function commandsFor(folder: string, setups: Record<string, Setup>, rules: Rules = {}): Record<string, Command> {
  return Object.fromEntries(
    Object.entries(setups).map(([name, setup]) => [name, eslintCommand(folder, name, { ...setup, ...rules })]),
  );
}

/** The peer's fastest setting, by one run of each. One that cannot run the rules is left out. */
async function fastestPeer(folder: string, rules: Rules): Promise<[name: string, command: Command]> {
  const tried: { name: string; command: Command; seconds: number }[] = [];
  for (const [name, command] of Object.entries(commandsFor(folder, PEER_SETUPS, rules))) {
    const result = await measure(command).catch(() => undefined);
    const hasRun = result !== undefined && !result.stdout.includes('"fatal":true');
    tried.push({ name, command, seconds: hasRun ? result.seconds : Infinity });
  }
  console.log(
    `\n${tried.map(({ name, seconds }) => `${name}: ${seconds < Infinity ? `${seconds.toFixed(2)} s` : 'fails'}`).join('; ')}`,
  );
  const { name, command } = tried.reduce((best, next) => (next.seconds < best.seconds ? next : best));
  return [name, command];
}

/** A time counts only if each rule whose reports differ from the peer's has differences in the manual. */
function requireListed(differing: readonly string[], who: string): void {
  const listed = fs.readFileSync(path.join(WORKSPACE, 'docs/differences.md'), 'utf8');
  const unlisted = differing.filter(position => !listed.includes(`\n## ${position.replace(/\S+ /, '')}\n`));
  if (unlisted.length > 0) throw new Error(`${who} differs from the peer at ${unlisted.join(', ')}.`);
}

/** The first contender is the peer. */
async function compare(
  title: string,
  folder: string,
  commands: Record<string, Command>,
  rounds: number,
): Promise<void> {
  const results = Object.entries(await race(runners(commands), rounds));
  const peer = results[0]?.[1];
  if (!peer) return;
  const expected = positionsIn(peer.stdout, folder);
  const rows = results.map(([name, { seconds, megabytes, cpuSeconds, stdout }]) => {
    const found = positionsIn(stdout, folder);
    const isCompared = !/^(?:floor|oxlint)/.test(name);
    const differing = isCompared ? [...missingFrom(found, expected), ...missingFrom(expected, found)] : [];
    requireListed(differing, `${title}: ${name}`);
    return [
      name,
      `${seconds.toFixed(2)} s`,
      `${megabytes.toFixed(0)} MB`,
      `${cpuSeconds.toFixed(2)} s`,
      ratio(peer.seconds, seconds),
      `${Math.round((megabytes / peer.megabytes) * 100)}%`,
      `${found.length}`,
      isCompared ? `${differing.length}` : '',
    ];
  });
  printTable(title, HEADER, rows);
}

async function typedContenders(folder: string, rules: Rules): Promise<Record<string, Command>> {
  const [name, command] = await fastestPeer(folder, rules);
  return { [name]: command, ...commandsFor(folder, Object.fromEntries(OURS.map(ours => [ours, SETUPS[ours]])), rules) };
}

/** Whole runs with nothing cached. */
export async function cold({ corpora, presets, rounds }: Plan): Promise<void> {
  for (const corpus of corpora) {
    const folder = corpusFolder(corpus);
    for (const preset of presets) {
      const commands = { ...(await typedContenders(folder, { preset })), oxlint: oxlintCommand(folder, preset) };
      const floors = preset === presets[0] ? commandsFor(folder, FLOORS) : {};
      await compare(`Cold, ${preset}: ${corpus}`, folder, { ...commands, ...floors }, rounds);
    }
  }
}

export async function promiseRules({ corpora, rounds }: Plan): Promise<void> {
  for (const corpus of corpora) {
    const folder = corpusFolder(corpus);
    const commands = await typedContenders(folder, { rules: PROMISE_RULES });
    await compare(`Cold, four promise rules: ${corpus}`, folder, commands, rounds);
  }
}

/** The peer's `recommended`, which needs no types. */
export async function untyped({ corpora, rounds }: Plan): Promise<void> {
  const setups = {
    peer: { linter: 'peer', parserOptions: {} },
    'stand-in': { linter: 'stand-in', parserOptions: {} },
  } as const;
  for (const corpus of corpora) {
    const folder = corpusFolder(corpus);
    await compare(
      `Cold, recommended without types: ${corpus}`,
      folder,
      commandsFor(folder, setups, { preset: 'recommended' }),
      rounds,
    );
  }
}
