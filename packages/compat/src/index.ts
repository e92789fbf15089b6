import { noteCallingConfig } from '@typeward/compat-parser';
import compatPlugin, { type FlatParser } from '@typeward/compat-plugin';
import type { ESLint, Linter } from 'eslint';
import { config } from './config';
import type { ConfigFile } from './flat-config';

export type { ConfigWithExtends, InfiniteDepthConfigWithExtends } from './config';
export type * as FlatConfig from './flat-config';

export type Config = ConfigFile;
export type ConfigArray = Linter.Config[];
export type CompatibleConfig = Linter.Config;
export type CompatibleConfigArray = Linter.Config[];
export type CompatibleParser = FlatParser;
export type CompatiblePlugin = ESLint.Plugin & Pick<typeof compatPlugin, 'meta' | 'rules'>;

type ListName = 'all' | 'cache' | `${'recommended' | 'strict' | 'stylistic'}${'' | 'TypeChecked' | 'TypeCheckedOnly'}`;
type Configs = Record<ListName, CompatibleConfigArray> &
  Record<'base' | 'disableTypeChecked' | 'eslintRecommended', CompatibleConfig>;

const plugin: CompatiblePlugin = compatPlugin;
const parser = compatPlugin.configs['flat/base'].languageOptions?.parser as CompatibleParser;

const configs = {} as Configs;
for (const [key, preset] of Object.entries(compatPlugin.configs)) {
  if (!key.startsWith('flat/')) continue;
  const name = key.slice('flat/'.length).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  Object.defineProperty(configs, name, {
    enumerable: true,
    get() {
      noteCallingConfig();
      return preset;
    },
  });
}

const js = ['mjs', 'js', 'cjs', 'jsx'];
const ts = ['mts', 'ts', 'cts', 'tsx'];
const extensions: Record<'js' | 'ts' | 'jsts', string[]> = { js, ts, jsts: [...js, ...ts] };

const globOf = (endings: readonly string[]): string => `**/*.{${endings.join(',')}}`;
const globs: Record<keyof typeof extensions | 'tsDeclaration', string> = {
  js: globOf(js),
  ts: globOf(ts),
  jsts: globOf(extensions.jsts),
  tsDeclaration: globOf(['d.ts', 'd.*.ts']),
};

export { config, configs, extensions, globs, parser, plugin };
export default { config, configs, extensions, globs, parser, plugin };
