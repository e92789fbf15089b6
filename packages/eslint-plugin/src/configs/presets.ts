import parser from '@typeward/parser';
import type { ESLint, Linter } from 'eslint';
import type { ListedPreset, Rule, RuleDocs } from '../create-rule';
import { ESLINT_RECOMMENDED } from './eslint-recommended';

/** One config object. It can also be spread into a list, as presets that are lists are. */
export type Preset = Linter.Config & Iterable<Linter.Config>;

type Rules = Readonly<Record<string, Pick<Rule, 'meta'>>>;

/** The options that a rule has in a preset, `true` for its defaults, or `undefined` if the preset leaves it out. */
type Choice = (meta: Rule['meta'], name: string) => readonly unknown[] | true | undefined;

const FILES = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'].map(extension => `**/*.${extension}`);

function listed(preset: ListedPreset, start: ListedPreset = preset): Choice {
  return ({ docs }) => docs.presets?.[preset] ?? docs.presets?.[start];
}

function where(requiresTypeChecking: RuleDocs<unknown>['requiresTypeChecking'], choice: Choice): Choice {
  return (meta, name) => (meta.docs.requiresTypeChecking === requiresTypeChecking ? choice(meta, name) : undefined);
}

const strict = listed('strict', 'recommended');
const recommendedTypeChecked = listed('recommendedTypeChecked');
const strictTypeChecked = listed('strictTypeChecked', 'recommendedTypeChecked');
const stylisticTypeChecked = listed('stylisticTypeChecked');

/** Our own presets, each of which is one config. */
const OWN = {
  base: () => undefined,
  recommended: listed('recommended'),
  strict,
  all: (meta, name) => (meta.deprecated || name === 'no-type-errors' ? undefined : (strict(meta, name) ?? true)),
} satisfies Record<string, Choice>;

/** The presets that have the rules and options of typescript-eslint's, and like those include `eslintRecommended`. */
const SHARED = {
  recommendedTypeChecked,
  recommendedTypeCheckedOnly: where(true, recommendedTypeChecked),
  strictTypeChecked,
  strictTypeCheckedOnly: where(true, strictTypeChecked),
  stylistic: where(false, stylisticTypeChecked),
  stylisticTypeChecked,
  stylisticTypeCheckedOnly: where(true, stylisticTypeChecked),
} satisfies Record<string, Choice>;

export type Presets = Record<keyof typeof OWN | 'disableTypeChecked' | 'eslintRecommended', Preset> &
  Record<keyof typeof SHARED, Linter.Config[]>;

export function createPresets(plugin: ESLint.Plugin, rules: Rules): Presets {
  const configOf = (name: string, choice: Choice): Linter.Config => ({
    name: `typeward/${name}`,
    files: FILES,
    languageOptions: { parser },
    plugins: { typeward: plugin },
    rules: entriesOf(choice, rules),
    // Whoever takes every rule has not chosen these fixes.
    ...(name === 'all' && { settings: { typeward: { fixSharedTypes: false } } }),
  });
  const typed = Object.entries(rules).filter(([, { meta }]) => meta.docs.requiresTypeChecking);
  return Object.fromEntries([
    ...Object.entries(OWN).map(([name, choice]) => [name, spreadable(configOf(name, choice))]),
    ...Object.entries(SHARED).map(([name, choice]) => [name, [ESLINT_RECOMMENDED, configOf(name, choice)]]),
    ['eslintRecommended', spreadable({ ...ESLINT_RECOMMENDED })],
    [
      'disableTypeChecked',
      spreadable({
        name: 'typeward/disableTypeChecked',
        languageOptions: { parserOptions: { project: false, projectService: false, programs: null } },
        rules: Object.fromEntries(typed.map(([name]) => [`typeward/${name}`, 'off'])),
      }),
    ],
  ]) as Presets;
}

function entriesOf(choice: Choice, rules: Rules): Linter.RulesRecord {
  const entries: Linter.RulesRecord = {};
  for (const [name, { meta }] of Object.entries(rules)) {
    const options = choice(meta, name);
    if (!options) continue;
    if (meta.docs.replaces) entries[meta.docs.replaces] = 'off';
    entries[`typeward/${name}`] = options === true ? 'error' : ['error', ...options];
  }
  return entries;
}

function spreadable(config: Linter.Config): Preset {
  return Object.defineProperty(config, Symbol.iterator, { value: () => [config].values() }) as Preset;
}
