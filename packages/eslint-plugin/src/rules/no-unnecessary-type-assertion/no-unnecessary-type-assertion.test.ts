import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

testKnownCases('no-unnecessary-type-assertion', rule);

testRule(
  'no-unnecessary-type-assertion',
  rule,
  [
    {
      name: 'removes an assertion of the type that a value has',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        const a = /*!unnecessaryAssertion*/name as string;
        const b = /*!*/<string>name;
        const c = /*!*/name!;
        const d = /*!*/name as unknown as string;
        const e = /*!*/{ id: name } as Base;
        const f = /*!*/'a' as 'a';
        let g = 'a' as 'a';
        const h = maybe as string;
        const i = tagged as Base;
        const j = [name] as [string];`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        const a = name;
        const b = name;
        const c = name;
        const d = name;
        const e = { id: name };
        const f = 'a';
        let g = 'a' as 'a';
        const h = maybe as string;
        const i = tagged as Base;
        const j = [name] as [string];`,
    },
    {
      name: 'removes an assertion that its place does not need',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        declare function show(text: string | null): void;
        declare function first<T>(value: T): T;
        declare function pick(item: Base): 1;
        declare function pick(count: number): 2;
        store(/*!contextuallyUnnecessary*/tagged as Base);
        show(/*!contextuallyUnnecessary*/maybe!);
        first(tagged as Base);
        pick(tagged as Base);`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        declare function show(text: string | null): void;
        declare function first<T>(value: T): T;
        declare function pick(item: Base): 1;
        declare function pick(count: number): 2;
        store(tagged);
        show(maybe);
        first(tagged as Base);
        pick(tagged as Base);`,
    },
    {
      name: 'keeps the ! of a variable that may be unassigned',
      code: `
        let late: string;
        [1].forEach(() => (late = 'a'));
        late!.length;`,
    },
    {
      name: 'offers no fix where a call infers the type',
      code: `
        declare const names: string[];
        const sizes = /*!contextuallyInferredTypeArguments*/names.map(name => name.length) as number[];`,
    },
    {
      name: 'checks as const on request',
      options: [{ checkLiteralConstAssertions: true }],
      code: `
        const a = /*!*/'a' as const;
        let b = 'a' as const;
        const c = [1] as const;`,
      output: `
        const a = 'a';
        let b = 'a' as const;
        const c = [1] as const;`,
    },
    {
      name: 'ignores a type by its text',
      options: [{ typesToIgnore: ['Id'] }],
      code: `
        type Id = string;
        declare const id: Id;
        const a = id as Id;
        const b = /*!*/id as string;`,
      output: `
        type Id = string;
        declare const id: Id;
        const a = id as Id;
        const b = id;`,
    },
    {
      name: 'ignores a type by a specifier',
      options: [{ typesToIgnore: [{ from: 'file', name: 'Tagged' }] }],
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        const a = tagged as Tagged;
        const b = /*!*/name as string;`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        const a = tagged as Tagged;
        const b = name;`,
    },
    {
      name: 'ends on a type that grows',
      code: `
        type Nest<T> = [T, Nest<T[]>?];
        declare const nest: Nest<1>;
        const a = /*!*/nest as Nest<1>;
        const b = nest as Nest<number>;`,
      output: `
        type Nest<T> = [T, Nest<T[]>?];
        declare const nest: Nest<1>;
        const a = nest;
        const b = nest as Nest<number>;`,
    },
    {
      name: 'keeps an assertion that does work',
      differs: 'An assertion that does work',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const name: string, maybe: string | null, tagged: Tagged;
        declare function store(item: Base): void;
        declare function make<T>(): T;
        declare function keep<T>(value: T): T;
        const narrowed: string | null = maybe!;
        narrowed.length;
        const made = make() as string;
        keep([tagged as Base] as const);
        keep({ item: tagged as Base }).item = { id: name };
        const visitor = { visit(depth) {} } as { visit(depth: number): void };
        store({ id: name, tag: name } as Tagged);
        let side = (name ? 'left' : 'right') as 'left' | 'right';`,
    },
    {
      name: 'keeps an assertion that changes what lies deeper',
      differs: 'Types that differ deeper down',
      code: `
        declare const loose: { id: any }, open: { inner: { id: string } };
        const a = loose as { id: string };
        const b = open as { inner: { readonly id: string } };`,
    },
  ],
  { editsOnlyTypes: true },
);
