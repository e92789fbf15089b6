import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parse as parseJson, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import { decodeBytes } from '../encoded-text';
import { MigrationError } from '../errors';
import presets from './presets.json';

export type Json = Readonly<Record<string, unknown>>;

export const isJson = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const NAMES = ['tslint.json', 'tslint.yaml', 'tslint.yml'];

export function findConfigFile(directory: string): string {
  const found = NAMES.map(name => path.join(directory, name)).find(file => fs.existsSync(file));
  if (found) return found;
  throw new MigrationError(
    `${directory} has no tslint.json or tslint.yaml. Run this in the folder that has one, or give its path.`,
  );
}

/** The file that an `extends` names, or the name of a preset that is built in here. */
export function resolveExtended(name: string, from: string): string {
  if (Object.hasOwn(presets, name) && !tryResolve(presetModule(name), from)) return name;
  const candidates = name.startsWith('tslint:') ? [presetModule(name)] : [name, `./${name}`];
  const found = candidates.map(candidate => tryResolve(candidate, from)).find(file => file !== undefined);
  if (found) return found;
  throw new MigrationError(
    `${from} extends ${JSON.stringify(name)}, which cannot be found. Install the package that has it, or mend the path.`,
  );
}

const presetModule = (name: string): string => `tslint/lib/configs/${name.slice('tslint:'.length)}`;

function tryResolve(request: string, from: string): string | undefined {
  try {
    const found = path.isAbsolute(from) ? createRequire(from).resolve(request) : undefined;
    return found !== undefined && path.isAbsolute(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

export function readConfigFile(file: string): Json {
  if (Object.hasOwn(presets, file)) return presets[file as keyof typeof presets];
  let config: unknown;
  try {
    config = /\.[cm]?js$/.test(file) ? createRequire(file)(file) : parseData(file);
  } catch (cause) {
    if (cause instanceof MigrationError) throw cause;
    const [reason] = (cause as Error).message.split('\n');
    throw new MigrationError(`${file} cannot be read: ${reason} Mend it, and run this again.`, { cause });
  }
  if (isJson(config)) return config;
  throw new MigrationError(`${file} is no TSLint config: it must hold an object, such as { "rules": {} }.`);
}

function parseData(file: string): unknown {
  const text = decodeBytes(fs.readFileSync(file)).text.replace(/^\uFEFF/, '');
  if (/\.ya?ml$/.test(file)) return parseYaml(text.replace(/\r\n?/g, '\n'), { merge: true, logLevel: 'error' });
  const errors: ParseError[] = [];
  const value: unknown = parseJson(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const lines = text.slice(0, error.offset).split(/\r\n?|\n/);
  const place = `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
  throw new MigrationError(
    `${place} is not valid JSON (${printParseErrorCode(error.error)}). Mend it, and run this again.`,
  );
}
