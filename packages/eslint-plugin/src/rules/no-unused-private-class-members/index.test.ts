import { testRule } from '@typeward/testing';
import rule from './index';

testRule('no-unused-private-class-members', rule, [
  {
    name: 'a write is no use',
    code: `
      class A {
        private /*!*/a = 1;
        /*!*/#b = 1;
        private c = 1;
        private set d(next: 1) {}
        private static /*!*/c = 1;
        constructor(private /*!*/e: 1) { console.log(e); }
        run() {
          this.a++;
          [this.#b] = [1];
          this.d = 1;
          return this.c++;
        }
      }`,
  },
  {
    name: 'follows other instances, aliases and patterns',
    code: `
      class A {
        private a = 1;
        private b = 1;
        private c = 1;
        private static d = 1;
        private /*!*/e = 1;
        #f = 1;
        run(other: A, loose: any) {
          const self = this;
          const { c } = this;
          return [other.a, self.b, A.d, loose.e, #f in loose];
        }
      }`,
  },
  {
    name: 'follows unions, assertions and new instances',
    differs: 'More ways to reach a member',
    code: `
      class A {
        private a = 1;
        private b = 1;
        private c = 1;
        run(other?: A | null) {
          const made = new A();
          return [other?.a, (this as A).b, made.c];
        }
      }`,
  },
  {
    name: 'reports an auto-accessor with a private name',
    differs: 'Auto-accessors',
    code: `
      class A {
        accessor /*!*/#size = 1;
      }`,
  },
]);
