import { testRule } from '@typeward/testing';
import rule from './no-unsafe-declaration-merging';

testRule(
  'no-unsafe-declaration-merging',
  rule,
  [
    {
      name: 'reports both sides of a merge',
      code: `
      interface /*!*/Door { open(): void }
      class /*!*/Door {}
      export interface /*!*/Lock { turn(): void }
      export class /*!*/Lock {}
      class /*!*/Box<T> {}
      interface Box<T> { value: T }`,
    },
    {
      name: 'accepts namesakes that do not merge',
      code: `
      class Door {}
      function inner() { interface Door {} }
      const Lock = class {};
      interface Lock {}`,
    },
  ],
  { editsOnlyTypes: true },
);
