import { type ESLint, Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { configs, rules } from '..';

const RULES = ['consistent-type-definitions', 'method-signature-style', 'no-inferrable-types'];

/** How each report offers its edit. */
function offers(code: string, settings: object | undefined, file = 'a.ts'): string[] {
  const config = {
    files: ['*.ts'],
    languageOptions: configs.base.languageOptions,
    plugins: { typeward: { rules } as unknown as ESLint.Plugin },
    rules: Object.fromEntries(RULES.map(name => [`typeward/${name}`, 'error' as const])),
    settings: { ...settings },
  };
  return new Linter().verify(code, config, file).map(({ fix, suggestions }) => {
    if (fix) return 'fix';
    return suggestions ? 'suggestion' : 'nothing';
  });
}

const SHARED = {
  'an exported alias': 'export type Query = { page: string };',
  'an exported method': 'export interface Sink { write(chunk: string): void }',
  'an exported constant': 'export const debug: boolean = false;',
  'a type that is exported by name': 'type Query = { page: string };\nexport type { Query };',
  'a part of an exported type': 'type Part = { page: string };\ntype Both = Part | null;\nexport type All = Both[];',
  'a type whose value goes to an import':
    "import { get } from './http';\ntype Query = { page: string };\nconst query: Query = { page: '' };\nget(query);",
  'a type in an augmentation': 'export {};\ndeclare global { type Query = { page: string } }',
};

describe('a type that other files meet', () => {
  it.for(Object.entries(SHARED))('is fixed by default: %s', ([, code]) => {
    expect(offers(code, undefined)).toEqual(['fix']);
  });

  it.for(Object.entries(SHARED))('gets a suggestion under all: %s', ([, code]) => {
    expect(offers(code, configs.all.settings)).toEqual(['suggestion']);
  });

  it('is any type of a declaration file', () => {
    expect(offers('type Query = { page: string };', configs.all.settings, 'a.d.ts')).toEqual(['suggestion']);
  });
});

it('fixes under all what stays in its file, and what keeps its type', () => {
  const code = `
    import { get } from './http';
    type Query = { page: string };
    interface Sink { write(query: Query): void }
    export let debug: boolean = false;
    get();`;
  expect(offers(code, configs.all.settings)).toEqual(['fix', 'fix', 'fix']);
});

it('refuses a setting that is no boolean', () => {
  expect(() => offers('type Query = { page: string };', { typeward: { fixSharedTypes: 'no' } })).toThrow(
    /a\.ts has "no" in settings\.typeward\.fixSharedTypes\. Write true or false/,
  );
});
