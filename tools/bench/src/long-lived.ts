import path from 'node:path';
import { bundleCode } from '../../build/src/bundle-code';
import { type Setup, SETUPS, writeConfig } from './contenders';
import { BENCH, corpusFolder } from './corpora';
import type { Session, SessionResult } from './editor-session';
import { generateProject } from './generated';
import { measure, percentile, type Plan, printTable } from './measure';

/** A file of about the usual size for an editor, which imports much of its project. */
const EDITED: Readonly<Record<string, string>> = {
  mongodb: 'src/change_stream.ts',
  rxjs: 'src/internal/Observable.ts',
  effect: 'src/internal/pool.ts',
};

async function runSession(session: Session, flags: readonly string[] = []): Promise<SessionResult> {
  // Under tsx, the session would load Typeward's sources, by the workspace's `paths`, in place of the built packages.
  const script = path.join(BENCH, 'editor-session.cjs');
  await bundleCode(require.resolve('./editor-session'), script);
  const args = [...flags, '--expose-gc', script, JSON.stringify(session)];
  return JSON.parse((await measure({ args, cwd: BENCH })).stdout) as SessionResult;
}

/** The milliseconds of each relint in one session, but for the first few. */
export async function editCorpus(corpus: string, setup: Setup, flags?: readonly string[]): Promise<number[]> {
  const folder = corpusFolder(corpus);
  const projects = [{ folder, config: writeConfig(folder, 'editor', setup) }];
  const { milliseconds } = await runSession({ projects, file: EDITED[corpus] ?? '', lints: 45, samples: 0 }, flags);
  return milliseconds.slice(5);
}

export async function editor({ corpora, presets, rounds }: Plan): Promise<void> {
  const names = ['peer, project', 'peer, projectService', 'classic', 'native'] as const;
  const typical = (sessions: number[][], share: number): string =>
    percentile(
      sessions.map(times => percentile(times, share)),
      0.5,
    ).toFixed(0);
  for (const preset of presets) {
    const rows: string[][] = [];
    for (const corpus of corpora) {
      const sessions = names.map((): number[][] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, name] of names.entries())
          sessions[index]?.push(await editCorpus(corpus, { ...SETUPS[name], preset }));
      }
      rows.push([corpus, ...sessions.map(ofOne => `${typical(ofOne, 0.5)} / ${typical(ofOne, 0.95)}`)]);
    }
    printTable(`Editor, ${preset}: median / 95th percentile of a relint, in ms`, ['Sources', ...names], rows);
  }
}

export async function memory(): Promise<void> {
  const folders = Array.from({ length: 100 }, (_, index) => generateProject(`project-${index}`, 20, 5));
  const rows: string[][] = [];
  for (const engine of ['classic', 'native'] as const) {
    const setup = { ...SETUPS[engine], preset: 'recommendedTypeChecked' };
    const projects = folders.map(folder => ({ folder, config: writeConfig(folder, engine, setup) }));
    const sessions = {
      '100 projects': { projects, lints: 100 },
      '1,000 edits': { projects: projects.slice(0, 1), lints: 1000 },
    };
    for (const [name, session] of Object.entries(sessions)) {
      const { megabytes } = await runSession({ ...session, file: 'src/19.ts', samples: 5 });
      rows.push([name, engine, ...megabytes.map(value => value.toFixed(0))]);
    }
  }
  printTable(
    'Memory of one process: live heap and the native child, in MB',
    ['Session', 'Engine', '20%', '40%', '60%', '80%', '100%'],
    rows,
  );
}
