/*
 * An ESLint instance hashes the config of a file once in its life, and a cache hit calls no plugin. So its second
 * `lintFiles` would never ask for a token. It has no hook for this, so the methods of its result cache are wrapped, to
 * show it a config that it has not hashed yet. One run, as of the command, is right without them.
 */
import { loadedFromEslint } from '../eslint-modules';
import { oncePerTick } from './once-per-tick';
import { beginCachedRun, expectWorkersResult } from './tokens';
import { hasWorkersToken } from './workers-tokens';

/** A file's config, as ESLint has merged it. */
export interface MergedConfig {
  readonly settings?: Readonly<Record<string, unknown>>;
  toJSON(): unknown;
}

type Method = (this: object, file: string, config: MergedConfig, ...rest: unknown[]) => unknown;
interface ResultCache {
  getCachedLintResults: Method;
  setCachedLintResults: Method;
  /** With `--concurrency auto`, it counts the files to lint. */
  getValidCachedLintResults?: Method;
}

const wrapped = new Set<ResultCache>();
let hasWarned = false;

/**
 * To be called while ESLint hashes a config. From then on it asks for the tokens in each run.
 *
 * @param holdsToken Picks the configs that this is done for. All others are handed on as they are.
 */
export const followReusedInstances = oncePerTick((holdsToken: (config: MergedConfig) => boolean): void => {
  for (const cache of loadedResultCaches()) if (!wrapped.has(cache)) wrap(cache, holdsToken);
  if (wrapped.size > 0 || hasWarned) return;
  hasWarned = true;
  process.emitWarning(
    'With this ESLint, an instance that has `cache: true` sees changes to other files only in its first lintFiles(). ' +
      'Create a new ESLint instance for each run, or switch `cache` off. The eslint command is not affected.',
    'TypewardWarning',
  );
});

function loadedResultCaches(): ResultCache[] {
  return loadedFromEslint<{ prototype?: Partial<ResultCache> }>('cli-engine/lint-result-cache.js')
    .map(({ prototype }) => prototype)
    .filter((cache): cache is ResultCache => Boolean(cache?.getCachedLintResults && cache.setCachedLintResults));
}

function wrap(cache: ResultCache, holdsToken: (config: MergedConfig) => boolean): void {
  wrapped.add(cache);
  const { getCachedLintResults, getValidCachedLintResults, setCachedLintResults } = cache;
  const met = new WeakSet<MergedConfig>();
  const standIns = new WeakSet<MergedConfig>();
  /** Those with which this thread has looked up a result that it has yet to store. */
  const lookedUp = new WeakMap<MergedConfig, MergedConfig>();
  const unhashed = (file: string, config: MergedConfig, prepare: (file: string) => void): MergedConfig => {
    if (standIns.has(config) || !holdsToken(config)) return config;
    met.add(config);
    prepare(file);
    const standIn = { ...config, toJSON: () => config.toJSON() };
    standIns.add(standIn);
    return standIn;
  };
  cache.getCachedLintResults = function (file, config, ...rest) {
    const standIn = unhashed(file, config, beginCachedRun);
    lookedUp.set(config, standIn);
    return getCachedLintResults.call(this, file, standIn, ...rest);
  };
  cache.setCachedLintResults = function (file, config, ...rest) {
    // The lookup during which this was wrapped has hashed the config itself.
    const isOfWorker = met.has(config) || hasWorkersToken(file);
    const standIn = lookedUp.get(config) ?? (isOfWorker ? unhashed(file, config, expectWorkersResult) : config);
    met.add(config);
    lookedUp.delete(config);
    return setCachedLintResults.call(this, file, standIn, ...rest);
  };
  if (!getValidCachedLintResults) return;
  cache.getValidCachedLintResults = function (file, config, ...rest) {
    lookedUp.delete(config);
    return getValidCachedLintResults.call(this, file, unhashed(file, config, beginCachedRun), ...rest);
  };
}
