import { expect } from 'vitest';
import { testContract } from '../../test/contract';

const CODE = `
  enum Color { Red, Green = 'g' } enum Single { Only = 7 }
  class Base<T> { value!: T } class Derived<U> extends Base<U[]> {} interface Both extends Base<1>, Error {}
  declare const anything: any, missing: Missing, unknownValue: unknown, impossible: never, nothing: void;
  declare const absent: undefined, empty: null, text: string, pattern: \`a\${string}\`, count: number, big: bigint;
  declare const flag: boolean, key: symbol, unique: unique symbol, thing: object, plain: { a: 1 }, call: () => void;
  declare const either: 1 | 'a', mixed: { a: 1 } & { b: 2 }, color: Color, red: Color.Red, green: Color.Green, only: Single;
  declare const yes: true, no: false, word: 'w', blank: '', zero: 0, negative: -1.5, huge: -12345678901234567890n;
  declare const derived: Derived<2>, list: 1[], frozen: readonly 1[], pair: [1, 2], frozenPair: readonly [1, 2];
  declare const ragged: [1, 2?, ...3[]], none: [], nested: Promise<Promise<1> | 2>, broken: { then(): void };
  interface Stack extends Array<1> {}
  function generic<Free, Bound extends string, Chain extends Bound, List extends 1[]>(
    lookup: Free[keyof Free], keys: keyof Free, test: Free extends 1 ? 2 : 3, spread: [0, ...List], optional: Bound | 1,
  ) {}`;

testContract('type questions', CODE, {
  'kindOf tells every kind apart'({ checker, type }) {
    const expected = {
      anything: 'any',
      missing: 'error',
      unknownValue: 'unknown',
      impossible: 'never',
      nothing: 'void',
      absent: 'undefined',
      empty: 'null',
      text: 'string',
      pattern: 'string',
      word: 'string',
      green: 'string',
      count: 'number',
      red: 'number',
      only: 'number',
      big: 'bigint',
      huge: 'bigint',
      yes: 'boolean',
      flag: 'union',
      color: 'union',
      either: 'union',
      key: 'symbol',
      unique: 'symbol',
      thing: 'non-primitive',
      plain: 'object',
      call: 'object',
      pair: 'object',
      mixed: 'intersection',
      Free: 'type-parameter',
      lookup: 'deferred',
      keys: 'deferred',
      test: 'deferred',
    };
    expect(Object.fromEntries(Object.keys(expected).map(name => [name, checker.kindOf(type(name))]))).toEqual(expected);
  },
  'membersOf splits unions and intersections only'({ checker, type, printAll }) {
    expect(['either', 'flag', 'mixed', 'color', 'pair'].map(name => printAll(checker.membersOf(type(name))))).toEqual([
      ['"a"', '1'],
      ['false', 'true'],
      ['{ a: 1; }', '{ b: 2; }'],
      ['Color.Green', 'Color.Red'],
      [],
    ]);
  },
  'literalValue gives the JavaScript value, falsy ones too'({ checker, type }) {
    const values = (names: string) => names.split(' ').map(name => checker.literalValue(type(name)));
    expect(values('yes no word blank zero negative huge red green only')).toEqual([
      true,
      false,
      'w',
      '',
      0,
      -1.5,
      -12345678901234567890n,
      0,
      'g',
      7,
    ]);
    expect(new Set(values('flag text count color pattern unique empty'))).toEqual(new Set([undefined]));
  },
  'constraintOf follows a chain of bounds'({ checker, type, print, printAll }) {
    expect(['Free', 'Bound', 'Chain', 'plain'].map(name => print(checker.constraintOf(type(name))))).toEqual([
      undefined,
      'string',
      'string',
      '{ a: 1; }',
    ]);
    expect(printAll(checker.membersOf(checker.constraintOf(type('optional'))!))).toEqual(['1', 'string']);
  },
  'apparentType boxes primitives'({ checker, type, print }) {
    expect(['word', 'Chain', 'count', 'plain'].map(name => print(checker.apparentType(type(name))))).toEqual([
      'String',
      'String',
      'Number',
      '{ a: 1; }',
    ]);
  },
  'awaitedType unwraps every level'({ checker, type, printAll }) {
    expect(printAll(checker.membersOf(checker.awaitedType(type('nested'))!))).toEqual(['1', '2']);
    expect(checker.awaitedType(type('plain'))).toBe(type('plain'));
    expect(checker.awaitedType(type('broken'))).toBeUndefined();
  },
  'baseTypes gives what a declaration extends, and nothing for other types'({ checker, type, printAll }) {
    expect(printAll(checker.baseTypes(type('derived')))).toEqual(['Base<U[]>']);
    expect(printAll(checker.baseTypes(type('Both')))).toEqual(['Base<1>', 'Error']);
    expect(['Base', 'plain', 'text', 'either', 'Free', 'call'].flatMap(name => checker.baseTypes(type(name)))).toEqual(
      [],
    );
  },
  'arrays, tuples and readonly lists are told apart'({ select }) {
    const all = 'list frozen pair frozenPair none Stack text anything';
    expect(select(all, (checker, type) => checker.isArray(type))).toBe('list frozen');
    expect(select(all, (checker, type) => !!checker.tupleElements(type))).toBe('pair frozenPair none');
    expect(select(all, (checker, type) => checker.isReadonlyList(type))).toBe('frozen frozenPair');
  },
  'tupleElements gives the kind of each element'({ checker, type, print }) {
    const elements = (name: string) =>
      checker.tupleElements(type(name))!.map(each => `${each.kind} ${print(each.type)}`);
    expect(elements('ragged')).toEqual(['required 1', 'optional 2 | undefined', 'rest 3']);
    expect(elements('spread')).toEqual(['required 0', 'variadic List']);
    expect(elements('none')).toEqual([]);
  },
  'made types are the ones that the code has'({ checker, type }) {
    const names = {
      any: 'anything',
      string: 'text',
      number: 'count',
      symbol: 'key',
      undefined: 'absent',
      void: 'nothing',
      never: 'impossible',
    };
    for (const [keyword, name] of Object.entries(names)) expect(checker.keywordType(keyword as 'any')).toBe(type(name));
    expect(['w', '', 0, -1.5].map(value => checker.literalValue(checker.literalType(value)))).toEqual([
      'w',
      '',
      0,
      -1.5,
    ]);
  },
  'isAssignable goes from source to target'({ checker, type }) {
    expect(checker.isAssignable(type('word'), type('text'))).toBe(true);
    expect(checker.isAssignable(type('text'), type('word'))).toBe(false);
    expect(['ab', 'ba'].map(value => checker.isAssignable(checker.literalType(value), type('pattern')))).toEqual([
      true,
      false,
    ]);
  },
});
