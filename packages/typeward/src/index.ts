import eslintPlugin from '@typeward/eslint-plugin';
import ownParser from '@typeward/parser';
import type { Linter } from 'eslint';
import { adopt } from './adopt';

export type { ConfigName, RuleName, RulesConfig } from '@typeward/eslint-plugin';
export type { ParserOptions } from '@typeward/parser';

type Plugin = typeof import('@typeward/eslint-plugin');

const plugin: Pick<Plugin, 'meta' | 'rules' | 'configs'> = eslintPlugin;
const configs: Plugin['configs'] = eslintPlugin.configs;
const parser: Linter.Parser & Pick<typeof ownParser, 'meta' | 'clearCaches'> = ownParser;

const typeward: { adopt: typeof adopt; configs: typeof configs; parser: typeof parser; plugin: typeof plugin } = {
  adopt,
  configs,
  parser,
  plugin,
};

export { adopt, configs, parser, plugin };
export default typeward;
