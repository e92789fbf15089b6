import { testRule } from '@typeward/testing';
import rule from './no-unnecessary-parameter-property-assignment';

testRule('no-unnecessary-parameter-property-assignment', rule, [
  {
    name: 'reports giving the property its own parameter',
    code: `
      class A {
        constructor(public a: number, private b = 1, readonly c?: number) {
          /*!*/this.a = a;
          /*!*/this.b ||= b;
          /*!*/this['c'] = c!;
          (() => { /*!*/this.a = a; })();
        }
      }`,
  },
  {
    name: 'accepts an assignment that may change the property',
    code: `
      class A {
        field = (this.d = 0);
        constructor(plain: number, public a: number, public b: number, public c: number, public d: number) {
          this.plain = plain;
          { const a = 1; this.a = a; }
          b = 2;
          this.b = b;
          this.c += 1;
          this.c = c;
          this.d = d;
        }
      }`,
  },
  {
    name: 'accepts an assignment after another',
    differs: 'An assignment that restores the value is needed',
    code: `
      class A {
        constructor(public a: number, public b: number, public c: number) {
          this.a = 0;
          this.a = a;
          this.b++;
          this.b = b;
          setTimeout(() => (this.c = c));
        }
      }`,
  },
]);
