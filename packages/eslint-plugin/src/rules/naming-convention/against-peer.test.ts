import path from 'node:path';
import { createFolder } from '@typeward/testing';
import { type ESLint, Linter } from 'eslint';
import fc from 'fast-check';
import { parser, plugin } from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import rule from './index';

/*
 * typescript-eslint's rule is run as a black box, and its schema says which options to generate. The inputs leave out
 * what docs/differences.md lists.
 */
const peerRule = (plugin as ESLint.Plugin).rules!['naming-convention']!;

interface Variant {
  properties: { selector: { enum?: string[]; items: { enum: string[] } }; modifiers: { items: { enum: string[] } } };
}
const { items, $defs } = peerRule.meta!.schema as {
  items: { oneOf: Variant[] };
  $defs: Record<'predefinedFormats' | 'typeModifiers' | 'underscoreOptions', { enum: string[] }>;
};

/** Each `@` becomes a name, and each `§` a key. `@=` repeats the last name. */
const DECLARATIONS = [
  'const @ = 1, @ = "a", @ = true;',
  'let @: boolean | undefined, @: string[], @: () => void, @: string | number, @: any;',
  'export const @ = async () => {}, @ = [1] as const;',
  'var @ = 0; @=++;',
  'let @ = 0; console.log(@=);',
  'const @ = false; export { @= };',
  'const @ = () => @=();',
  'const @ = 1; let @: typeof @=;',
  '{ const @ = 1; function @() {} }',
  'export const { @, key: @, @ = 1, ...@ } = { key: true } as any, [@, ...@] = [1, 2];',
  'for (const @ of [true]) {} try {} catch (@) {}',
  'function @(@: string, @ = 1, { @ }: any, ...@: number[]) { return @=; }',
  'export async function @<@>(@?: boolean) {}',
  'declare function @(@: number): void;',
  '(function @() {}), (@ => @=), class @ {};',
  '({ §: 1, §: "a", §() {}, §: async () => {}, get §() { return true; }, set §(@: string) {}, [@]: 1 });',
  'class @ { § = 1; static readonly § = "a"; private § = true; protected §?: number[]; #@ = 1; § = () => {}; }',
  'export class @ extends Error { override §() {} static async §() {} #@() {} private get §() { return 1; } }',
  'abstract class @<@> { abstract §: boolean; protected abstract §(@: 1): void; abstract get §(): string; }',
  'class @ { constructor(private @: string, readonly @ = 1, protected readonly @?: boolean, @?: 1) {} }',
  'export interface @<@> { §: boolean; readonly §?: string; §(@: 1): void; §: (@: 1) => void; }',
  'type @<@> = { §: @=[] };',
  'export type @ = 1; interface @ {} let @: @=;',
  'enum @ { @, "@" } export enum @ { "a-@" }',
  'namespace @ { export const @ = 1; class @ {} }',
  'import @, { @, other as @, default as @ } from "a"; import * as @ from "b";',
];

/** The peer does not apply `types` to these. */
const UNTYPED_DECLARATIONS = ['abstract class @ { accessor § = 1; static accessor #@ = 1; abstract accessor §: 1; }'];

const WORDS = ['is', 'has', 'I', 'T', 'user', 'User', 'USER', 'id', 'Id', 'ID', 'é', 'É', 'ß', 'x1', 'x$', 'x合'];
const edge = fc.constantFrom('', '', '', '_', '__', '___');
const words = fc.array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom('', '', '', '_', '__')), { maxLength: 3 });
const name = fc
  .tuple(edge, words, edge)
  .map(([start, middle, end]) => start + middle.flat().slice(0, -1).join('') + end || '$');
const key = fc.oneof(
  { weight: 5, arbitrary: name },
  name.map(text => `'${text}'`),
  name.map(text => `'${text}-${text}'`),
  fc.nat(9).map(String),
);

