import { testRule } from '@typeward/testing';
import rule from './no-invalid-this';

testRule('no-invalid-this', rule, [
  {
    name: 'knows this parameters and fields',
    code: `
      /*!*/this;
      function a() { /*!*/this; }
      function b(this: 1) { return () => this; }
      function c(this: 1) { return function () { /*!*/this; }; }
      class D { e = this; accessor f = () => this; }
      function Maker() { this; }`,
  },
  {
    name: 'can distrust capitals',
    options: [{ capIsConstructor: false }],
    code: `function Maker() { /*!*/this; }`,
  },
]);
