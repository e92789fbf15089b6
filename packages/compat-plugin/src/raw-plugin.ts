import plugin, { type FlatConfigs, type FlatParser } from './index';

const flat = Object.entries(plugin.configs).filter(([name]) => name.startsWith('flat/'));
const flatConfigs = Object.fromEntries(flat) as FlatConfigs;
const parser = flatConfigs['flat/base'].languageOptions?.parser;

// With its type written out, the declarations name nothing but the index.
export = { flatConfigs, parser, plugin } as { flatConfigs: FlatConfigs; parser: FlatParser; plugin: typeof plugin };
