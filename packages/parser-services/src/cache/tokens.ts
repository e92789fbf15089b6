/*
 * ESLint asks for a file's cache key before it lints, and without showing the parser options. So the key holds a random
 * token. When the file is linted, the token is recorded with the fingerprint of the very types that the lint got. A later
 * run gives the same token only if the file still has that fingerprint. A token never stands for two, so whatever is lost,
 * damaged or changed during a run leads to another token, and to another lint.
 */
import { randomUUID } from 'node:crypto';
import type { FailedImport } from '../blind/failed-imports';
import { setFailedImports } from '../blind/warning';
import { digest } from '../disk/observations';
import { overlays } from '../disk/overlays';
import { readText } from '../disk/reading';
import { rounds } from '../disk/rounds';
import { log } from '../log';
import { absolute } from '../paths';
import type { Settings } from '../settings';
import { currentFingerprint, storeFor } from './fingerprints';
import { oncePerTick } from './once-per-tick';
import type { Subject } from './subjects';
import { takeWorkersToken, tellToken } from './workers-tokens';

interface TokenRecord {
  readonly token: string;
  /** Those that the file was linted with. Absent if no rule asked for a type. */
  readonly settings?: Settings;
  /** Without types, it is the digest of the file's own text. */
  readonly fingerprint: string;
  /** What the fingerprint covers besides the types. */
  readonly subjects?: readonly Subject[];
  /** The lint asked for errors. A program that is built to verify the fingerprint is then made fit for that at once. */
  readonly isChecked?: boolean | undefined;
  /** For the warning, which a cached run gives too. */
  readonly failedImports?: readonly FailedImport[] | undefined;
}

interface Run {
  /** What ESLint will store the result under. Absent while it has not asked, as when its cache is off. */
  token?: string;
  /** What the token stands for, once that is settled. `null` if the token is never to be given again. */
  record?: TokenRecord | null;
  isLinted?: boolean;
  isChecked?: boolean;
  /** What an earlier lint under this token met. Its result may still be cached, so the record has to name them all. */
  metBefore?: readonly FailedImport[];
}

/** The fingerprint of the types that a lint got, which also covers these subjects. */
type Fingerprinter = (subjects: readonly Subject[]) => string;

const runs = new Map<string, Run>();
/** Only the latest, since it holds a program. */
let typedLint: { readonly run: Run; readonly fingerprintWith: Fingerprinter } | undefined;
/** The files whose latest lint was of text that ESLint read itself. If the disk has other text, the disk's is newer. */
const readFromDisk = new Set<string>();
const recordKey = (file: string): string => `token ${file}`;
const textDigest = (file: string): string => digest(readText(file) ?? '');

export function forgetRuns(): void {
  runs.clear();
  readFromDisk.clear();
  typedLint = undefined;
}

const lookAtDiskAgain = oncePerTick(() => {
  rounds.expire();
});

/** To be called in each run before ESLint looks a file up in its cache. */
export function beginCachedRun(file: string): void {
  for (const linted of readFromDisk) overlays.drop(linted);
  readFromDisk.clear();
  const path = absolute(file);
  const earlier = runs.get(path);
  if (earlier?.token !== undefined || earlier?.isLinted) lookAtDiskAgain();
  takeWorkersToken(path);
  runs.set(path, {});
}

/** To be called before ESLint stores a result that it did not look up in this thread. Only a worker knows its token. */
export function expectWorkersResult(file: string): void {
  runs.delete(absolute(file));
}

/** A value for the key of a file's cached result. It stays the same for as long as the types in the file do. */
export function cacheTokenOf(filePath: string): string {
  const file = absolute(filePath);
  const run = runs.get(file);
  const told = takeWorkersToken(file);
  if (!run || told !== undefined) return told ?? randomUUID();
  try {
    const record = validRecord(file);
    if (typeof record === 'string') log.cache('%s is linted: %s', file, record);
    else {
      [run.token, run.record] = [record.token, record];
      setFailedImports(file, record.failedImports ?? []);
    }
  } catch (error) {
    // The lint will meet the same fault and report it, if it needs types at all.
    log.cache('%s is linted: %s', file, error);
  }
  tellToken(file, (run.token ??= randomUUID()));
  return run.token;
}

