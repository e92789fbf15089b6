import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unsafe-assignment';

testKnownCases('no-unsafe-assignment', rule);

testRule('no-unsafe-assignment', rule, [
  {
    name: 'reports any in variables, fields, literals and patterns',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      const /*!anyAssignment*/a = loose;
      const b: unknown = loose;
      const /*!unsafeAssignment*/c: Set<1> = set;
      const d: Map<1, 1> = new Map();
      const /*!unsafeArrayPattern*/[e] = list;
      const [/*!unsafeArrayPatternFromTuple*/f, g] = pair;
      declare const holder: { h: any };
      const { /*!unsafeObjectPattern*/h } = holder;
      const i = [/*!unsafeArraySpread*/...list];
      const j = { /*!anyAssignment*/loose };
      class K { /*!anyAssignment*/field = loose; }`,
  },
  {
    name: 'a slot that may be unknown takes any',
    code: `
      export {};
      declare const loose: any;
      const a: { data: unknown } | { data: 1 } = { data: loose };`,
  },
  {
    name: 'honours a cast in JSDoc',
    differs: 'Casts in JSDoc',
    filename: 'case.js',
    code: `
      export {};
      const text = /** @type {string} */ (JSON.parse(''));`,
  },
  {
    name: 'holds an attribute to its prop',
    differs: 'The type of a JSX attribute',
    filename: 'case.tsx',
    code: `
      export {};
      declare const loose: any, list: any[];
      declare function Row(props: { data: unknown; names: string[] }): null;
      <Row data={loose} names={/*!unsafeAssignment*/list} />;`,
  },
  {
    name: 'reports fields, defaults and nested patterns',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>;
      class Box { /*!anyAssignment*/value = loose; safe: unknown = loose; }
      function open(/*!unsafeAssignment*/names: string[] = list) {}
      declare const nested: { inner: { value: any }; pair: [any] };
      const { inner: { /*!unsafeObjectPattern*/value }, pair: [/*!unsafeArrayPatternFromTuple*/first] } = nested;
      const empty: Map<string, number> = new Map();`,
  },
]);
