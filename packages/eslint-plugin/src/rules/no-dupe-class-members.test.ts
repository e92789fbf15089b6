import { testRule } from '@typeward/testing';
import rule from './no-dupe-class-members';

testRule('no-dupe-class-members', rule, [
  {
    name: 'tells duplicates from overloads',
    code: `
      class A {
        a(): void;
        a() {}
        public /*!*/a() {}
        static a() {}
        get b() { return 1; }
        set b(next) {}
        /*!*/b = 1;
      }`,
  },
]);
