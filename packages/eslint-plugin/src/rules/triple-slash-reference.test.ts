import { testRule } from '@typeward/testing';
import rule from './triple-slash-reference';

testRule('triple-slash-reference', rule, [
  {
    name: 'reports paths, and packages that are also imported',
    code: `
      /*!*//// <reference path="a.ts" />
      /*!*//// <reference types="b" />
      /// <reference types="c" />
      /// <reference types="b" preserve="true" />
      /// <reference lib="es2022" />
      // <reference path="a.ts" />
      import 'b';
      /// <reference path="late.ts" />`,
  },
  {
    name: 'each kind has its own setting',
    options: [{ path: 'always', types: 'never', lib: 'never' }],
    code: `
      /// <reference path="a.ts" />
      /*!*//// <reference types="c" />
      /*!*//// <reference lib="es2022" />`,
  },
]);
