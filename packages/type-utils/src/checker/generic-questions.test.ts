import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import type { Rule } from 'eslint';
import { describe, expect, it } from 'vitest';
import type { Checker, Signature, Type, TypeSymbol } from '.';

const CODE = `
  interface Pair<A, B> { first: A; second: B }
  interface Plain {}
  class Chain<T> { add(value: T): this { return this; } self() { return this; } copy(): Chain<T> { return this; } take(): T { throw 1; } }
  type Same<S> = S;
  type Twice<T> = { both: [T, T] };
  type Swapped<A, B> = (Pair<B, A[]>);
  type Test<T, U> = T extends U ? T[] : 'no';
  type Mapped<K extends string, V> = { [P in K]: V[] };
  type Keys<T> = keyof T;
  type Lookup<T, K extends keyof T = never> = T[K];
  type Fixed<T> = NoInfer<T>;
  interface Access { get read(): 1; set write(value: 1); field: 1 }
  declare const pair: Pair<1, 2>, twice: Twice<3>, list: 4[];
  declare function guard<G>(value: unknown): value is G[];
  declare function pick<T>(name: string): T;
  declare function pick<T, U>(count: number): U;
  declare function same<T>(value: T): T;
  const outside = { key: 1 };
  const picked = pick<1, 2>(0), fromLiteral = same({ key: 1 }), fromOutside = same(outside), fromInterface = same(pair);
  export {};
`;

interface Subject {
  checker: Checker;
  types: TypeServices;
  symbol(name: string): TypeSymbol;
  declared(name: string): Type;
  value(name: string): Type;
  signatures(type: Type): readonly Signature[];
  initializer(name: string): Rule.Node;
  print(types: readonly (Type | undefined)[] | undefined): (string | undefined)[] | undefined;
}

const file = createFolder({
  'tsconfig.json': { compilerOptions: { strict: true, lib: ['es5'], types: [] } },
  'case.ts': CODE,
}).path('case.ts');

describe.for(ENGINES)('questions about generics on the %s engine', engine => {
  function ask(title: string, check: (subject: Subject) => void): void {
    const create = (context: Rule.RuleContext): Rule.RuleListener => ({
      Program() {
        const types = getTypeServices(context);
        const { checker } = types;
        const variable = (name: string) => context.sourceCode.scopeManager.globalScope!.childScopes[0]!.set.get(name)!;
        const symbol = (name: string) => types.symbolAt(variable(name).identifiers[0]!)!;
        check({
          checker,
          types,
          symbol,
          declared: name => checker.declaredType(symbol(name)),
          value: name => checker.typeOfSymbol(symbol(name)),
          signatures: type => checker.callSignatures(type),
          initializer: name => (variable(name).defs[0]!.node as { init: Rule.Node }).init,
          print: list => list?.map(type => type && checker.printType(type)),
        });
      },
    });
    it(title, () => {
      expect.hasAssertions();
      lintText({ file, text: CODE, rule: { create }, parserOptions: { engine } });
    });
  }

  ask('gives type parameters', ({ checker, symbol, value, signatures, print }) => {
    const parameters = ['Pair', 'Plain', 'Chain', 'Same', 'pair'].map(name =>
      checker.declaredTypeParameters(symbol(name)),
    );
    expect(parameters.map(print)).toEqual([['A', 'B'], [], ['T'], ['S'], []]);
    expect(signatures(value('pick')).map(checker.signatureTypeParameters).map(print)).toEqual([['T'], ['T', 'U']]);
  });

  ask('gives the generic and the arguments of an instance', ({ checker, declared, value, print }) => {
    expect(checker.genericOf(value('pair'))).toBe(declared('Pair'));
    expect(checker.genericOf(declared('Plain'))).toBe(declared('Plain'));
    expect(checker.genericOf(value('twice'))).toBeUndefined();
    const instances = [value('pair'), declared('Pair'), value('list'), value('twice')];
    expect(instances.map(checker.typeArguments).map(print)).toEqual([['1', '2'], ['A', 'B'], ['4'], []]);
    expect([value('twice'), value('pair')].map(checker.aliasTypeArguments).map(print)).toEqual([['3'], []]);
  });

  ask('gives the reference that an alias stands for', ({ checker, symbol, print }) => {
    const reference = checker.aliasedReference(symbol('Swapped'));
    expect(reference?.generic).toBe(symbol('Pair'));
    expect(print(reference?.filled)).toEqual(['B', 'A[]']);
    expect(['Same', 'Twice', 'Pair'].map(symbol).filter(checker.aliasedReference)).toEqual([]);
  });

  ask('takes computed types apart', ({ checker, symbol, declared, print }) => {
    const parts = checker.conditionalParts(declared('Test'))!;
    expect(print([parts.checked, parts.against])).toEqual(['T', 'U']);
    expect(parts.branches.map(checker.kindOf)).toEqual(['object', 'string']);
    expect(checker.conditionalParts(declared('Keys'))).toBeUndefined();
    const operands = ['Mapped', 'Keys', 'Lookup', 'Fixed', 'Same', 'Pair'].map(declared).map(checker.operandsOf);
    expect(operands.map(print)).toEqual([['K', 'V[]'], ['T'], ['T', 'K'], ['T'], [], []]);
    const mapped = checker.mappedParts(declared('Mapped'))!;
    expect(print([mapped.keys, mapped.value])).toEqual(['K', 'V[]']);
    expect(checker.mappedParts(declared('Pair'))).toBeUndefined();
    const bounded = checker.declaredTypeParameters(symbol('Lookup'))[1]!;
    expect(print(checker.operandsOf(bounded))).toEqual(['keyof T', 'never']);
  });

  ask('tells what a signature or a getter returns', ({ checker, declared, value, signatures, print }) => {
    const predicates = ['guard', 'same'].map(value).flatMap(signatures).map(checker.predicateType);
    expect(print(predicates)).toEqual(['G[]', undefined]);
    const methods = checker.properties(declared('Chain')).map(checker.typeOfSymbol).flatMap(signatures);
    expect(methods.map(checker.returnsThis)).toEqual([true, true, false, false]);
    expect(checker.properties(declared('Access')).map(checker.hasGetter)).toEqual([true, false, false]);
  });

  ask('gives a return type before it is filled in', ({ checker, types, value, signatures, initializer, print }) => {
    const resolved = types.resolvedSignature(initializer('fromInterface'))!;
    const methods = signatures(checker.typeOfSymbol(checker.property(value('list'), 'slice')!));
    expect(print([resolved, ...methods].map(checker.declaredReturnType))).toEqual(['T', 'T[]']);
  });

  ask('finds the overload behind a call', ({ checker, types, value, signatures, initializer }) => {
    const resolved = types.resolvedSignature(initializer('picked'))!;
    expect(signatures(value('pick')).map(one => checker.isSameOverload(one, resolved))).toEqual([false, true]);
  });

  ask('tells which properties a call may have inferred', ({ checker, types, value, initializer }) => {
    const answers = ['fromLiteral', 'fromOutside', 'fromInterface'].map(name =>
      checker.mayBeInferredAt(checker.properties(value(name))[0]!, types.nodeOf(initializer(name))!),
    );
    expect(answers).toEqual([true, false, false]);
  });
});
