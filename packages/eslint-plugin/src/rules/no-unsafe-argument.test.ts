import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unsafe-argument';

testKnownCases('no-unsafe-argument', rule);

testRule('no-unsafe-argument', rule, [
  {
    name: 'reports any in each form of argument',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      declare function take(a: number, b: unknown, ...more: Set<1>[]): void;
      take(/*!unsafeArgument*/loose, loose, /*!unsafeArgument*/set);
      take(/*!unsafeSpread*/...loose);
      take(1, 1, /*!unsafeArraySpread*/...list);
      take(/*!unsafeTupleSpread*/...pair);
      loose(loose);`,
  },
  {
    name: 'names an import that did not resolve',
    messages: ["the import of 'nowhere' did not resolve"],
    code: `
      export {};
      import { lost } from 'nowhere';
      Math.abs(/*!*/lost);`,
  },
  {
    name: 'sees a rest parameter that is a union of tuples',
    code: `
      export {};
      declare const loose: any;
      (emit: (...all: [1] | [2]) => void) => emit(/*!*/loose);`,
  },
  {
    name: 'honours a cast in JSDoc',
    differs: 'Casts in JSDoc',
    filename: 'case.js',
    code: `
      export {};
      parseInt(/** @type {string} */ (JSON.parse('')));`,
  },
  {
    name: 'pairs arguments with rest tuples, tags and super',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>;
      declare function log(...all: [number, unknown, ...string[]]): void;
      declare function tag(parts: TemplateStringsArray, first: unknown, second: number): void;
      log(/*!*/loose, loose, /*!*/loose);
      tag\`\${loose}\${/*!*/loose}\`;
      class Wrapped extends Error { constructor() { super(/*!*/loose); } }`,
  },
]);
