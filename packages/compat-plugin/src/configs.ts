import { meta, parseForESLint } from '@typeward/compat-parser';
import own from '@typeward/eslint-plugin';
import type { ESLint, Linter } from 'eslint';
import { type Level, type Options, optionsAt, type OwnRule, SHARED_RULES } from './own-rules';

type ListName = 'all' | `${Level}${'' | '-type-checked' | '-type-checked-only'}`;
type SingleName = 'base' | 'disable-type-checked' | 'eslint-recommended';

export type FlatConfigs = Record<`flat/${ListName | 'cache'}`, Linter.Config[]> &
  Record<`flat/${SingleName}`, Linter.Config>;

export type Configs = FlatConfigs &
  Record<ListName | SingleName | 'recommended-requiring-type-checking', Linter.LegacyConfig>;

/** It has no `parse`, which some plugins would call in place of `parseForESLint`. */
export type FlatParser = Linter.Parser & { meta: typeof meta; parseForESLint: typeof parseForESLint };

type Choice = (meta: OwnRule['meta']) => true | Options | undefined;

const PREFIX = '@typescript-eslint';

function rulesOf(choice: Choice): Linter.RulesRecord {
  const rules: Linter.RulesRecord = {};
  for (const [name, rule] of SHARED_RULES) {
    const options = choice(rule.meta);
    if (!options) continue;
    if (rule.meta.docs.replaces !== undefined) rules[rule.meta.docs.replaces] = 'off';
    rules[`${PREFIX}/${name}`] = options === true ? 'error' : ['error', ...options];
  }
  return rules;
}

function choicesAt(level: Level): [ListName, Choice][] {
  return [
    [level, ({ docs }) => (docs.requiresTypeChecking ? undefined : optionsAt(level, docs))],
    [`${level}-type-checked`, ({ docs }) => optionsAt(level, docs)],
    [`${level}-type-checked-only`, ({ docs }) => (docs.requiresTypeChecking ? optionsAt(level, docs) : undefined)],
  ];
}

const CHOICES: [ListName, Choice][] = [
  ['all', ({ deprecated }) => (deprecated ? undefined : true)],
  ...choicesAt('recommended'),
  ...choicesAt('strict'),
  ...choicesAt('stylistic'),
];

/** Every preset in both forms: for eslintrc under its name, and flat under `flat/` and its name. */
export function createConfigs(plugin: ESLint.Plugin): Configs {
  const base: Linter.Config = {
    name: 'typescript-eslint/base',
    languageOptions: { parser: { meta, parseForESLint }, sourceType: 'module' },
    plugins: { [PREFIX]: plugin },
  };
  const { files = [], rules: coreRules } = own.configs.eslintRecommended;
  const eslintRecommended = { name: 'typescript-eslint/eslint-recommended', files, rules: coreRules };
  const typed = SHARED_RULES.filter(([, rule]) => rule.meta.docs.requiresTypeChecking);
  const typedOff = Object.fromEntries(typed.map(([name]) => [`${PREFIX}/${name}`, 'off'] as const));
  const parserOptions = { program: null, project: false, projectService: false };
  const lists = CHOICES.flatMap(([name, choice]): [string, object][] => {
    const rules = rulesOf(choice);
    const eslintrc = { extends: [`plugin:${PREFIX}/base`, `plugin:${PREFIX}/eslint-recommended`], rules };
    const forms: [string, object][] = [
      [name, eslintrc],
      [`flat/${name}`, [base, eslintRecommended, { name: `typescript-eslint/${name}`, rules }]],
    ];
    return name === 'recommended-type-checked' ? [...forms, ['recommended-requiring-type-checking', eslintrc]] : forms;
  });
  return {
    ...(Object.fromEntries(lists) as Configs),
    base: { parser: `${PREFIX}/parser`, parserOptions: { sourceType: 'module' }, plugins: [PREFIX] },
    'disable-type-checked': { parserOptions, rules: typedOff },
    'eslint-recommended': {
      overrides: [{ files: files.flat().map(glob => glob.replace('**/', '')), rules: coreRules }],
    },
    'flat/base': base,
    'flat/cache': own.configs.cache,
    'flat/disable-type-checked': {
      name: 'typescript-eslint/disable-type-checked',
      languageOptions: { parserOptions },
      rules: typedOff,
    },
    'flat/eslint-recommended': eslintRecommended,
  };
}
