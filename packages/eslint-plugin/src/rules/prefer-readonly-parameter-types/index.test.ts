import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  interface Open { a: string }
  interface Shut { readonly a: string }`;

/** A function for each type, of which those in `mutable` are reported. */
function parameters(declarations, readonly, mutable) {
  const lines = [...readonly.map(type => `(p: ${type}) => {};`), ...mutable.map(type => `(/*!*/p: ${type}) => {};`)];
  return `${PRELUDE} ${declarations}\nfunction scope<T, U extends Open>() {\n${lines.join('\n')}\n}`;
}

testKnownCases('prefer-readonly-parameter-types', rule);

testRule('prefer-readonly-parameter-types', rule, [
  {
    name: 'a spread or a rest makes properties writable, and as const makes them readonly',
    differs: 'What can be written to',
    code: parameters(
      `declare const shut: Shut, open: Open; const fixed = { a: 1 } as const, getter = { get a() { return 1; } };
      const copy = { ...shut }, unfixed = { ...fixed }, read = { ...getter }, { ...rest } = shut;
      const sealed = { ...open } as const, method = { run() {} } as const;`,
      ['typeof sealed', 'typeof method', 'typeof getter'],
      ['typeof copy', 'typeof unfixed', 'typeof read', 'typeof rest'],
    ),
  },
  {
    name: 'lists, objects and index signatures, at any depth',
    differs: 'What can be written to',
    code: parameters(
      'enum Level { Low }',
      [
        'Level',
        'T',
        'readonly Shut[]',
        'readonly [Shut, ...string[]]',
        'Readonly<Record<string, Shut>>',
        'Shut | undefined',
      ],
      [
        'string[]',
        '[1]',
        'readonly Open[]',
        'Readonly<{ a: Open }>',
        'Record<string, 1>',
        '{ [key: symbol]: 1 }',
        'Shut | Open',
      ],
    ),
  },
  {
    name: 'modifiers that mapped types add, keep and remove',
    differs: 'What can be written to',
    code: parameters(
      `type Thaw<T> = { -readonly [K in keyof T]: T[K] };
       type Rename<T> = { [K in keyof T as \`x\${K & string}\`]: T[K] };
       interface Heir extends Readonly<Open> {} interface Thawed extends Thaw<Shut> {}
       interface Box<T> extends Readonly<{ value: T }> {} interface Over extends Readonly<Open> { a: string }
       const frozen = { list: [1] } as const;`,
      ['Partial<Readonly<Open>>', 'Omit<Shut, "b">', 'Rename<Shut>', 'Heir', 'Box<1>', 'typeof frozen'],
      ['Thaw<Shut>', 'Rename<Open>', 'Partial<Open>', 'Thawed', 'Box<Open>', 'Over'],
    ),
  },
  {
    name: 'classes, functions, intersections and conditional types',
    differs: 'What can be written to',
    code: parameters(
      `class Hidden { #list = [1]; get size() { return 1 } } class Setter { set size(n: number) {} }
       class Private { private count = 1 }`,
      [
        'Hidden',
        '{ (): void; readonly a: 1 }',
        'readonly (string & Open)[]',
        'readonly 1[] & Shut',
        'T extends 1 ? Shut : 1',
      ],
      ['Setter', 'Private', '{ (): void; a: 1 }', '{ run(): void }', 'Shut & Open', 'U & {}', 'T extends 1 ? Open : 1'],
    ),
  },
  {
    name: 'a generic is not held to its constraint, inside a conditional or mapped type either',
    code: `${PRELUDE}
      function pick<E>(found: Extract<E, { tag: string }>) {}
      function call<Args extends string[]>(frozen: Readonly<Args>, /*!*/loose: Partial<Args>) {}`,
  },
  {
    name: 'ends on recursive types, even those that grow',
    differs: 'What can be written to',
    code: parameters(
      `type Json = string | readonly Json[] | { readonly [key: string]: Json };
       interface Ping { readonly pong: Pong; readonly open: Open } interface Pong { readonly ping: Ping }
       interface Grow<T> { readonly value: T; readonly left: Grow<readonly T[]>; readonly right: Grow<readonly [T]> }
       interface Turn<T> { readonly value: T; readonly next: Turn<T[]> }
       type Nest<T> = readonly Nest<readonly [T]>[];
       interface Box<T> { readonly value: T }`,
      ['Json', 'Grow<1>', 'Nest<1>'],
      ['Ping', 'Pong', 'Turn<1>', 'Box<Box<Box<Box<Box<Box<Open>>>>>>'],
    ),
  },
  {
    name: 'treatMethodsAsReadonly covers methods, not function-typed properties',
    options: [{ treatMethodsAsReadonly: true }],
    code: parameters(
      'interface Names extends ReadonlyArray<string> {}',
      ['ReadonlySet<1>', 'Names', 'Pick<Date, "getTime">'],
      ['{ run: () => void }', 'RegExp'],
    ),
  },
  {
    name: 'a listed type is readonly wherever it is, but a subtype is not',
    differs: 'What can be written to',
    options: [{ allow: [{ from: 'file', name: ['Open', 'Node'] }] }],
    code: parameters(
      'interface More extends Open { b: 1 } type Node = { tag: string } | string[];',
      ['Open', 'Readonly<{ a: Open | Shut; b?: Node }>', 'Node | Shut'],
      ['More', 'Open[]', 'Open | More', 'Open | (T extends 1 ? More : 1)'],
    ),
  },
  {
    name: 'an alias that the compiler drops is known by how the type is written',
    differs: 'What can be written to',
    options: [{ allow: [{ from: 'file', name: ['Frozen', 'Draft', 'Mixed'] }] }],
    code: parameters(
      `type Frozen<T> = Readonly<T>; type Draft<T> = T extends object ? T[] : T; type Mixed = Date | RegExp;
       type Data = { list: 1[] }; type Mine = Frozen<Data>; interface Props { readonly data?: Mine }`,
      ['Frozen<Data>', 'readonly Frozen<Data>[]', 'Mine', 'Props', 'Draft<Open>', 'Mixed | Shut'],
      ['Readonly<Data>', 'Frozen<Data>[]', 'Open[]', 'readonly [Mixed, Date]'],
    ),
  },
  {
    name: 'every kind of parameter, with the way to what is writable',
    code: `${PRELUDE}
      declare function a(/*!*/{ a }: Open, /*!*/...rest: string[]): void;
      interface B { (/*!*/p: readonly { readonly open: Open }[]): void }
      class C { constructor(private /*!*/p: Open = { a: '' }) {} }
      [{ n: 1 }].map(/*!*/item => item);`,
    messages: ['`a`', '`[index]`', '`[index].open.a`', '`a`', '`n`'],
  },
  {
    name: 'inferred types and parameter properties can be left out',
    differs: 'What can be written to',
    options: [{ ignoreInferredTypes: true, checkParameterProperties: false }],
    code: `${PRELUDE}
      class C { constructor(private p: Open, /*!*/q: Open = { a: '' }, r = { a: '' }) {} }
      [{ n: 1 }].map(item => item);`,
  },
]);
