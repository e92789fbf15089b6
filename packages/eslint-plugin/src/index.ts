/*
 * The declarations that ship for this file are written by tools/generate-types, from the values that it exports.
 */
import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../package.json';
import { cache } from './configs/cache';
import { createPresets, type Presets } from './configs/presets';
import { allRules } from './rules';

export type RuleName = string;
export type ConfigName = keyof typeof configs;
export type RulesConfig = Partial<Record<`typeward/${RuleName}`, Linter.RuleEntry>>;

export const meta = { name: manifest.name, version: manifest.version, namespace: 'typeward' };
export const rules = allRules as unknown as Record<RuleName, Rule.RuleModule>;

const plugin: ESLint.Plugin = { meta, rules };

export const configs: Presets & { cache: Linter.Config[] } = { ...createPresets(plugin, allRules), cache };

const whole: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = Object.assign(plugin, {
  meta,
  rules,
  configs,
});
export default whole;
