import { randomUUID } from 'node:crypto';
import { isMainThread } from 'node:worker_threads';
import { DerivedValues } from '../disk/derived';
import { digest } from '../disk/observations';
import { overlays } from '../disk/overlays';
import { rounds } from '../disk/rounds';
import type { Engine } from '../engines/engine';
import { findClassicCompiler, requireCompiler } from '../engines/installed';
import { log } from '../log';
import { absolute, ancestorsOf, childOf, isSourceFile, parentOf } from '../paths';
import { PACKAGE_MARKERS } from '../projects/loose-files';
import type { ProjectState } from '../projects/project';
import { findProject, type Placement } from '../projects/project-finder';
import { workspaceFor } from '../projects/workspace';
import { readSettings, type Settings } from '../settings';
import { PrintBook } from './print-book';
import { cacheFolderFor, Store } from './store';

interface Run {
  /** In milliseconds since 1970, rounded up. No lint of the file in this run began earlier. */
  readonly startedAt: number;
  /** Those of the lint in this run, if it has been in this thread. */
  settings?: string;
  /** What ESLint was given, if it has asked already, and so will store the result of a later lint under it. */
  promised?: { readonly book: PrintBook; readonly print: string };
}

const runs = new Map<string, Run>();
const books = new Map<string, PrintBook>();
const stores = new Map<string, Store>();
let homes = new DerivedValues<{ home: string; storeFolder: string }>();

export function forgetFingerprints(): void {
  for (const map of [runs, books, stores]) map.clear();
  homes = new DerivedValues();
}

/** To be called when ESLint works out the config of a file, which it does once, before it lints the file or hashes. */
export function beginCachedRun(file: string): void {
  runs.set(absolute(file), { startedAt: Date.now() + 1 });
  rounds.expire();
}

/**
 * A digest of all that can change the types in a file, to go into the key of a cached result. Whenever that cannot be
 * vouched for, it is a value that never recurs, so that the file is linted again.
 */
export function fingerprintOf(filePath: string): string {
  const file = absolute(filePath);
  const distrust = (reason: unknown): string => {
    log.cache('%s will be linted again: %s', file, reason);
    return randomUUID();
  };
  const run = runs.get(file);
  if (!run) return distrust('no run has begun for it');
  try {
    const store = storeFor(file);
    const salt = store.salt();
    if (salt === undefined) return distrust('the store cannot be written');
    const note = store.noteOn(file);
    if ((run.settings ?? note.settings) !== note.settings) return distrust('another run has used other options for it');
    const settings = { ...readSettings({}, file), ...(JSON.parse(note.settings || '{}') as Partial<Settings>) };
    if (settings.programs.length > 0) return distrust('parserOptions.programs is set');
    if (!isSourceFile(file) && settings.extraExtensions.length === 0) return distrust('no program holds its code');

    rounds.startIfDue();
    const { book, key } = bookFor(file, note.settings, settings);
    const stored = book.lookUp(file);
    const print = stored !== undefined && overlays.isEmpty ? stored : workOut(file, settings, book);
    // ESLint may ask only after it has linted, and the lint may have seen what was there before.
    if (Math.max(book.lastChange(), note.revokedAt) > run.startedAt) return distrust('its project changed during the run');
    run.promised = { book, print };
    return digest([key, salt, note.nonce, print].join());
  } catch (error) {
    // The lint will meet the same fault and report it, if it needs types at all.
    return distrust(error);
  }
}

/**
 * To be called when a file is linted. ESLint does not show a file's parser options to what gives its fingerprint, so those
 * that decide its program are noted in the store, unless they are the defaults.
 */
export function noteSettings(file: string, read: () => Settings): void {
  const run = runs.get(file);
  if (!run || run.settings !== undefined) return;
  const { engine, projects, ignoredFolders, allowDefaultProject, defaultProject, baseDir, extraExtensions, programs } = read();
  const deciding: Partial<Settings> = {
    ...(engine !== 'auto' && { engine }),
    ...(projects.length > 0 && { projects, ignoredFolders, baseDir }),
    ...(allowDefaultProject.length > 0 && { allowDefaultProject, baseDir }),
    ...(defaultProject !== undefined && { defaultProject }),
    ...(extraExtensions.length > 0 && { extraExtensions }),
    ...(programs.length > 0 && { programs: [{}] }),
  };
  run.settings = Object.keys(deciding).length > 0 ? JSON.stringify(deciding) : '';
  const store = storeFor(file);
  if (store.noteOn(file).settings === run.settings) return;
  store.renewNote(file, { settings: run.settings, revokedAt: 0 });
  run.promised = undefined;
}

/** To be called when a lint gets its types. If they are not those that the fingerprint stands for, it is revoked. */
export function checkPromise(file: string, state: ProjectState, placement: Placement, engine: Engine): void {
  const run = runs.get(file);
  if (!run) return;
  const { book, print } = run.promised ?? {};
  const isBroken = book?.engineName === engine.name && book.printIn(state, placement, engine) !== print;
  // Under `--concurrency`, the main thread gives the fingerprints, and knows nothing of a worker's unsaved fixes.
  if (isBroken || (!isMainThread && state.disk.overlaid.size > 0)) {
    storeFor(file).renewNote(file, { settings: run.settings ?? '', revokedAt: Date.now() + 2 });
  }
}

function workOut(file: string, settings: Settings, book: PrintBook): string {
  const workspace = workspaceFor(requireCompiler(settings.engine, file));
  return workspace.engine.attempt(() => {
    const placement = findProject(workspace, file, settings);
    if (placement.file !== file) throw new Error('no program holds it under its own name');
    const state = workspace.program(placement.name, placement.spec, placement.file);
    const print = book.printIn(state, placement, workspace.engine);
    book.record(file, print, state, placement);
    return print;
  });
}

function bookFor(file: string, settingsKey: string, settings: Settings): { book: PrintBook; key: string } {
  const { engine, version } = requireCompiler(settings.engine, file);
  const { home } = homeOf(file);
  // Rules that hold a ts.Program get the classic compiler, whatever the engine.
  const key = JSON.stringify([home, engine, version, findClassicCompiler(file)?.version, settingsKey]);
  let book = books.get(key);
  if (!book) books.set(key, (book = new PrintBook(storeFor(file), key, home, engine)));
  return { book, key };
}

function homeOf(file: string): { home: string; storeFolder: string } {
  return homes.get(parentOf(file), disk => {
    const isHome = (folder: string): boolean => PACKAGE_MARKERS.some(name => disk.isSaved(childOf(folder, name)));
    const home = [...ancestorsOf(file)].find(isHome) ?? parentOf(file);
    return { home, storeFolder: cacheFolderFor(home) };
  }).value;
}

function storeFor(file: string): Store {
  const { storeFolder } = homeOf(file);
  let store = stores.get(storeFolder);
  if (!store) stores.set(storeFolder, (store = new Store(storeFolder)));
  return store;
}
