import { testRule } from '@typeward/testing';
import rule from './no-mixed-enums';

testRule('no-mixed-enums', rule, [
  {
    name: 'reports the first member of the other kind, also in a later part',
    code: `
      export {};
      enum A { X, Y = /*!*/'y', Z = 'z' }
      enum B { X = 'x', Y = /*!*/1 }
      enum C { X = B.X, Y = \`y\` }
      enum D { X }
      enum D { Y = /*!*/'y' }`,
  },
]);
