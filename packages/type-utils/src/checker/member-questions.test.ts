import { expect } from 'vitest';
import { testContract } from '../../test/contract';

const CODE = `
  declare const tag: unique symbol, other: unique symbol, iterator: unique symbol;
  declare const word: 'own', number: 16, text: string, either: { a: 1; b: 1 } | { a: 2 }, mixed: { a: 1 } & { b: 2 };
  class Base { inherited = 1 }
  class Holder extends Base { own = 'o'; 16 = true; __under = 1; '__@odd@1' = 1; '#hash' = 1; #secret = 1; [tag] = 1n }
  interface Impostor { [iterator](): 1 }
  interface Resource extends Disposable { [Symbol.asyncIterator]: 2 }
  interface Bag { [key: string]: 1 | 2; readonly [key: number]: 1; [key: symbol | \`on\${string}\`]: 2 }
  interface Sack extends Bag {}
  interface Open<T extends Base> extends T {}
  declare const closed: Open<Base>, open: Open<Base & { extra: 1 }>;
  declare const list: 1[], record: Record<string, 3>;`;

testContract('member questions', CODE, {
  'properties are inherited, shared by a union and joined by an intersection'({ checker, type }) {
    const names = (name: string) => checker.properties(type(name)).map(each => checker.nameOf(each));
    expect(names('Holder')).toEqual(expect.arrayContaining(['own', 'inherited', '16', '__under']));
    expect([names('either'), names('mixed')]).toEqual([['a'], ['a', 'b']]);
  },
  'property finds a name as it is written'({ checker, type }) {
    const names = ['own', 'inherited', '16', '__under', '__@odd@1', '#hash'];
    expect([...names, 'absent', '#secret'].filter(name => checker.property(type('Holder'), name))).toEqual(names);
    expect(checker.property(type('either'), 'b')).toBeUndefined();
    expect(checker.property(type('record'), 'b')).toBeUndefined();
  },
  'property finds what an instance gets from a base that is a type parameter'({ checker, type }) {
    expect(['open', 'closed'].map(name => !!checker.property(type(name), 'extra'))).toEqual([true, false]);
  },
  'propertyForKey takes literals and unique symbols'({ checker, type, print }) {
    const found = ['word', 'number', 'tag', 'other', 'text'].map(key =>
      checker.propertyForKey(type('Holder'), type(key)),
    );
    expect(found.map(each => each && print(checker.typeOfSymbol(each)))).toEqual([
      'string',
      'boolean',
      'bigint',
      undefined,
      undefined,
    ]);
  },
  'keyKind is not misled by a name that looks like a symbol or a private name'({ checker, type }) {
    const kinds = checker.properties(type('Holder')).map(each => checker.keyKind(each));
    expect(kinds.sort()).toEqual([...Array(6).fill('name'), 'private', 'symbol']);
  },
  'wellKnownProperty is not misled by a symbol of the same name'({ select }) {
    const having = (name: 'iterator' | 'asyncIterator' | 'dispose' | 'asyncDispose') =>
      select('list Impostor Resource', (checker, type) => !!checker.wellKnownProperty(type, name));
    expect([having('iterator'), having('asyncIterator'), having('dispose'), having('asyncDispose')]).toEqual([
      'list',
      'Resource',
      'Resource',
      '',
    ]);
  },
  'indexSignatures gives one for each key type'({ checker, type, print }) {
    const signatures = (name: string) =>
      checker
        .indexSignatures(type(name))
        .map(({ key, value, isReadonly }) => `${print(key)}: ${print(value)}, ${isReadonly}`)
        .sort();
    expect(signatures('Sack')).toEqual([
      '`on${string}`: 2, false',
      'number: 1, true',
      'string: 1 | 2, false',
      'symbol: 2, false',
    ]);
    expect([signatures('record'), signatures('Holder')]).toEqual([['string: 3, false'], []]);
  },
});
