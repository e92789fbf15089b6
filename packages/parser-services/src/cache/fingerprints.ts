import { DerivedValues } from '../disk/derived';
import { digest } from '../disk/observations';
import { overlays } from '../disk/overlays';
import { rounds } from '../disk/rounds';
import { findClassicCompiler, requireCompiler } from '../engines/installed';
import { ancestorsOf, childOf, parentOf } from '../paths';
import { PACKAGE_MARKERS } from '../projects/loose-files';
import { findProject } from '../projects/project-finder';
import { workspaceFor } from '../projects/workspace';
import type { Settings } from '../settings';
import { PrintBook, type PrintSource } from './print-book';
import { cacheFolderFor, Store } from './store';
import type { Subject } from './subjects';

const books = new Map<string, PrintBook>();
const stores = new Map<string, Store>();
let homes = new DerivedValues<{ home: string; storeFolder: string }>();

/** ESLint does not say when a run is over, so this is left to the end of the process, or to `clearCaches`. */
export function closeBooks(): void {
  process.off('exit', closeBooks);
  for (const book of books.values()) book.save();
  books.clear();
  stores.clear();
  homes = new DerivedValues();
}

/** A digest of all that can change the types in a file, as the disk is now. If nothing has changed, it loads no compiler. */
export function currentFingerprint(
  file: string,
  settings: Settings,
  subjects: readonly Subject[],
  willCheck: boolean,
): string {
  rounds.startIfDue();
  const book = bookFor(file, settings);
  const stored = book.lookUp(file, subjects);
  if (stored !== undefined && overlays.isEmpty) return digest(book.key + stored);
  const workspace = workspaceFor(requireCompiler(settings.engine, file));
  if (willCheck) workspace.engine.prepareToCheck?.();
  return workspace.engine.attempt(() => {
    const placement = findProject(workspace, file, settings);
    const state = workspace.program(placement.name, placement.spec, placement.file);
    return fingerprintIn(file, settings, { state, placement, engine: workspace.engine }, subjects);
  });
}

/** The fingerprint of a file in one state of its program. */
export function fingerprintIn(
  file: string,
  settings: Settings,
  source: PrintSource,
  subjects: readonly Subject[],
): string {
  const book = bookFor(file, settings);
  return digest(book.key + book.enter(file, source, subjects));
}

function bookFor(file: string, settings: Settings): PrintBook {
  const { engine, version } = requireCompiler(settings.engine, file);
  const { home } = homeOf(file);
  const usesBaseDir = settings.projects.length + settings.allowDefaultProject.length > 0;
  // Rules that hold a ts.Program get the classic compiler, whatever the engine.
  const compilers = [engine, version, findClassicCompiler(file)?.version];
  const key = JSON.stringify([home, compilers, { ...settings, baseDir: usesBaseDir && settings.baseDir }]);
  if (books.size === 0) process.on('exit', closeBooks);
  let book = books.get(key);
  if (!book) books.set(key, (book = new PrintBook(storeFor(file), key)));
  return book;
}

function homeOf(file: string): { home: string; storeFolder: string } {
  return homes.get(parentOf(file), disk => {
    const isHome = (folder: string): boolean => PACKAGE_MARKERS.some(name => disk.isSaved(childOf(folder, name)));
    const home = [...ancestorsOf(file)].find(isHome) ?? parentOf(file);
    return { home, storeFolder: cacheFolderFor(home) };
  }).value;
}

export function storeFor(file: string): Store {
  const { storeFolder } = homeOf(file);
  let store = stores.get(storeFolder);
  if (!store) stores.set(storeFolder, (store = new Store(storeFolder)));
  return store;
}
