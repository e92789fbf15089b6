import { testRule } from '@typeward/testing';
import rule from './no-unnecessary-type-constraint';

testRule(
  'no-unnecessary-type-constraint',
  rule,
  [
    {
      name: 'reports constraints that every type meets',
      code: `
      export function pair</*!*/A extends any, /*!*/B extends unknown = 1, C extends any[]>(a: A, b: B, c: C) {}
      export class Box</*!*/const T extends unknown> {}
      export type First<T> = T extends [infer U extends unknown] ? U : never;`,
    },
    {
      name: 'suggests removing it',
      code: 'const same = </*!*/T extends any>(value: T) => value;',
      suggestions: ['const same = <T>(value: T) => value;'],
    },
    {
      name: 'leaves a comma where a tag would start',
      filename: 'case.tsx',
      code: 'const same = </*!*/T extends any>(value: T) => value;',
      suggestions: ['const same = <T,>(value: T) => value;'],
    },
  ],
  { editsOnlyTypes: true },
);
