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
  {
    name: 'reports Function on a global object without a type',
    code: `
      export {};
      declare const global: any;
      /*!noFunctionConstructor*/global.Function('return 1');`,
  },
  {
    name: 'reads computed names, and respects a shadowed Function',
    differs: 'Names are read as the language reads them',
    code: `
      export {};
      declare const window: any, task: any;
      window[\`setTimeout\`](/*!*/'run()');
      setTimeout(task['bind'](null));
      (Function: any) => new Function('text');`,
  },
]);
