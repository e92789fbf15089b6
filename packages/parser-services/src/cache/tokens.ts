/*
 * ESLint asks for a file's cache key before it lints, and without showing the parser options. So the key holds a random
 * token. When the file is linted, the token is recorded with the fingerprint of the very types that the lint got. A later
 * run gives the same token only if the file still has that fingerprint. A token never stands for two, so whatever is lost,
 * damaged or changed during a run leads to another token, and to another lint.
 */
import { randomUUID } from 'node:crypto';
import { digest } from '../disk/observations';
import { overlays } from '../disk/overlays';
import { readText } from '../disk/reading';
import { rounds } from '../disk/rounds';
import { log } from '../log';
import { absolute } from '../paths';
import type { Settings } from '../settings';
import { currentFingerprint, storeFor } from './fingerprints';
import { oncePerTick } from './once-per-tick';

interface TokenRecord {
  readonly token: string;
  /** Those that the file was linted with. Absent if no rule asked for a type. */
  readonly settings?: Settings;
  /** Without types, it is the digest of the file's own text. */
  readonly fingerprint: string;
  readonly madeAt: number;
  readonly madeBy: number;
}

interface Run {
  readonly startedAt: number;
  /** What ESLint will store the result under. Absent while it has not asked, as when its cache is off. */
  token?: string;
  /** The fingerprint that the token stands for, once it is settled. */
  fingerprint?: string;
  isLinted?: boolean;
}

const runs = new Map<string, Run>();
/** The files whose latest lint was of text that ESLint read itself. If the disk has other text, the disk's is newer. */
const readFromDisk = new Set<string>();
const recordKey = (file: string): string => `token ${file}`;
const textDigest = (file: string): string => digest(readText(file) ?? '');

export function forgetRuns(): void {
  runs.clear();
  readFromDisk.clear();
}

const lookAtDiskAgain = oncePerTick(() => rounds.expire());

/** To be called in each run before ESLint looks a file up in its cache. */
export function beginCachedRun(file: string): void {
  for (const linted of readFromDisk) overlays.drop(linted);
  readFromDisk.clear();
  const path = absolute(file);
  const earlier = runs.get(path);
  if (earlier?.token !== undefined || earlier?.isLinted) lookAtDiskAgain();
  runs.set(path, { startedAt: Date.now() });
}

/** A value for the key of a file's cached result. It stays the same for as long as the types in the file do. */
export function cacheTokenOf(filePath: string): string {
  const file = absolute(filePath);
  const run = runs.get(file);
  if (!run) return randomUUID();
  try {
    const record = validRecord(file, run);
    if (typeof record === 'string') log.cache('%s is linted: %s', file, record);
    else [run.token, run.fingerprint] = [record.token, record.fingerprint];
  } catch (error) {
    // The lint will meet the same fault and report it, if it needs types at all.
    log.cache('%s is linted: %s', file, error);
  }
  return (run.token ??= randomUUID());
}

/** The record, or why there is none. */
function validRecord(file: string, run: Run): TokenRecord | string {
  const store = storeFor(file);
  if (!store.isWritable()) return 'the store cannot be written';
  const record = store.read(recordKey(file)) as TokenRecord | undefined;
  if (!record) return 'it has no record';
  // Under `--concurrency` the main thread asks after its workers have linted, and must get their token, not a rival's.
  if (record.madeAt > run.startedAt && record.madeBy !== process.pid) return 'another run has just linted it';
  const fingerprint = record.settings ? currentFingerprint(file, record.settings) : textDigest(file);
  return fingerprint === record.fingerprint ? record : 'it, or what its types depend on, has changed';
}

/** Whether the result of this lint may go into ESLint's cache. */
export function isCaching(file: string): boolean {
  return runs.get(file)?.token !== undefined;
}

/** To be called when a lint starts. Until it asks for a type, its result depends on the file alone. */
export function recordLint(file: string): void {
  const run = runs.get(file);
  if (run?.token !== undefined && !run.isLinted) readFromDisk.add(file);
  else readFromDisk.delete(file);
  if (run) run.isLinted = true;
  if (run?.token !== undefined && run.fingerprint === undefined)
    write(file, run.token, { fingerprint: textDigest(file) });
}

/** To be called when a lint gets its types. */
export function recordTypes(file: string, settings: Settings, fingerprintOfTypes: () => string): void {
  const run = runs.get(file);
  if (run?.token === undefined) return;
  const fingerprint = fingerprintOfTypes();
  if (fingerprint === run.fingerprint) return;
  const isFirst = run.fingerprint === undefined;
  forgetTypes(file);
  if (isFirst) write(file, run.token, { settings, fingerprint: (run.fingerprint = fingerprint) });
}

/** To be called when a lint gets types that cannot be vouched for. Its token is never given again. */
export function forgetTypes(file: string): void {
  const run = runs.get(file);
  if (run?.token === undefined) return;
  storeFor(file).remove(recordKey(file));
  run.fingerprint = '';
}

function write(file: string, token: string, content: Pick<TokenRecord, 'settings' | 'fingerprint'>): void {
  const record: TokenRecord = { token, ...content, madeAt: Date.now(), madeBy: process.pid };
  storeFor(file).write(recordKey(file), record);
}
