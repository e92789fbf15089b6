import { testRule } from '@typeward/testing';
import rule from './no-unsafe-type-assertion';

testRule('no-unsafe-type-assertion', rule, [
  {
    name: 'reports all but widening',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      declare const text: string;
      /*!unsafeOfAnyTypeAssertion*/list as 1[];
      /*!unsafeToAnyTypeAssertion*/text as any;
      /*!unsafeTypeAssertion*/text as 'a';
      <T,>() => /*!unsafeToUnconstrainedTypeAssertion*/text as T;
      <T extends string>() => /*!unsafeTypeAssertionAssignableToConstraint*/text as T;
      loose as unknown;
      ({ a: 1, b: 2 }) as { a: number };`,
  },
  {
    name: 'sees any behind a readonly container',
    differs: 'More places that hold any',
    code: `
      export {};
      declare const list: any[];
      /*!*/list as readonly 1[];`,
  },
  {
    name: 'calls the narrowing of a union what it is, also with any in it',
    code: `
      export {};
      declare const names: string[] | undefined;
      /*!unsafeTypeAssertion*/names as any[];`,
  },
]);
