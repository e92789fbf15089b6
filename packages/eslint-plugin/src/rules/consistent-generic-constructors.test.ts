import { testKnownCases, testRule } from '@typeward/testing';
import rule from './consistent-generic-constructors';

testKnownCases('consistent-generic-constructors', rule);

testRule('consistent-generic-constructors', rule, [
  {
    name: 'moves type arguments to the constructor',
    code: `
      export const /*!*/names: Set<string> = new Set();
      export const /*!*/bare: Set<string> = new Set;
      export class Store {
        /*!*/ages: Map<string, number> = new Map();
        add(/*!*/seen: Set<1> = new Set()) {}
      }`,
    output: `
      export const names = new Set<string>();
      export const bare = new Set<string>();
      export class Store {
        ages = new Map<string, number>();
        add(seen = new Set<1>()) {}
      }`,
  },
  {
    name: 'accepts other types, both places and typed arrays',
    code: `
      export const list: Iterable<string> = new Set();
      export const both: Set<string> = new Set<string>();
      export const bytes: Uint8Array<ArrayBuffer> = new Uint8Array(8);`,
  },
  {
    name: 'moves them to an annotation',
    options: ['type-annotation'],
    code: `
      export const /*!*/names = new Set<string>();
      export class Store {
        /*!*/['ages'] = new Set<number>();
        /*!*/seen? = new Set<1>();
      }`,
    output: `
      export const names: Set<string> = new Set();
      export class Store {
        ['ages']: Set<number> = new Set();
        seen?: Set<1> = new Set();
      }`,
  },
  {
    name: 'keeps annotations for isolated declarations',
    parserOptions: { isolatedDeclarations: true },
    code: `
      export const names: Set<string> = new Set();`,
  },
  {
    name: 'writes no annotation for a constructor that is no type',
    options: ['type-annotation'],
    differs: 'A constructor that is not a class',
    code: `
      const Names = Set;
      export const /*!*/names = new Names<string>();
      export const /*!*/proxy = new Proxy<object>({}, {});`,
  },
  {
    name: 'knows every typed array',
    differs: 'All typed arrays',
    code: `
      export const big: BigInt64Array<ArrayBuffer> = new BigInt64Array(8);`,
  },
]);
