import { testRule } from '@typeward/testing';
import rule from './default-param-last';

testRule('default-param-last', rule, [
  {
    name: 'reports what comes before the last required parameter',
    code: `
      function a(/*!*/x = 1, /*!*/y = 2, z: 1) {}
      function b(x = 1, y?: 1, ...z: 1[]) {}
      const c = (/*!*/x?: 1, y: 1) => {};
      class D { constructor(/*!*/private x = 1, private y: 1) {} }`,
  },
]);
