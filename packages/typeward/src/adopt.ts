import plugin from '@typeward/eslint-plugin';
import parser from '@typeward/parser';

type Entry = Readonly<Record<string, unknown>>;

const PEER_PARSER = /^(?:typescript-eslint\/parser|@typescript-eslint\/parser)$/;
const PEER_PLUGIN = /^(?:typescript-eslint|@typescript-eslint\/eslint-plugin)$/;

const isEntry = (value: unknown): value is Entry => typeof value === 'object' && value !== null;
const nameOf = (value: unknown): string => (isEntry(value) && isEntry(value.meta) ? String(value.meta.name) : '');
const mapValues = (entry: Entry, map: (value: unknown, key: string) => unknown): Entry =>
  Object.fromEntries(Object.entries(entry).map(([key, value]) => [key, map(value, key)]));

/**
 * A flat config with Typeward's parser in place of typescript-eslint's, and Typeward's rule behind each
 * `@typescript-eslint/…` rule that it has, under the old name. Pass the whole config, since ESLint allows one plugin
 * for a name. The config that is passed is not changed.
 *
 * @example
 * export default typeward.adopt(defineConfig(tseslint.configs.strictTypeChecked));
 */
export function adopt<Config extends object>(config: Config): Config {
  if (Array.isArray(config)) return config.map((entry: unknown) => (isEntry(entry) ? adopt(entry) : entry)) as Config;
  if (!isEntry(config)) {
    // eslint-disable-next-line typeward/no-base-to-string -- Any text will do here.
    throw new TypeError(`typeward.adopt takes a flat config, or a list of them, but was given ${String(config)}.`);
  }
  return mapValues(config, (value, key) => {
    if (!isEntry(value)) return value;
    if (key === 'plugins') return mapValues(value, adoptPlugin);
    if (key === 'languageOptions') return adoptParserIn(value);
    return key === 'extends' ? adopt(value) : value;
  }) as Config;
}

/** In `languageOptions`, and in its `parserOptions`, where the parsers of Vue and Svelte take their inner one. */
function adoptParserIn(options: Entry): Entry {
  return mapValues(options, (value, key) => {
    if (key === 'parserOptions' && isEntry(value)) return adoptParserIn(value);
    return key === 'parser' ? adoptParser(value) : value;
  });
}

function adoptParser(value: unknown): unknown {
  if (PEER_PARSER.test(typeof value === 'string' ? value : nameOf(value))) return parser;
  const isByLanguage = isEntry(value) && !('parse' in value || 'parseForESLint' in value);
  return isByLanguage ? mapValues(value, adoptParser) : value;
}

const adoptedPlugins = new WeakMap<object, Entry>();

function adoptPlugin(value: unknown): unknown {
  if (!isEntry(value) || !PEER_PLUGIN.test(nameOf(value))) return value;
  let adopted = adoptedPlugins.get(value);
  if (!adopted) {
    const theirs = value.rules as Entry;
    const ours = Object.entries(plugin.rules).filter(([name]) => name in theirs);
    const meta = value.meta as Entry;
    adopted = {
      ...value,
      // ESLint's cache goes by this version, so it has to follow both implementations.
      meta: { ...meta, version: `${String(meta.version)}+typeward.${plugin.meta.version}` },
      rules: { ...theirs, ...Object.fromEntries(ours) },
    };
    adoptedPlugins.set(value, adopted).set(adopted, adopted);
  }
  return adopted;
}
