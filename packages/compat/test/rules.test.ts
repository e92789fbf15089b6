import { caseProject, ENGINES, lintText, peer } from '@typeward/testing';
import { Linter, type Rule } from 'eslint';
import { describe, expect, it } from 'vitest';
import { lintWithPeer } from '../../../tools/testing/src/peer';
import compat from '../src';

const ruleOf = (name: string) => compat.plugin.rules[name]!;

/** The places where a type can stand, which is `@`. */
const PLACES = [
  'let a: @;',
  'class A { a: @ }',
  'class A { accessor a: @ }',
  'abstract class A { abstract a: @ }',
  'abstract class A { abstract accessor a: @ }',
  'class A { constructor(private a: @) {} }',
  'class A { [k: string]: @ }',
  'interface A { a: @ }',
  'interface A { [k: string]: @ }',
  'interface A { [k: @]: 1 }',
  'type A = @;',
  'type A = (@)[];',
  'type A = [@];',
  'type A = [a: @];',
  'type A = [(@)?];',
  "type A = { [K in 'a']: @ };",
  'type A<T extends @> = 1;',
  'type A<T = @> = 1;',
  'function f<T = @>() {}',
  'function f(a: @) {}',
  'function f(a: @ = 1) {}',
  'function f(...a: @) {}',
  'function f({a}: @) {}',
  'function f([a]: @) {}',
  'let {a}: @ = b;',
  'function f(this: @) {}',
  'function f(): @ {}',
  'function f(a): a is @ {}',
  'function f(a): asserts a is @ {}',
  'class A { get a(): @ {} }',
  'type A = () => @;',
  'type A = new () => @;',
  'a as @;',
  '<@>a;',
  'a satisfies @;',
  'f<@>();',
  'new F<@>();',
  'f<@>``;',
  'f<@>;',
  'class A extends B<@> {}',
  'class A implements B<@> {}',
  'interface A extends B<@> {}',
  'let a: B<@>;',
  'let a: Promise<@>;',
  'let a: typeof b<@>;',
  "let a: import('a').B<@>;",
  'type A = keyof (@);',
  "type A = (@)['a'];",
  'type A = B[@];',
  'type A = T extends @ ? 1 : 2;',
  'type A = T extends 1 ? @ : 2;',
  'type A = (@) & 1;',
  'type A = `${@}`;',
  'function f(): void; function f(a: @): 1 {}',
  'function f(): void; function f(): @ { let a: @; }',
  'function f(): void; function f(): 1 { let a: @; }',
  'function f(): void; function f(): 1 { function g(): @ {} }',
  'function f(): void; function f(): 1 { const g = (): @ => {} }',
  'function f(): void; function f(): 1 { class C { m(): @ {} } }',
  'class A { f(): void; f(a: @) {} }',
  'class A { f(): void; f() { let a: @ } }',
  'class A { constructor(); constructor(a: @) {} }',
  'function f(): void; let x; function f(): @ {}',
  'function f(): @; function f(): 1 {}',
  'export default function (): void; export default function (a: @) {}',
  'export function f(): void; export function f(a: @) {}',
  'class A { f(): void; g(): 1 {} f(): @ {} }',
];

const VOIDS = ['void', 'void | 1', 'void | never', 'void | Promise<void>', 'void | B<void | 1>', 'void[]'];

describe('no-invalid-void-type', () => {
  const linter = new Linter();

  it.for([
    {},
    { allowAsThisParameter: true },
    { allowInGenericTypeArguments: false },
    { allowInGenericTypeArguments: ['B'] },
  ])('reports no place that typescript-eslint does not, with %j', options => {
    const rules = { '@typescript-eslint/no-invalid-void-type': ['error', options] } as Linter.RulesRecord;
    const columns = (base: unknown, code: string) =>
      linter.verify(code, [base as Linter.Config, { files: ['*.ts'], rules }], 'a.ts').map(({ column }) => column);
    const snippets = PLACES.flatMap(place => VOIDS.map(type => place.replaceAll('@', type)));
    const withMore = snippets.filter(code => {
      const ours = columns(compat.configs.base, code);
      return ours.length > 0 && !ours.every(Set.prototype.has, new Set(columns(peer().configs.base, code)));
    });
    expect(withMore).toEqual([]);
    expect(columns(compat.configs.base, 'let a: void;')).toEqual([8]);
  });
});

