import { testRule } from '@typeward/testing';
import rule from './no-unsafe-call';

testRule('no-unsafe-call', rule, [
  {
    name: 'reports each way to call any or Function',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      declare const fn: Function, typed: () => void;
      /*!unsafeCall*/loose?.();
      /*!unsafeNew*/new loose();
      /*!unsafeTemplateTag*/loose\`\`;
      /*!unsafeCall*/fn();
      /*!errorCall*/undeclared();
      typed();`,
  },
  {
    name: 'honours a cast in JSDoc',
    differs: 'Casts in JSDoc',
    filename: 'case.js',
    code: `
      export {};
      /** @type {() => void} */ (JSON.parse(''))();`,
  },
  {
    name: 'reports Function unless a subtype says how to call it',
    code: `
      export {};
      interface Callable extends Function { (): string }
      declare const plain: Function, callable: Callable, value: unknown;
      /*!unsafeCall*/plain();
      /*!unsafeTemplateTag*/plain\`text\`;
      callable();
      if (typeof value === 'function') /*!unsafeCall*/value();`,
  },
]);
