import { testRule } from '@typeward/testing';
import rule from './no-duplicate-type-constituents';

testRule(
  'no-duplicate-type-constituents',
  rule,
  [
    {
      name: 'removes a member that is written alike, or resolves to the same type',
      code: `
        type Name = string;
        type A = string | /*!duplicate*/Name;
        type B = { id: 1 } & /*!duplicate*/{ id: 1 };
        type C = (1 | 2) | (/*!duplicate*/1 | 2);
        type D = 1 | (/*!duplicate*/1 | 2);
        type E = { id: 1 } | { id: 2 };`,
      output: `
        type Name = string;
        type A = string  ;
        type B = { id: 1 }  ;
        type C = (1 | 2)  ;
        type D = 1 | (  2);
        type E = { id: 1 } | { id: 2 };`,
    },
    {
      name: 'removes undefined from an optional parameter only',
      code: `
        function pad(width?: number | /*!unnecessary*/undefined) {}
        type Fill = (text?: /*!unnecessary*/undefined | string) => void;
        interface Box { width?: number | undefined }`,
      output: `
        function pad(width?: number  ) {}
        type Fill = (text?:   string) => void;
        interface Box { width?: number | undefined }`,
    },
    {
      name: 'leaves unions alone on request',
      options: [{ ignoreUnions: true }],
      code: `
        type A = 1 | 1;
        type B = {} & /*!*/{};`,
      output: `
        type A = 1 | 1;
        type B = {}  ;`,
    },
    {
      name: 'leaves intersections alone on request',
      options: [{ ignoreIntersections: true }],
      code: `
        type A = 1 | /*!*/1;
        type B = {} & {};`,
      output: `
        type A = 1  ;
        type B = {} & {};`,
    },
    {
      name: 'keeps one of two members in parentheses',
      differs: 'One member always stays',
      code: `
        type A = (1 | /*!*/1) | 2;`,
      output: `
        type A = (1  ) | 2;`,
    },
  ],
  { editsOnlyTypes: true },
);
