import { testRule } from '@typeward/testing';
import rule from './parameter-properties';

testRule('parameter-properties', rule, [
  {
    name: 'reports each parameter property',
    code: `
      class A {
        constructor(
          /*!preferClassProperty*/public a: 1,
          /*!*/readonly b = 1,
          c: 1,
        ) {}
      }`,
  },
  {
    name: 'allows exactly the listed modifiers',
    options: [{ allow: ['private readonly'] }],
    code: `
      class A {
        constructor(
          private readonly a: 1,
          /*!*/private b: 1,
          /*!*/readonly c: 1,
        ) {}
      }`,
  },
  {
    name: 'reports a field that only takes its parameter',
    options: [{ prefer: 'parameter-property', allow: ['private'] }],
    code: `
      class A {
        /*!preferParameterProperty*/a: string;
        private allowed: string;
        wider: string | number;
        late: string;
        constructor(a: string, allowed: string, wider: string, late: string) {
          this.a = a;
          this.allowed = allowed;
          this.wider = wider;
          console.log();
          this.late = late;
        }
      }`,
  },
  {
    name: 'accepts fields that take other parameters',
    options: [{ prefer: 'parameter-property' }],
    differs: 'Only a plain copy can become a parameter property',
    code: `
      class A {
        a: 1;
        b: 1;
        constructor(a: 1, b: 1) {
          this.a = b;
          this.b = a;
        }
      }`,
  },
]);
