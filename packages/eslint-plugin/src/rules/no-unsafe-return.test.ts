import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unsafe-return';

testKnownCases('no-unsafe-return', rule);

testRule('no-unsafe-return', rule, [
  {
    name: 'reports any unless the return type admits it',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      declare const job: Promise<any>;
      () => /*!unsafeReturn*/loose;
      () => /*!unsafeReturn*/list;
      async () => /*!unsafeReturn*/job;
      (): Set<1> => /*!unsafeReturnAssignment*/set;
      (): any => loose;
      (): unknown[] => list;
      async (): Promise<unknown> => loose;
      [1].filter(() => loose);`,
  },
  {
    name: 'overloads say what callers get',
    code: `
      export {};
      function open(value: any): 1;
      function open(value: any): any { /*!*/return value; }
      function opaque(value: any): unknown;
      function opaque(value: any) { return value; }`,
  },
  {
    name: 'an async result of unknown admits any',
    differs: 'Async results that promise nothing',
    code: `
      export {};
      declare const list: any[];
      async (): Promise<unknown[]> => list;`,
  },
  {
    name: 'follows the context of a function wherever it stands',
    differs: 'Callers that are promised nothing',
    code: `
      export {};
      declare const loose: any, set: Set<any>;
      const table: { read: () => unknown } = { read: () => loose };
      const curried: () => () => unknown = () => () => loose;
      const sets: (() => Set<string>)[] = [() => /*!unsafeReturnAssignment*/set];
      class Box { get value(): unknown { return loose; } }
      loose((): any => loose);`,
  },
  {
    name: 'honours a cast in JSDoc',
    differs: 'Casts in JSDoc',
    filename: 'case.js',
    code: `
      export {};
      () => /** @type {string} */ (JSON.parse(''));`,
  },
]);
