import { expect } from 'vitest';
import { testContract } from '../../test/contract';

const CODE = `
  declare function overloaded(a: 1): 'one'; declare function overloaded(a: 2): 'two';
  declare function bound(this: Date, a: 1, b?: 2, ...more: 3[]): void;
  function defaulted(a = 1, b: 2, c = 3) { return [a, b, c].length; }
  declare function bare(): void;
  declare const maker: { new (a: 1): Date; new (): Error }, text: string, anything: any, maybe: typeof bare | undefined;
  declare const both: typeof bare & typeof overloaded, filled: Takes<[a: 1, b?: 2]>;
  declare const combined: ((a: { x: 1 }) => void) | ((a: { y: 1 }, ...more: 2[]) => void);
  type Takes<A extends unknown[]> = (...all: A) => void;
  interface Callable<T> { (): T } interface Inherits<T> extends Callable<T> {}
  declare const inherits: Inherits<1>, silent: Set<1>;
  function generic<F extends () => 1>() {}`;

testContract('signature questions', CODE, {
  'callSignatures keeps the order of overloads'({ checker, type, print }) {
    const results = (name: string) => checker.callSignatures(type(name)).map(each => print(checker.returnType(each)));
    expect(results('overloaded')).toEqual(['"one"', '"two"']);
    expect(results('both')).toEqual(['void', '"one"', '"two"']);
    expect([results('defaulted'), results('F')]).toEqual([['number'], ['1']]);
    expect(['maker', 'text', 'anything', 'maybe'].flatMap(results)).toEqual([]);
  },
  'constructSignatures gives only those for new'({ checker, type, print }) {
    const results = (name: string) =>
      checker.constructSignatures(type(name)).map(each => print(checker.returnType(each)));
    expect(results('maker')).toEqual(['Date', 'Error']);
    expect(['bare', 'text', 'anything'].flatMap(results)).toEqual([]);
  },
  'this is no parameter'({ checker, signature, print }) {
    expect(checker.parameters(signature('bound')).map(each => checker.nameOf(each))).toEqual(['a', 'b', 'more']);
    expect(print(checker.typeOfSymbol(checker.thisParameter(signature('bound'))!))).toBe('Date');
    expect(checker.thisParameter(signature('bare'))).toBeUndefined();
  },
  'hasRestParameter describes the last parameter, also of a signature made from a union'({ checker, signature }) {
    const names = ['bound', 'filled', 'combined', 'bare', 'defaulted'];
    expect(names.filter(name => checker.hasRestParameter(signature(name)))).toEqual(['bound', 'filled', 'combined']);
  },
  'arity and parameterType leave this out, and give a rest parameter as a list'({ checker, signature, print }) {
    expect(checker.arity(signature('bound'))).toEqual({ parameters: 3, typeParameters: 0 });
    expect(checker.arity(signature('generic'))).toEqual({ parameters: 0, typeParameters: 1 });
    const types = [0, 1, 2, 3].map(index => print(checker.parameterType(signature('bound'), index)));
    expect(types).toEqual(['1', '2 | undefined', '3[]', undefined]);
  },
  'an instance of a generic interface has the signatures that it inherits'({ checker, signature, type, print }) {
    expect(print(checker.returnType(signature('inherits')))).toBe('1');
    expect(checker.callSignatures(type('silent'))).toEqual([]);
  },
  'requiredParameterCount counts a default value that a required parameter follows'({ checker, signature }) {
    const names = ['bound', 'defaulted', 'bare', 'overloaded'];
    expect(names.map(name => checker.requiredParameterCount(signature(name)))).toEqual([1, 2, 0, 1]);
  },
});
