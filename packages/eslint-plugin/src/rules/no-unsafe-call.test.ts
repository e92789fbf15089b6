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
]);
