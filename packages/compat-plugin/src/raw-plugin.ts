import whole, { type FlatConfigs, type FlatParser } from './index';

const plugin: typeof whole = whole;
const flat = Object.entries(plugin.configs).filter(([name]) => name.startsWith('flat/'));
const flatConfigs = Object.fromEntries(flat) as FlatConfigs;
const parser = flatConfigs['flat/base'].languageOptions?.parser as FlatParser;

export = { flatConfigs, parser, plugin };
