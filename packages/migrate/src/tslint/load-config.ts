import path from 'node:path';
import { MigrationError } from '../errors';
import { isJson, readConfigFile } from './config-file';
import { type ConfigSource, readExtended } from './extended';
import { TYPESCRIPT_ONLY } from './typescript-only';

export type Severity = 'error' | 'warn';

export interface TslintRule {
  readonly name: string;
  readonly severity: Severity;
  readonly args: readonly unknown[];
}

/** A config with all that it extends, holding only the rules that are on. */
export interface TslintConfig {
  readonly rules: readonly TslintRule[];
  readonly jsRules: readonly TslintRule[];
  /** Absolute globs. */
  readonly exclude: readonly string[];
  /** What the config sets besides, which an ESLint config has no place for. */
  readonly otherSettings: readonly string[];
}

interface Entry {
  readonly severity: Severity | 'off' | 'default';
  readonly args: readonly unknown[];
}

const SEVERITIES = new Map<unknown, Entry['severity']>([
  ['error', 'error'],
  ['warn', 'warn'],
  ['warning', 'warn'],
  ['off', 'off'],
  ['none', 'off'],
  ['default', 'default'],
]);
const KNOWN_SETTINGS = new Set([
  '$schema',
  'extends',
  'rules',
  'jsRules',
  'defaultSeverity',
  'linterOptions',
  '__esModule',
]);

export function loadTslintConfig(file: string): TslintConfig {
  const [rules, jsRules] = [new Map<string, Entry>(), new Map<string, Entry>()];
  const otherSettings = new Set<string>();
  let defaultSeverity: Entry['severity'] = 'error';
  let exclude: string[] = [];

  const top = { file, config: readConfigFile(file) };
  const settings = Object.keys(top.config);
  if (settings.length > 0 && !settings.some(name => KNOWN_SETTINGS.has(name) || name === 'rulesDirectory'))
    throw new MigrationError(`${file} is no TSLint config: it has no "rules" or "extends". Give the path of one.`);

  for (const { file: source, config } of withExtended(top, [])) {
    const own = readEntries(config.rules, 'rules', source);
    const forJs = config.jsRules === true ? own.filter(([name]) => !TYPESCRIPT_ONLY.has(name)) : undefined;
    for (const [name, entry] of own) rules.set(name, entry);
    for (const [name, entry] of forJs ?? readEntries(config.jsRules, 'jsRules', source)) jsRules.set(name, entry);
    if (config.defaultSeverity !== undefined)
      defaultSeverity = readSeverity(config.defaultSeverity, 'defaultSeverity', source);

    const given = config.linterOptions ?? {};
    if (!isJson(given))
      throw new MigrationError(`${source}: "linterOptions" must be an object, such as { "exclude": [] }.`);
    const { exclude: globs, ...linterOptions } = given;
    if (globs !== undefined && globs !== null)
      exclude = readStrings(globs, 'linterOptions.exclude', source).map(glob => path.resolve(source, '..', glob));
    for (const name of Object.keys(linterOptions)) otherSettings.add(`linterOptions.${name}`);
    const isSet = (name: string): boolean => !KNOWN_SETTINGS.has(name) && [config[name]].flat().length > 0;
    for (const name of Object.keys(config).filter(isSet)) otherSettings.add(name);
  }

  const enabled = (entries: ReadonlyMap<string, Entry>): TslintRule[] =>
    [...entries].flatMap(([name, { severity: given, args }]) => {
      const severity = given === 'default' ? defaultSeverity : given;
      return severity === 'off' ? [] : [{ name, args, severity: severity === 'warn' ? 'warn' : 'error' }];
    });
  return { rules: enabled(rules), jsRules: enabled(jsRules), exclude, otherSettings: [...otherSettings] };
}

/** In the order in which they apply, the file itself last. */
function withExtended({ file, config }: ConfigSource, chain: readonly string[]): ConfigSource[] {
  if (chain.includes(file)) {
    throw new MigrationError(
      `${file} extends itself: ${[...chain, file].join(' → ')}. Remove one of these \`extends\`.`,
    );
  }
  const bases = readStrings(config.extends ?? [], 'extends', file).map(name => readExtended(name, file));
  return [...bases.flatMap(base => withExtended(base, [...chain, file])), { file, config }];
}

function readEntries(section: unknown, name: string, file: string): [string, Entry][] {
  if (!section) return [];
  if (!isJson(section))
    throw new MigrationError(`${file}: "${name}" must be an object, with a rule's name for each key.`);
  return Object.entries(section).map(([rule, value]) => [rule, readEntry(value, rule, file)]);
}

function readEntry(value: unknown, rule: string, file: string): Entry {
  if (value === null || typeof value === 'boolean') return { severity: value ? 'default' : 'off', args: [] };
  if (Array.isArray(value))
    return { severity: value.length === 0 || value[0] === true ? 'default' : 'off', args: value.slice(1) };
  // TSLint takes any other plain value, even "off", for `true`.
  if (!isJson(value)) return { severity: 'default', args: [] };
  const { severity = 'default', options } = value;
  return {
    severity: readSeverity(severity, rule, file),
    args: Array.isArray(options) ? options : [options ?? []].flat(),
  };
}

function readSeverity(value: unknown, owner: string, file: string): Entry['severity'] {
  const severity = SEVERITIES.get(typeof value === 'string' ? value.toLowerCase() : value);
  if (severity) return severity;
  throw new MigrationError(
    `${file}: ${JSON.stringify(owner)} has the severity ${JSON.stringify(value)}. Use "error", "warning" or "off".`,
  );
}

function readStrings(value: unknown, name: string, file: string): string[] {
  const list = [value].flat();
  if (list.every(entry => typeof entry === 'string')) return list;
  throw new MigrationError(`${file}: "${name}" must be a string or a list of strings.`);
}
