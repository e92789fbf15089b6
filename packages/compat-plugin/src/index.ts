import own from '@typeward/eslint-plugin';
import manifest from '../package.json';
import { type Configs, createConfigs } from './configs';
import { type StandInRule, standInRules } from './stand-in-rules';

export type { Configs, FlatConfigs, FlatParser } from './configs';
export type { StandInRule };

export const meta: { name: string; namespace: string; version: string } = {
  name: '@typescript-eslint/eslint-plugin',
  namespace: '@typescript-eslint',
  // ESLint's cache goes by this version, so it follows the rules that do the work, and is never typescript-eslint's.
  version: `${manifest.version}+typeward.compat.${own.meta.version}`,
};

export const rules: Record<string, StandInRule> = standInRules();

const partial = { meta, rules };

export const configs: Configs = createConfigs(partial);

const plugin: { configs: Configs; meta: typeof meta; rules: typeof rules } = Object.assign(partial, { configs });
export default plugin;