/** The record, or why there is none. */
function validRecord(file: string): TokenRecord | string {
  const store = storeFor(file);
  if (!store.isWritable()) return 'the store cannot be written';
  const record = store.read(recordKey(file)) as TokenRecord | undefined;
  if (!record) return 'it has no record';
  const { settings, subjects = [], isChecked = false } = record;
  const fingerprint = settings ? currentFingerprint(file, settings, subjects, isChecked) : textDigest(file);
  return fingerprint === record.fingerprint ? record : 'it, or what its types depend on, has changed';
}

/** Whether the result of this lint may go into ESLint's cache. */
export function isCaching(file: string): boolean {
  return runs.get(file)?.token !== undefined;
}

/** To be called when a lint starts. Until it asks for a type, its result depends on the file alone. */
export function recordLint(file: string): void {
  setFailedImports(file, []);
  const run = runs.get(file);
  if (run?.token !== undefined && !run.isLinted) readFromDisk.add(file);
  else readFromDisk.delete(file);
  if (!run) return;
  // An outer parser calls ours for each expression of a template.
  const isFirst = !run.isLinted;
  // With other rules or options, this lint may not meet the imports that the recorded one did.
  if (isFirst && run.record?.failedImports) {
    run.metBefore = run.record.failedImports;
    write(file, run, { ...run.record, failedImports: undefined });
  }
  run.isLinted = true;
  if (isFirst && run.token !== undefined && run.record === undefined)
    storeFor(file).write(recordKey(file), { token: run.token, fingerprint: textDigest(file) });
}

/** To be called when a lint gets its types. */
export function recordTypes(file: string, settings: Settings, fingerprintWith: Fingerprinter): void {
  const run = runs.get(file);
  if (run?.token === undefined || run.record === null) return;
  const fingerprint = fingerprintWith(run.record?.subjects ?? []);
  typedLint = { run, fingerprintWith };
  const { record, isChecked } = run;
  if (!record) write(file, run, { token: run.token, settings, fingerprint, isChecked });
  else if (record.fingerprint !== fingerprint) forgetTypes(file);
  else if (record.isChecked !== isChecked) write(file, run, { ...record, isChecked });
}

/** To be called when a lint is about to ask for errors. */
export function recordCheck(file: string): void {
  const run = runs.get(file);
  if (!run) return;
  run.isChecked = true;
  if (run.record && !run.record.isChecked) write(file, run, { ...run.record, isChecked: true });
}

/** To be called when a lint that has its types may have depended on more. */
export function recordSubjects(file: string, subjects: readonly Subject[]): void {
  const run = runs.get(file);
  if (!run?.record) return;
  const known = run.record.subjects ?? [];
  const all = new Map([...known, ...subjects].map(subject => [JSON.stringify(subject), subject]));
  if (all.size === known.length) return;
  const sorted = [...all.keys()].sort().flatMap(key => all.get(key) ?? []);
  if (typedLint?.run !== run) forgetTypes(file);
  else write(file, run, { ...run.record, subjects: sorted, fingerprint: typedLint.fingerprintWith(sorted) });
}

/** To be called with all that a lint has met so far, whenever it meets another. */
export function recordFailedImports(file: string, failedImports: readonly FailedImport[]): void {
  setFailedImports(file, failedImports);
  const run = runs.get(file);
  if (run?.record) write(file, run, { ...run.record, failedImports });
}

/** To be called when a lint gets types that cannot be vouched for. Its token is never given again. */
export function forgetTypes(file: string): void {
  const run = runs.get(file);
  if (run?.token === undefined) return;
  storeFor(file).remove(recordKey(file));
  run.record = null;
}

function write(file: string, run: Run, record: TokenRecord): void {
  // If the write fails, the record before it must not stay, since it says less.
  forgetTypes(file);
  run.record = record;
  const isMetAgain = (earlier: FailedImport): boolean =>
    record.failedImports?.some(({ name, file: importer }) => name === earlier.name && importer === earlier.file) ??
    false;
  if (run.metBefore?.every(isMetAgain) ?? true) storeFor(file).write(recordKey(file), record);
}