/** Names do not repeat in a program, since a clash would leave no valid one. */
function programs(templates: string[]) {
  const pool = { minLength: 90, maxLength: 90 };
  const chosen = fc.shuffledSubarray(templates, { minLength: 8, maxLength: 12 });
  return fc.tuple(chosen, fc.uniqueArray(name, pool), fc.uniqueArray(key, pool)).map(([lines, names, keys]) => {
    let [nameCount, keyCount] = [0, 0];
    const fill = (hole: string) =>
      hole === '§' ? keys[keyCount++]! : names[hole === '@' ? nameCount++ : nameCount - 1]!;
    return `${lines.join('\n').replace(/@=?|§/g, fill)}\nexport {};`;
  });
}

function configs(withTypes: boolean) {
  const some = (values: string[], maxLength: number) => fc.array(fc.constantFrom(...values), { maxLength });
  const regex = fc.constantFrom('^_', 'user', '^\\p{Lu}', '[a-z]$', '-', '.');
  const pattern = fc.record({ regex, match: fc.boolean() });
  const underscores = fc.constantFrom(...$defs.underscoreOptions.enum);
  const rarely = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
  const entries = items.oneOf.map(({ properties }) => {
    const { selector, modifiers } = properties;
    const entry = fc.record({
      selector: selector.enum ? fc.constantFrom(...selector.enum) : some(selector.items.enum, 4),
      modifiers: fc.option(some(modifiers.items.enum, 2), { nil: undefined, freq: 3 }),
      types: withTypes && 'types' in properties ? some($defs.typeModifiers.enum, 3) : fc.constant(undefined),
      filter: rarely(fc.oneof(regex, pattern)),
      custom: rarely(pattern),
      leadingUnderscore: rarely(underscores),
      trailingUnderscore: rarely(underscores),
      prefix: rarely(some(['is', 'has', 'I', 'user', '_'], 3)),
      suffix: rarely(some(['$', 'Id', 'ID', 'User', '_'], 3)),
      format: fc.option(some($defs.predefinedFormats.enum, 2)),
    });
    return {
      weight: selector.enum ? 1 : 6,
      arbitrary: entry.map(value => JSON.parse(JSON.stringify(value)) as object),
    };
  });
  return fc.array(fc.array(fc.oneof(...entries), { maxLength: 12, size: 'max' }), { minLength: 8, maxLength: 8 });
}

const linter = new Linter({ cwd: path.parse(__dirname).root });

/** The reports of a rule under each of some configs. Each rule gets its own parse, since the peer's marks variables. */
function reportsOf(module: object, file: string, text: string, options: object[][], parserOptions: object): string[][] {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions },
    plugins: { test: { rules: Object.fromEntries(options.map((_, index) => [index, module])) } },
    rules: Object.fromEntries(options.map((entries, index) => [`test/${index}`, ['error', ...entries]])),
  } as Linter.Config;
  const messages = linter.verify(text, config, file);
  expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
  return options.map((_, index) =>
    messages
      .filter(({ ruleId }) => ruleId === `test/${index}`)
      .map(({ line, column, endColumn, messageId }) => `${line}:${column}-${endColumn} ${messageId}`),
  );
}

describe('naming-convention beside typescript-eslint', () => {
  const folder = createFolder({
    'tsconfig.json': { compilerOptions: { strict: true, target: 'esnext', lib: ['es2015'], types: [] } },
    'case.ts': '',
  });

  it.for([
    { title: 'without types', withTypes: false, numRuns: 80 },
    { title: 'with types', withTypes: true, numRuns: 25 },
  ])('agrees on generated selectors, options and names $title', ({ withTypes, numRuns }) => {
    const templates = withTypes ? DECLARATIONS : [...DECLARATIONS, ...UNTYPED_DECLARATIONS];
    const project = { project: folder.path('tsconfig.json'), disallowAutomaticSingleRunInference: true };
    let reports = 0;
    const property = fc.property(programs(templates), configs(withTypes), (text, options) => {
      const [ours, theirs] = [rule, peerRule].map(module =>
        reportsOf(module, folder.path('case.ts'), text, options, withTypes ? project : {}),
      );
      options.forEach((entries, index) => {
        expect(ours![index], `${JSON.stringify(entries)}\n${text}\n`).toEqual(theirs![index]);
      });
      reports += ours!.flat().length;
    });
    fc.assert(property, { seed: 7, numRuns, endOnFailure: true });
    expect(reports).toBeGreaterThan(numRuns * 20);
  });
});