const IS_BOOLEAN = { types: ['boolean'], format: null, prefix: ['is'] };

/** In each, the last line alone is to be reported. */
it.for<[string, string, unknown[], string]>([
  [
    'naming-convention',
    'infer and mapped variables',
    [],
    `
    type Item<T> = T extends (infer item)[] ? item : never;
    type Flags<T> = { [key in keyof T]: boolean };
    type Box<value> = [value];`,
  ],
  [
    'naming-convention',
    'a constraint',
    [{ selector: 'parameter', ...IS_BOOLEAN }],
    `
    const a = <B extends boolean>(open: B) => open;
    const b = (open: boolean) => open;`,
  ],
  [
    'naming-convention',
    'the constraint of a function',
    [{ selector: 'parameter', types: ['function'], format: null, prefix: ['on'] }],
    `
    const a = <F extends () => void>(close: F) => close;`,
  ],
  [
    'naming-convention',
    'the type of an auto-accessor',
    [
      { selector: 'autoAccessor', ...IS_BOOLEAN },
      { selector: 'default', format: ['PascalCase'] },
    ],
    `
    class A { accessor isBig = 1; }
    class b {}`,
  ],
  [
    'naming-convention',
    'export =',
    [{ selector: 'variable', modifiers: ['exported'], format: ['UPPER_CASE'] }],
    `
    const a = 1;
    export = a;
    namespace B { export const c = 1; }`,
  ],
  [
    'no-invalid-void-type',
    'what a generic does with void',
    [],
    `
    type Callback<T> = (value: T) => void;
    declare const done: Callback<void>;
    declare const nothing: void;`,
  ],
  [
    'promise-function-async',
    'an optional method',
    [],
    `
    class A { load?() { return Promise.resolve(); } }
    class B { load() { return Promise.resolve(); } }`,
  ],
  [
    'require-await',
    'an arrow function that takes a promise',
    [],
    `
    const a = async (job: Promise<number>) => { console.log(job); };
    const b = async (job: number | Promise<number>) => { console.log(job); };
    const c = async (job: number) => { console.log(job); };`,
  ],
])('%s treats %s as typescript-eslint does', ([name, , options, text]) => {
  const project = caseProject({});
  const request = { text, options, parserOptions: {} };
  const expected = [text.split('\n').length];
  expect(lintWithPeer(name, project, request)?.messages.map(({ line }) => line)).toEqual(expected);
  for (const engine of ENGINES) {
    const { messages } = lintText({ ...request, file: project.file, rule: ruleOf(name), parserOptions: { engine } });
    expect(messages.map(({ line }) => line)).toEqual(expected);
  }
});

it('is as quiet as typescript-eslint with init-declarations, until it has an option', () => {
  const project = caseProject({});
  const counts = (options: unknown[]) => {
    const request = { text: 'let a;', options, parserOptions: {} };
    const ours = lintText({ ...request, file: project.file, rule: ruleOf('init-declarations') });
    return [ours.messages.length, lintWithPeer('init-declarations', project, request)?.messages.length];
  };
  expect(counts([])).toEqual([0, 0]);
  expect(counts(['always'])).toEqual([1, 1]);
});

it('adds its defaults to the options of a rule that wraps it', () => {
  const wrapper = (options: unknown[]): Rule.RuleModule => ({
    meta: { messages: ruleOf('no-floating-promises').meta.messages, hasSuggestions: true },
    create: context => ruleOf('no-floating-promises').create(Object.create(context, { options: { value: options } })),
  });
  const text = 'void Promise.resolve();\nPromise.resolve();';
  const lines = (options: unknown[]) =>
    lintText({ file: caseProject({}).file, text, rule: wrapper(options), parserOptions: {} }).messages.map(
      ({ line }) => line,
    );
  expect(lines([])).toEqual([2]);
  expect(lines([{ ignoreIIFE: true }])).toEqual([2]);
  expect(lines([{ ignoreVoid: false }])).toEqual([1, 2]);
});
