import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import type { Ajv, ErrorObject } from 'ajv';
import { parseName } from './names';
import { ENTRY_SCHEMAS } from './schema';

type Entry = Readonly<Record<string, unknown>>;
type From = keyof typeof ENTRY_SCHEMAS;

const show = (value: unknown): string => inspect(value, { breakLength: Infinity, compact: true });
const isEntry = (value: unknown): value is Entry => typeof value === 'object' && !!value && !Array.isArray(value);
const isFrom = (from: unknown): from is From => typeof from === 'string' && Object.hasOwn(ENTRY_SCHEMAS, from);
const isString = (value: unknown): value is string => typeof value === 'string';

/**
 * What is wrong with a list of specifiers: one message for each fault, naming the entry and the mend.
 *
 * @param label What messages call the list, such as the name of its option.
 * @example
 * validateSpecifiers([{ from: 'lib' }], 'allow'); // ["allow[0], { from: 'lib' }: `name` is missing. Add …"]
 */
export function validateSpecifiers(specifiers: unknown, label = 'specifiers'): string[] {
  if (!Array.isArray(specifiers)) return [`${label} must be a list. Write [${show(specifiers)}].`];
  return Array.from(specifiers as unknown[]).flatMap((entry, index) =>
    faultsOf(entry).map(fault => `${label}[${index}], ${show(entry)}: ${fault}`),
  );
}

function faultsOf(entry: unknown): string[] {
  if (isString(entry)) return patternFaults(entry);
  if (!isEntry(entry))
    return ["an entry is a name or an object. Write, for example, { from: 'lib', name: 'Response' }."];
  const { from, name } = entry;
  const shape = isFrom(from) ? shapeFaults(entry, from) : [wrongFrom(entry)];
  return [...shape, ...[name].flat().filter(isString).flatMap(patternFaults)];
}

function patternFaults(name: string): string[] {
  try {
    parseName(name);
    return [];
  } catch (error) {
    const { message } = error as SyntaxError;
    return [
      `${show(name)} is a broken pattern (${message.slice(message.lastIndexOf(': ') + 2)}). ` +
        'Mend the regular expression, or drop the slashes to match a plain name.',
    ];
  }
}

function wrongFrom({ from, name = '…', ...rest }: Entry): string {
  const fault = `\`from\` ${from === undefined ? 'is missing; it ' : ''}must be 'file', 'lib' or 'package'.`;
  const meant = isString(from) ? from.toLowerCase().replace(/s$/, '') : undefined;
  if (isFrom(meant)) return `${fault} Write ${show({ from: meant, name, ...rest })}.`;
  const place = rest.package ?? rest.source ?? rest.path ?? from;
  if (!isString(place)) return `${fault} Write, for example, ${show({ from: 'file', name })}.`;
  const isPath = place === rest.path || /^[./\\]|\.[cm]?tsx?$/.test(place);
  return `${fault} Write ${show(isPath ? { from: 'file', name, path: place } : { from: 'package', name, package: place })}.`;
}

/** Nearly every config is right, and this spares it the time of loading ajv. It accepts nothing that the schema rejects. */
function isPlainlyValid(entry: Entry, from: From): boolean {
  const { properties, required } = ENTRY_SCHEMAS[from];
  const isNameList = (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && new Set(value.filter(isString)).size === value.length;
  return (
    required.every(key => key in entry) &&
    Object.entries(entry).every(
      ([key, value]) => Object.hasOwn(properties, key) && (isString(value) || (key === 'name' && isNameList(value))),
    )
  );
}

let ajv: Ajv | undefined;

function shapeFaults(entry: Entry, from: From): string[] {
  if (isPlainlyValid(entry, from)) return [];
  ajv ??= new (createRequire(__filename)('ajv') as { Ajv: typeof Ajv }).Ajv({ allErrors: true });
  const validate = ajv.compile(ENTRY_SCHEMAS[from]);
  if (validate(entry)) return [];
  return [...new Set(validate.errors?.flatMap(error => explain(error, entry, from) ?? []))];
}

function explain({ keyword, params, instancePath }: ErrorObject, entry: Entry, from: From): string | undefined {
  const { properties } = ENTRY_SCHEMAS[from];
  const stray = Object.keys(entry).find(key => !Object.hasOwn(properties, key));
  if (keyword === 'required') {
    const key = String(params.missingProperty);
    // The message about the stray key says to rename it.
    if (stray !== undefined && meantKey(entry, from) === key) return undefined;
    const example =
      key === 'name' ? "the type or value, as in name: 'Response'" : "it as you import it, as in package: 'fastify'";
    return `\`${key}\` is missing. Add ${example}.`;
  }
  if (keyword === 'additionalProperties') {
    const key = String(params.additionalProperty);
    const fault = `from: '${from}' takes no \`${key}\`.`;
    if (key === 'package') return `${fault} Remove it, or write from: 'package'.`;
    const meant = key === stray ? meantKey(entry, from) : undefined;
    if (meant) return `${fault} Rename it to \`${meant}\`.`;
    return key === 'path' ? `${fault} Remove it, or write from: 'file'.` : `${fault} Remove it.`;
  }
  if (!instancePath.startsWith('/name'))
    return `\`${instancePath.slice(1)}\` must be one string. Write an entry for each.`;
  const { name } = entry;
  if (name instanceof RegExp) return `\`name\` takes a pattern as a string. Write ${show(String(name))}.`;
  if (!Array.isArray(name) || !name.every(isString))
    return '`name` must be a string or a list of strings. Put each name in quotes.';
  return name.length === 0
    ? '`name` is an empty list. Add a name, or remove the entry.'
    : '`name` lists a name twice. Remove the repeat.';
}

/** The key that an unknown one probably stands for: the first that the entry lacks. */
function meantKey(entry: Entry, from: From): string | undefined {
  return Object.keys(ENTRY_SCHEMAS[from].properties).find(key => entry[key] === undefined);
}
