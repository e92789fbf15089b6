import parser from '@typeward/parser';
import type { ESLint, Linter } from 'eslint';
import type { Rule } from '../create-rule';

/** One config object. It can also be spread into a list, as presets that are lists are. */
export type Preset = Linter.Config & Iterable<Linter.Config>;

type Level = 'base' | 'recommended' | 'strict' | 'all';

const FILES = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'].map(extension => `**/*.${extension}`);

/** The options that a rule has in a preset, `true` for its defaults, or `undefined` if the preset leaves it out. */
function optionsAt(level: Level, { meta }: Rule): readonly unknown[] | true | undefined {
  const { recommended, strict = recommended } = meta.docs.presets ?? {};
  return { base: undefined, recommended, strict, all: strict ?? (true as const) }[level];
}

export function createPreset(level: Level, plugin: ESLint.Plugin, rules: Readonly<Record<string, Rule>>): Preset {
  const entries: Linter.RulesRecord = {};
  for (const [name, rule] of Object.entries(rules)) {
    const options = optionsAt(level, rule);
    if (!options) continue;
    if (rule.meta.docs.replaces) entries[rule.meta.docs.replaces] = 'off';
    entries[`typeward/${name}`] = options === true ? 'error' : ['error', ...options];
  }
  const config: Linter.Config = {
    name: `typeward/${level}`,
    files: FILES,
    languageOptions: { parser },
    plugins: { typeward: plugin },
    rules: entries,
  };
  return Object.defineProperty(config, Symbol.iterator, { value: () => [config].values() }) as Preset;
}
