import { createFolder, lintText, testKnownCases, testRule } from '@typeward/testing';
import { type ESLint, Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { conventionsOf } from './compile';
import rule from './index';
import type { Context } from './modifiers';
import type { Entry } from './options';

/** An entry that reports every name that it is about. */
const every = (selector: string | string[], conditions = {}) => ({
  selector,
  format: null,
  prefix: ['never'],
  ...conditions,
});

const UNLESS_INHERITED = [
  { selector: 'memberLike', format: ['camelCase'] },
  { selector: 'memberLike', modifiers: ['inherited'], format: null },
];

testKnownCases('naming-convention', rule);

// Its schema leaves `types` unchecked, so against-peer.test.ts shows that it takes the peer's options.
testRule('naming-convention on written cases', rule, [
  {
    name: 'has defaults',
    code: `
      import React from 'react'; import * as /*!*/node_fs from 'fs'; import { any_name } from 'other';
      const _private = 1, MAX_SIZE = 2, /*!doesNotMatchFormat*/Bad = 3, /*!doesNotMatchFormatTrimmed*/_bad_name = 4;
      class /*!*/shape<T> { /*!*/Area = 1; scale(/*!*/By: number) {} }`,
  },
  {
    name: 'mixes no default into the given entries',
    options: [{ selector: 'variable', format: ['camelCase'] }],
    code: `const /*!*/_a = 1, /*!*/B = 2; class lower { Any_Name = 1 }`,
  },
  {
    name: 'trims underscores, a prefix and a suffix before it tests the pattern and the format',
    options: [
      {
        selector: 'variable',
        leadingUnderscore: 'require',
        trailingUnderscore: 'forbid',
        prefix: ['is', 'has'],
        suffix: ['Flag'],
        custom: { regex: '^Not', match: false },
        format: ['PascalCase', 'UPPER_CASE'],
        failureMessage: 'See {{name}} in the style guide.',
      },
    ],
    code: `let _isOpenFlag, _hasFlag, /*!*/isAFlag, /*!*/_isBFlag_, /*!*/_cFlag, /*!*/_isD, /*!*/_isNotFlag, /*!*/_isopenFlag;`,
    messages: [
      '`isAFlag` does not start with `_`. Add what is missing. See {{name}} in the style guide.',
      'ends with an underscore',
      'does not start with `is` or `has`',
      'does not end with `Flag`',
      'matches the forbidden pattern /^Not/u',
      'is not in PascalCase or UPPER_CASE once it is cut down to `open`',
    ],
  },
  {
    name: 'judges case by code point',
    differs: 'Smaller differences',
    options: [
      { selector: 'variable', format: ['strictCamelCase'] },
      { selector: 'class', format: ['StrictPascalCase'] },
      { selector: 'property', format: ['camelCase'] },
    ],
    code: `
      let 𐐨𐐀, /*!*/𐐀𐐨, /*!*/a𐐀𐐀, 合計, ფასი;
      class 𐐀𐐨 {} class /*!*/𐐨a {} class /*!*/𐐀𐐀 {} class 新Order {} class $Order {} class /*!*/新ID {} class ფასიც {}
      ({ 𐐨: 1, '𐐩': 1, 𠮷: 1, /*!*/'😀': 1 });`,
  },
  {
    name: 'leaves alone what is not a name of its own',
    differs: 'Smaller differences',
    options: [every(['parameter', 'autoAccessor', 'import'])],
    code: `
      import { 'a-b' as named, 'default' as /*!*/whole } from 'other';
      declare const key: 'k';
      class A { accessor [key] = 1; accessor /*!*/b = 1; m(this: A, /*!*/c: 1) {} }`,
  },
  {
    name: 'finds unused type variables',
    differs: '`infer` and mapped type variables are type parameters',
    options: [every('typeParameter', { modifiers: ['unused'] })],
    code: `
      type A<T> = T extends [infer /*!*/U, infer V] ? V : never;
      type B<T, /*!*/W> = { [/*!*/K in keyof T]: 1 } & { [P in keyof T]: T[P] };`,
  },
  {
    name: 'counts neither updates nor recursion as uses',
    options: [every(['variable', 'function', 'parameter'], { modifiers: ['unused'] })],
    code: `
      declare function use(value: unknown): any;
      let /*!*/a = 0, /*!*/b = 0, c = 0, d = 0, e: unknown, f: unknown, /*!*/g = 0;
      a++; b = b + 1; use(c++); while (use(1)) d = d + 1; e ??= 1; f = use(() => f);
      function /*!*/again(/*!*/x: 1, y: typeof g) { again(1, y); }
      export function isEmpty(object: object) { for (const key in object) return false; return true; }`,
  },
  {
    name: 'sees every way of exporting',
    differs: 'Smaller differences',
    options: [every(['variable', 'class'], { modifiers: ['exported'] })],
    code: `const /*!*/a = 1, b = 2; class /*!*/C {} export { C as D }; export const /*!*/e = b; export = a;`,
  },
  {
    name: 'sees types through constraints, null and undefined',
    differs: 'Smaller differences',
    options: [every(['parameter', 'accessor', 'property'], { types: ['boolean', 'array'] })],
    code: `
      function f<B extends boolean, L extends readonly string[], T, U extends B | null, O extends { /*!*/on: true }>(
        /*!*/a: B, /*!*/b: L | undefined, c: T, /*!*/d: U, /*!*/e: NonNullable<U>, /*!*/g: O['on'], h: B | string, i: any, j: null,
      ) {}
      declare const inject: any;
      class A { accessor /*!*/a = true; accessor b = 1; /*!*/#c = [1]; /*!*/'d-e' = true; m(@inject() /*!*/on: boolean, @inject n: 1) {} }
      const on = true; ({ /*!*/on, /*!*/0: true, 1: 1, get /*!*/g() { return on; } });`,
  },
  {
    name: 'takes neither enums nor branded types for strings and numbers',
    options: [every('variable', { types: ['string', 'number'] })],
    code: `
      enum S { A = 'a' } enum N { A, B }
      declare const a: S, b: N, c: N.A, d: string & { brand: 1 }, e: string | number;
      declare const /*!*/f: 'a' | 'b', /*!*/g: Uppercase<string>, /*!*/h: \`a\${string}\`, /*!*/i: 1 | 2;`,
  },
  {
    name: 'matches specifiers through subtypes, constraints and optional values',
    options: [
      {
        selector: ['variable', 'parameter', 'classProperty'],
        types: ['boolean', { from: 'package', package: 'streams', name: 'Observable' }],
        format: null,
        suffix: ['$'],
      },
    ],
    files: {
      'node_modules/streams/package.json': '{"name":"streams","types":"index.d.ts"}',
      'node_modules/streams/index.d.ts':
        'export class Observable<T> { last: T } export class Subject<T> extends Observable<T> { next(): void }',
    },
    code: `
      import * as streams from 'streams';
      class Observable {}
      declare const a$: streams.Observable<1>, /*!*/b: streams.Subject<1>, c: Observable, /*!*/d: boolean;
      declare const e: streams.Observable<1> | string, f: streams.Observable<1>[], g = streams.Observable, k: null;
      function h<S extends streams.Observable<1>>(/*!*/i: S, /*!*/j?: streams.Observable<1>) {}`,
  },
  {
    name: 'finds names that a base class or an interface dictates',
    options: UNLESS_INHERITED,
    code: `
      interface Row { /*!*/row_id: number; /*!*/on_load?(): void }
      interface Wide extends Row { row_id: 1; /*!*/own_key: 1 }
      class Base { static /*!*/from_json() {} get /*!*/is_set() { return true; } /*!*/#own_key = 1; }
      class Table extends Base implements Row {
        constructor(public row_id: number, public /*!*/own_key: 1) { super(); }
        static from_json() {} /*!*/from_json() {} get is_set() { return false; } on_load() {} /*!*/#own_key = 1;
      }
      enum E { /*!*/row_id }`,
  },
  {
    name: 'finds keys that a contextual type dictates',
    options: [
      { selector: ['objectLiteralProperty', 'objectLiteralMethod'], format: ['camelCase'] },
      { selector: ['objectLiteralProperty', 'objectLiteralMethod'], modifiers: ['inherited'], format: null },
    ],
    code: `
      interface Row { row_id?: number; on_load?(): void; inner?: Row[] }
      const a: Row | string = { row_id: 1, on_load() {}, inner: [{ row_id: 2 }] };
      const b = { row_id: 1 } satisfies Row, c = (): Partial<Row> => ({ row_id: 1 });
      const d: Record<string, 1> = { /*!*/any_key: 1 }, e: Record<'one_key', 1> = { one_key: 1 }, f: any = { /*!*/a_b: 1 };

      declare function same<T>(value: T): T;
      declare function bounded<T extends Row>(value: T): T;
      declare function keyed<K extends string>(value: Record<K, 1>): K;
      declare function wrapped<T>(value: { the_data: T; fixed: Record<'one_key', 1> }): T;
      declare function made<T extends Row>(make: () => T): T;
      declare function plain(value: Record<'one_key', 1>): void;
      Object.freeze({ /*!*/own_key: 1 }); same([{ /*!*/own_key: 1 }, { /*!*/own_key: 2 }]); same({ a: { /*!*/own_key: 1 } } as const);
      same<Row>({ row_id: 1 }); keyed({ /*!*/own_key: 1 }); plain({ one_key: 1 });
      bounded({ row_id: 1, /*!*/own_key: 1, inner: [{ row_id: 1 }] });
      wrapped({ the_data: { /*!*/own_key: 1 }, fixed: { one_key: 1 } });
      [1].map(id => ({ /*!*/own_key: id })); made(() => { return { row_id: 1, /*!*/own_key: 1 }; });
      new Map<string, Record<'one_key', 1>>().set('a', { one_key: 1 });
      const g: Row[] = [1].map(id => ({ row_id: id })), h: Promise<Row> = Promise.resolve({ row_id: 1 });
      const i: Promise<Row> = h.then(() => ({ row_id: 1, /*!*/own_key: 1 })), j: Row = Object.freeze({ row_id: 1 });
      same([1].map(() => ({ /*!*/own_key: 1 })));`,
  },
  {
    name: 'puts `inherited` before the types and other modifiers of the same selector',
    options: [
      every('classProperty', { types: ['boolean'], modifiers: ['readonly'] }),
      { selector: 'classProperty', modifiers: ['inherited'], format: null },
    ],
    code: `interface I { open: boolean } class A implements I { readonly open = true; readonly /*!*/shut = false; }`,
  },
]);

describe('naming-convention', () => {
  const file = createFolder({ 'tsconfig.json': '{ broken', 'case.ts': '' }).path('case.ts');
  const lint = (text: string, ...options: object[]) =>
    lintText({ file, text, rule, options, parserOptions: {} }).messages;
  const valid = { selector: 'default', format: null };

  it.for([
    [{ selector: 'variable', filter: '(' }, /entry 2 \(selector "variable"\): `filter` is broken.*\/\(\//],
    [{ selector: ['class'], custom: { regex: '\\-', match: true } }, /entry 2 .*`custom` is broken.*`u` flag/],
    [{ selector: 'class', modifiers: ['const'] }, /entry 2 .*`const`.*use one of: abstract, exported, unused/],
    [{ selector: 'function', types: ['string'] }, /entry 2 .*`types` does not apply/],
    [{ selector: 'variable', types: ['string', { from: 'nowhere', name: 'A' }] }, /entry 2 .*types\[1\]/],
  ] as const)('rejects the entry %j, whatever the file holds', ([entry, message]) => {
    expect(() => lint('', valid, { format: null, ...entry })).toThrow(message);
  });

  it('loads a project only for a name whose type decides', () => {
    const booleans = { selector: 'variable', types: ['boolean'], format: null, prefix: ['is'] };
    expect(lint('let Bad;')).toHaveLength(1);
    expect(lint('let isOpen; class A extends B { goodName = 1 }', booleans, ...UNLESS_INHERITED)).toEqual([]);
    expect(() => lint('let open;', booleans)).toThrow(/tsconfig\.json/);
  });

  it("works on ESLint's own parser", () => {
    const rules = {
      'test/rule': [
        'error',
        every('default', { modifiers: ['unused'] }),
        every('memberLike', { modifiers: ['public'] }),
      ],
    } satisfies Linter.RulesRecord;
    const text = 'var a, b; function c({ d }, e) { return b + e; } class F { g = 1; #h() {} }';
    for (const sourceType of ['module', 'script', 'commonjs'] as const) {
      const plugins = { test: { rules: { rule } } as unknown as ESLint.Plugin };
      const messages = new Linter().verify(text, { languageOptions: { sourceType }, plugins, rules });
      expect(messages.map(({ column }) => text[column - 1]).join('')).toBe('acdFg');
    }
  });

  it('compiles the same entries once, in whichever list they come', () => {
    const [first, second]: [Entry, Entry] = [
      { selector: 'class', format: null },
      { selector: 'enum', format: null },
    ];
    const context = { id: 'naming-convention' } as Context;
    expect(conventionsOf([first, second], context)).toBe(conventionsOf([first, second], context));
    expect([...conventionsOf([first], context).keys()]).toEqual(['class']);
  });
});
