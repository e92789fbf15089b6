import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

const LIB = {
  files: {
    'lib.ts':
      'export default class Main {}\nexport class A {}\nexport class B {}\nexport class C {}\nexport const v = 1;\n',
  },
};

const AUTOMATIC_JSX = {
  filename: 'case.tsx',
  compilerOptions: { jsx: 'react-jsx' },
  parserOptions: { projectService: true },
};

testKnownCases('no-unused-vars', rule);

testRule('no-unused-vars', rule, [
  {
    name: 'reports each kind of declaration',
    code: `
      const /*!unusedVar*/a = 1;
      function /*!*/b() {}
      class /*!*/C {}
      enum /*!*/D { Member }
      namespace /*!*/E {}
      try {} catch (/*!*/error) {}
      export type F</*!*/T> = { [K in 'a']: 1 };`,
  },
  {
    name: 'a use from inside itself keeps nothing alive',
    code: `
      function /*!*/again() { again(); }
      const /*!*/arrow = (): void => arrow();
      interface /*!*/Chain { next: Chain }
      class /*!*/Maker { make() { return new Maker(); } }
      export {};`,
  },
  {
    name: 'an update is a use only if something can see its result',
    code: `
      let a = 0;
      /*!*/a++;
      let b = 0;
      /*!*/b = b + 1;
      let c = 0;
      console.log(c++);
      let d: unknown;
      d = setTimeout(() => d);
      let e: unknown;
      e ??= 1;
      export function any(o: object) { for (const key in o) return true; }`,
  },
  {
    name: 'an assertion on the target makes no update a use',
    differs: 'An update under an assertion',
    code: `
      let count: number | undefined = 0;
      /*!*/count!++;
      export {};`,
  },
  {
    name: 'tells apart a value that only lends its type',
    ...LIB,
    code: `
      import { v } from './lib.js';
      const /*!usedOnlyAsType*/shape = { a: 1 };
      export type Shape = typeof shape | typeof v;
      const /*!usedOnlyAsType*/Same = 1;
      export type Same = typeof Same;`,
  },
  {
    name: 'parameters that hold a place or belong to a signature need no use',
    code: `
      export function f(this: void, a: 1, b: 1, /*!*/c: 1) { return b; }
      export type G = (a: 1) => void;
      export class H {
        constructor(a: 1, private b: 1) {}
        set value(next: 1) {}
      }`,
  },
  {
    name: 'an ambient block exports all, unless it lists its exports',
    code: `
      export declare namespace Open { const a: 1; }
      export declare namespace Closed { const /*!*/a: 1; export {}; }
      declare global { interface Extra {} }`,
  },
  {
    name: 'each pattern covers its own kind of name',
    options: [
      {
        args: 'all',
        varsIgnorePattern: '^_',
        argsIgnorePattern: '^a',
        caughtErrorsIgnorePattern: '^c',
        destructuredArrayIgnorePattern: '^d',
        reportUsedIgnorePattern: true,
      },
    ],
    code: `
      const _v = 1;
      const /*!*/a1 = 1;
      const [d1] = [1];
      try {} catch (c1) {}
      export function f(a2: 1, /*!unusedVar*/_p: 1, /*!usedIgnoredVar*/a3: 1) { return a3; }`,
  },
  {
    name: 'declarations that work by being there can be exempt',
    options: [
      {
        ignoreRestSiblings: true,
        ignoreUsingDeclarations: true,
        ignoreClassWithStaticInitBlock: true,
        args: 'none',
        caughtErrors: 'none',
      },
    ],
    code: `
      const { id, .../*!*/rest } = { id: 1 };
      using held = null;
      class Setup { static {} }
      try {} catch (error) {}
      export function f(a: 1) {}`,
  },
  {
    name: "leaves a script's globals alone on request",
    options: ['local'],
    languageOptions: { sourceType: 'script' },
    code: `
      /* global /*!*/given */
      var shared;
      function run() { var /*!*/own; }`,
  },
  {
    name: 'suggests deleting a type with its line',
    code: `type /*!*/Gone = 1;
export {};`,
    suggestions: [`export {};`],
  },
  {
    name: 'removes imports on request',
    options: [{ enableAutofixRemoval: { imports: true } }],
    ...LIB,
    code: `
      import /*!*/Main, { A, /*!*/B } from './lib.js';
      import Kept, { /*!*/C } from './lib.js';
      import * as /*!*/all from './lib.js';
      console.log(A, Kept);`,
    output: `
      import  { A } from './lib.js';
      import Kept from './lib.js';
      console.log(A, Kept);`,
  },
  {
    name: 'keeps a default import beside an unused namespace',
    options: [{ enableAutofixRemoval: { imports: true } }],
    differs: 'A namespace import beside a used default',
    ...LIB,
    code: `
      import Main, * as /*!*/all from './lib.js';
      console.log(Main);`,
    output: `
      import Main from './lib.js';
      console.log(Main);`,
  },
  {
    name: 'JSX uses its components, and React unless the compiler imports the factory',
    ...AUTOMATIC_JSX,
    code: `
      import /*!*/React from 'react';
      const Title = () => <h1 />;
      export const page = <Title />;`,
  },
  {
    name: 'a file can ask for the classic factory',
    ...AUTOMATIC_JSX,
    code: `
      /** @jsxRuntime classic */
      import React from 'react';
      export const page = <h1 />;`,
    differs: 'A file that asks for classic JSX',
  },
  {
    name: 'what stands in the parameters of a signature needs no other use',
    code: `
      const shape = 1;
      export type Take = (value: typeof shape) => void;
      export type Result<F> = F extends (...args: infer Args) => [infer A, infer /*!*/B] ? A : never;`,
  },
  {
    name: 'a key in a signature is no use of a variable of that name',
    code: `
      const /*!*/size = 1;
      export type Resize = (to: { size: number }) => void;`,
    differs: 'A key with the name of a variable',
  },
  {
    name: 'a decorator may keep its class',
    code: `
      declare const register: (target: unknown) => any;
      @register(() => Plugin)
      class Plugin {}
      export {};`,
  },
  {
    name: 'an ignored import that only `typeof` reads is not in use',
    options: [{ varsIgnorePattern: '^_', reportUsedIgnorePattern: true }],
    files: { 'sizes.ts': 'export const _small = 1, _large = 2;' },
    code: `
      import { _small, /*!usedIgnoredVar*/_large } from './sizes';
      export const size: typeof _small | number = _large;`,
  },
  {
    name: 'an ignored class is in use only if something uses it',
    options: [{ varsIgnorePattern: '^_', reportUsedIgnorePattern: true }],
    differs: 'A class with an ignored name',
    code: `
      class _Unused {}
      class /*!usedIgnoredVar*/_Used {}
      export const made = new _Used();`,
  },
]);

testRule(
  'wrapped by a plugin that keeps the reports on imports',
  {
    meta: { ...rule.meta, defaultOptions: [] },
    create(context) {
      const report = problem => problem.node.parent.type === 'ImportSpecifier' && context.report(problem);
      return rule.create(Object.create(context, { report: { value: report } }));
    },
  },
  [{ name: 'each report has its name as its node', ...LIB, code: `import { /*!*/A } from './lib.js'; const b = 1;` }],
);

testRule(
  'beside a rule that marks what a template uses',
  {
    meta: rule.meta,
    create: context => ({ ...rule.create(context), Program: node => context.sourceCode.markVariableAsUsed('a', node) }),
  },
  [{ name: 'a marked variable is used', code: `const a = 1, /*!*/b = 1; export {};` }],
);
