import { testRule } from '@typeward/testing';
import rule from './related-getter-setter-pairs';

testRule(
  'related-getter-setter-pairs',
  rule,
  [
    {
      name: 'reports a getter that is wider than its setter',
      code: `
        class Field {
          get text(): /*!*/string | undefined { return ''; }
          set text(value: string) {}
          get size(): number { return 0; }
          set size(value: number | string) {}
          get #id(): /*!*/string { return ''; }
          set #id(value: number) {}
        }
        interface Named {
          get 'name'(): /*!*/unknown;
          set name(value: string);
        }
        type Sized = { get size(): /*!*/number; set size(value: 1) };`,
    },
    {
      name: 'pairs no static accessor with one of the instance',
      differs: 'Pairs go by property',
      code: `
        class Field {
          static get text(): string { return ''; }
          set text(value: number) {}
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
