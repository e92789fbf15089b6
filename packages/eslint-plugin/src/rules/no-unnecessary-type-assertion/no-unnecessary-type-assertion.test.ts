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
    {
      name: 'reports a part of an argument that inference does not look at',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        declare function run<T>(options: { value: T; owner: Base }): T;
        declare function pick(name: string): 1;
        declare function pick(item: Base, other: Base): 2;
        declare function make<T>(): T;
        declare function read<K extends keyof Base>(key: K): Base[K];
        run({ value: 1, owner: /*!*/tagged as Base });
        pick(/*!*/base as any, base);
        const first = base ?? (/*!*/tagged as Base);
        const id = /*!contextuallyInferredTypeArguments*/read('id') as string;
        const made: Base = /*!contextuallyInferredTypeArguments*/make() as Base;`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        declare function run<T>(options: { value: T; owner: Base }): T;
        declare function pick(name: string): 1;
        declare function pick(item: Base, other: Base): 2;
        declare function make<T>(): T;
        declare function read<K extends keyof Base>(key: K): Base[K];
        run({ value: 1, owner: tagged });
        pick(base, base);
        const first = base ?? (tagged);
        const id = read('id') as string;
        const made: Base = make() as Base;`,
    },
    {
      name: 'looks at the members of an expected union',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        declare function open(options?: { name?: string; size?: string | number }): void;
        declare function store(item: { owner: Base } | { count: number }): void;
        open({ name: maybe as string });
        open({ size: 'a' as string });
        store({ owner: /*!*/tagged as Base });`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        declare function open(options?: { name?: string; size?: string | number }): void;
        declare function store(item: { owner: Base } | { count: number }): void;
        open({ name: maybe as string });
        open({ size: 'a' as string });
        store({ owner: tagged });`,
    },
    {
      name: 'reports a narrowing that no later read notices',
      code: `
        function show(maybe: string | undefined, isOn: boolean) {
          let joined: string | undefined, tested: string | undefined;
          if (isOn) joined = /*!*/maybe as string;
          tested = /*!*/maybe as string;
          return [joined, tested ? 1 : 2];
        }`,
      output: `
        function show(maybe: string | undefined, isOn: boolean) {
          let joined: string | undefined, tested: string | undefined;
          if (isOn) joined = maybe;
          tested = maybe;
          return [joined, tested ? 1 : 2];
        }`,
    },
    {
      name: 'tells types apart by what makes them generic',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        interface Piped<T> { value: T; pipe<A>(): A; pipe<A>(first: A): A }
        declare const both: Base & { size: number }, take: (item: Base) => void, seen: WeakSet<object>;
        const a = /*!*/both as { size: number } & Base;
        const b = take as <T extends Base>(item: T) => void;
        const c = (() => {})() as undefined;
        const d: Piped<number> = { value: 1, pipe: (): unknown => 1 } as Piped<number>;
        const has = <F extends () => any>(listener: F) => seen.has(listener as object);`,
      output: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        interface Piped<T> { value: T; pipe<A>(): A; pipe<A>(first: A): A }
        declare const both: Base & { size: number }, take: (item: Base) => void, seen: WeakSet<object>;
        const a = both;
        const b = take as <T extends Base>(item: T) => void;
        const c = (() => {})() as undefined;
        const d: Piped<number> = { value: 1, pipe: (): unknown => 1 } as Piped<number>;
        const has = <F extends () => any>(listener: F) => seen.has(listener as object);`,
    },
    {
      name: 'keeps an `any` that covers for the values beside it',
      differs: 'An assertion that does work',
      code: `
        type Shape = { kind: 'a'; size: string } | { kind: 'b'; size: number };
        declare const on: boolean, text: string, b: 'b';
        export const shape: Shape = { kind: on ? 'a' : (b as any), size: 1 };
        export const branch: string = on ? 1 : (text as any);
        export const nested: string = on ? 1 : on ? text : (text as any);
        export const list: string[] = [1, text as any];
        export const result: () => string = () => {
          if (on) return 1;
          return text as any;
        };`,
    },
    {
      name: 'reports an `any` beside values that fit',
      code: `
        declare const on: boolean, text: string;
        export const branch: string = on ? text : (/*!*/text as any);`,
      output: `
        declare const on: boolean, text: string;
        export const branch: string = on ? text : (text);`,
    },
    {
      name: 'keeps an assertion on an element of an array whose type still evolves',
      differs: 'An assertion that does work',
      code: `
        declare function next(): Date | null;
        export function* drain(): Iterable<Date> {
          const items = [];
          let item;
          while ((item = next())) items.push(item);
          for (let index = 0; index < items.length; index++) {
            item = items[index];
            yield item!;
            items[index] = null;
          }
        }`,
    },
    {
      name: 'keeps an assertion that ends a cycle of inference',
      differs: 'An assertion that does work',
      code: `
        interface Link { next: Link | undefined; self: Link }
        declare const head: Link;
        declare function lazy(get: () => Link): Link;
        const ring = lazy(() => ring) as Link;
        for (let last: Link | undefined = head; last; ) {
          const next = last.next as Link | undefined;
          last = next;
        }
        const queue = [];
        queue.push(head);
        for (let index = 0; index < 9; index++) {
          const link = queue[index] as Link;
          for (const child of [link.self]) queue.push(child);
        }
        for (let last = head; ; ) {
          const next = /*!*/last.self as Link;
          last = next;
        }`,
      output: `
        interface Link { next: Link | undefined; self: Link }
        declare const head: Link;
        declare function lazy(get: () => Link): Link;
        const ring = lazy(() => ring) as Link;
        for (let last: Link | undefined = head; last; ) {
          const next = last.next as Link | undefined;
          last = next;
        }
        const queue = [];
        queue.push(head);
        for (let index = 0; index < 9; index++) {
          const link = queue[index] as Link;
          for (const child of [link.self]) queue.push(child);
        }
        for (let last = head; ; ) {
          const next = last.self;
          last = next;
        }`,
    },
    {
      name: 'keeps an assertion that widens a result, or lifts a check in a list',
      differs: 'An assertion that does work',
      code: `
        interface Base { id: string }
        interface Tagged extends Base { tag: string }
        declare const base: Base, tagged: Tagged, maybe: string | undefined;
        declare const side: 'left' | 'right' | undefined;
        declare function fill(shelf: { items: Base[] }): void;
        let name = side ?? ('left' as string);
        fill({ items: [{ id: 'a', tag: 'b' }] } as { items: Tagged[] });
        function reset<T extends string | undefined>(value: T) {
          if (!value) return;
          let text = value as string;
          text = '';
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
