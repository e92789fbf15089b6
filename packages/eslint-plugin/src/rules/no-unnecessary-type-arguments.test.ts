import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unnecessary-type-arguments';

testKnownCases('no-unnecessary-type-arguments', rule);

testRule(
  'no-unnecessary-type-arguments',
  rule,
  [
    {
      name: 'removes a default from types and from heritage',
      code: `
        interface Page<Item = string[], Key = number> { items: Item; key: Key }
        class Box<T = number> { value?: T }
        type A = Page<boolean, /*!*/number>;
        type B = Page</*!*/Array<string>>;
        type C = Page<string[], string>;
        class Crate extends Box</*!*/number> {}
        interface Book extends Page<1, /*!*/number> {}`,
      output: `
        interface Page<Item = string[], Key = number> { items: Item; key: Key }
        class Box<T = number> { value?: T }
        type A = Page<boolean>;
        type B = Page;
        type C = Page<string[], string>;
        class Crate extends Box {}
        interface Book extends Page<1> {}`,
    },
    {
      name: 'removes a default from a call that infers nothing else',
      code: `
        declare function make<T = number>(first?: T): T[];
        class Box<T = number> { value?: T }
        make</*!*/number>();
        make</*!*/number>(1);
        make<string>();
        new Box</*!*/number>();`,
      output: `
        declare function make<T = number>(first?: T): T[];
        class Box<T = number> { value?: T }
        make();
        make(1);
        make<string>();
        new Box();`,
    },
    {
      name: 'keeps an argument that inference would replace',
      differs: 'A call that would infer another type',
      code: `
        declare function listOf<T = unknown>(first: T): T[];
        listOf<unknown>('a').push(1);`,
    },
    {
      name: 'leaves a variable that holds a class',
      code: `
        class Box<T = number> {}
        declare const Alias: typeof Box;
        new Alias<number>();
        class Crate extends Alias<number> {}`,
    },
  ],
  { editsOnlyTypes: true },
);
