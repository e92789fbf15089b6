import { testRule } from '@typeward/testing';
import rule from './prefer-enum-initializers';

testRule('prefer-enum-initializers', rule, [
  {
    name: 'suggests the position, the position from one, and the name',
    code: 'enum A { a = 5, /*!*/b }',
    suggestions: ['enum A { a = 5, b = 1 }', 'enum A { a = 5, b = 2 }', "enum A { a = 5, b = 'b' }"],
  },
  {
    name: 'suggests a quoted name as it is',
    code: "enum A { /*!*/'a-b' }",
    suggestions: ["enum A { 'a-b' = 0 }", "enum A { 'a-b' = 1 }", "enum A { 'a-b' = 'a-b' }"],
  },
  {
    name: 'suggests no string before a member without a value',
    differs: 'Strings are suggested only where they compile',
    code: 'enum A { /*!*/a, /*!*/b }',
  },
]);
