import { testRule } from '@typeward/testing';
import rule from './no-implied-eval';

testRule('no-implied-eval', rule, [
  {
    name: 'reports a handler that may be text, and Function',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      setTimeout(/*!noImpliedEvalError*/'run()');
      globalThis['setInterval'](/*!*/loose);
      setTimeout(() => {});
      setTimeout(loose.bind(null));
      /*!noFunctionConstructor*/new Function('');
      (setTimeout: (text: string) => void) => setTimeout('');`,
  },
]);
