import { testRule } from '@typeward/testing';
import rule from './no-misused-spread';

testRule('no-misused-spread', rule, [
  {
    name: 'reports each kind of value that a spread mangles',
    code: `
      export {};
      class Point { x = 0; }
      declare const job: Promise<{}>, map: Map<string, 1>, plain: { a: 1 };
      const a = { /*!noPromiseSpreadInObject*/...job };
      const b = { /*!noMapSpreadInObject*/...map };
      const c = { /*!noArraySpreadInObject*/...[1] };
      const d = { /*!noIterableSpreadInObject*/...new Set() };
      const e = { /*!noFunctionSpreadInObject*/...(() => 1) };
      const f = { /*!noClassInstanceSpreadInObject*/...new Point() };
      const g = { /*!noClassDeclarationSpreadInObject*/...Point };
      const h = [/*!noStringSpread*/...'text'];
      const i = { ...plain };`,
  },
  {
    name: 'spares listed types',
    options: [{ allow: ['Point'] }],
    code: `
      export {};
      class Point { x = 0; }
      const a = { ...new Point() };`,
  },
  {
    name: 'suggests no await outside an async function',
    differs: 'No await where it cannot stand',
    code: `
      export {};
      declare const job: Promise<{}>;
      () => ({ /*!*/...job });`,
  },
  {
    name: 'an allowed class may be spread itself',
    options: [{ allow: ['Settings'] }],
    code: `
      export {};
      class Settings { static size = 1; }
      ({ ...Settings });`,
  },
  {
    name: 'allows each member of a union by itself',
    differs: 'Allowed members of a union',
    options: [{ allow: ['Settings'] }],
    code: `
      export {};
      class Settings { size = 1; }
      (settings: Settings | undefined) => ({ ...settings });`,
  },
  {
    name: 'accepts a function that an intersection gives properties',
    differs: 'Functions with properties',
    code: `
      export {};
      (task: (() => void) & { id: number }) => ({ ...task });`,
  },
]);
