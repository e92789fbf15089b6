import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import { decodeBytes } from '../encoded-text';
import { MigrationError } from '../errors';

export type Json = Readonly<Record<string, unknown>>;

export const isJson = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const NAMES = ['tslint.json', 'tslint.yaml', 'tslint.yml'];

/** The TSLint config of a folder, if it has one. */
export function tslintConfigIn(directory: string): string | undefined {
  return NAMES.map(name => path.join(directory, name)).find(file => fs.existsSync(file));
}

/** @param source A config, or a folder that has one. */
export function findConfigFile(source: string): string {
  if (!fs.existsSync(source))
    throw new MigrationError(`${source} does not exist. Give the path of a TSLint config, or of its folder.`);
  const found = fs.statSync(source).isDirectory() ? tslintConfigIn(source) : source;
  if (found) return found;
  throw new MigrationError(
    `${source} has no tslint.json or tslint.yaml. Run this in the folder that has one, or give its path.`,
  );
}

export function readConfigFile(file: string): Json {
  let config: unknown;
  try {
    const value: unknown = /\.[cm]?js$/.test(file) ? createRequire(file)(file) : readData(file);
    // Leaves only data: a script can export anything, and a YAML alias can hold itself.
    config = JSON.parse(
      // eslint-disable-next-line typeward/no-unnecessary-condition -- It gives `undefined` for some values.
      JSON.stringify(value, (_, part: unknown) => (part instanceof RegExp ? part.source : part)) ?? 'null',
    );
  } catch (cause) {
    if (cause instanceof MigrationError) throw cause;
    const [reason = ''] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
    throw new MigrationError(`${file} cannot be read: ${reason.replace(/[.:]$/, '')}. Mend it, and run this again.`, {
      cause,
    });
  }
  if (isJson(config)) return config;
  throw new MigrationError(`${file} is no TSLint config: it must hold an object, such as { "rules": {} }.`);
}

function readData(file: string): unknown {
  const bytes = fs.readFileSync(file);
  const { text, isLegacy } = decodeBytes(bytes);
  if (!isLegacy) return parseData(file, text);
  // Nothing tells which code page it is. That does no harm in a comment, but would garble a value.
  const value = parseData(file, bytes.toString());
  // eslint-disable-next-line typeward/no-unnecessary-condition -- It gives `undefined` for some values.
  const garbled = /"[^"]*\uFFFD[^"]*"/.exec(JSON.stringify(value) ?? '');
  if (!garbled) return value;
  throw new MigrationError(
    `${file} is not UTF-8, so ${garbled[0]} cannot be read. Save it as UTF-8, and run this again.`,
  );
}

function parseData(file: string, source: string): unknown {
  const text = source.replace(/^\uFEFF/, '');
  if (/\.ya?ml$/i.test(file)) return parseYaml(text.replace(/\r\n?/g, '\n'), { merge: true, logLevel: 'error' });
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return tree && getNodeValue(tree);
  const lines = text.slice(0, error.offset).split(/\r\n?|\n/);
  const place = `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
  const wayOut = lines
    .at(-1)
    ?.concat(text.slice(error.offset, error.offset + error.length))
    .includes('\uFFFD')
    ? 'Save it as UTF-8'
    : 'Mend it';
  throw new MigrationError(
    `${place} is not valid JSON (${printParseErrorCode(error.error)}). ${wayOut}, and run this again.`,
  );
}
