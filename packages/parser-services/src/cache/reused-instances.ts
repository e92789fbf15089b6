/*
 * An ESLint instance hashes the config of a file once in its life, and a cache hit calls no plugin. So its second
 * `lintFiles` would never ask for a token. It has no hook for this, so two methods of its result cache are wrapped, to
 * show it a config that it has not hashed yet. One run, as of the command, is right without them.
 */
import { createRequire } from 'node:module';
import { oncePerTick } from './once-per-tick';
import { beginCachedRun } from './tokens';

/** A file's config, as ESLint has merged it. */
export interface MergedConfig {
  readonly settings?: Readonly<Record<string, unknown>>;
  toJSON(): unknown;
}

type Method = (this: object, file: string, config: MergedConfig, ...rest: unknown[]) => unknown;
type ResultCache = Record<'getCachedLintResults' | 'setCachedLintResults', Method>;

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
  const modules = createRequire(__filename).cache;
  return Object.keys(modules)
    .filter(path => path.endsWith('lint-result-cache.js'))
    .map(path => (modules[path]?.exports as { prototype?: Partial<ResultCache> } | undefined)?.prototype)
    .filter((cache): cache is ResultCache => Boolean(cache?.getCachedLintResults && cache.setCachedLintResults));
}

function wrap(cache: ResultCache, holdsToken: (config: MergedConfig) => boolean): void {
  wrapped.add(cache);
  const { getCachedLintResults, setCachedLintResults } = cache;
  const standIns = new WeakMap<MergedConfig, MergedConfig>();
  cache.getCachedLintResults = function (file, config, ...rest) {
    if (holdsToken(config)) {
      beginCachedRun(file);
      standIns.set(config, { ...config, toJSON: () => config.toJSON() });
    }
    return getCachedLintResults.call(this, file, standIns.get(config) ?? config, ...rest);
  };
  cache.setCachedLintResults = function (file, config, ...rest) {
    return setCachedLintResults.call(this, file, standIns.get(config) ?? config, ...rest);
  };
}
