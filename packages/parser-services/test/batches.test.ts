import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { type Checker, perType, type Type } from '@typeward/type-utils';
import type { Rule } from 'eslint';
import { describe, expect, it } from 'vitest';
import { getTypeServices, runInBatches } from '../src';
import { SMALL } from './ask';
import { messagesSentBy } from './watch';

const TYPES = `interface A { next: B }
interface B { next: A }
declare const a: A, b: B;
`;

/** Runs one task for the type of each expression statement, all in one batch, and gives their results in order. */
function inOneBatch(engine: string, statements: string, task: (checker: Checker, type: Type) => string): string[] {
  const text = TYPES + statements;
  const folder = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, 'a.ts': text });
  const results: string[] = [];
  const rule: Rule.RuleModule = {
    create(context) {
      const services = getTypeServices(context);
      const tasks: (() => void)[] = [];
      return {
        ExpressionStatement({ expression }) {
          const index = tasks.length;
          tasks.push(() => void (results[index] = task(services.checker, services.typeAt(expression))));
        },
        'Program:exit': () => runInBatches(tasks),
      };
    },
  };
  lintText({ file: folder.path('a.ts'), text, rule, parserOptions: { engine } });
  return results;
}

const next = (checker: Checker, type: Type) => checker.typeOfSymbol(checker.property(type, 'next')!);

it('asks about the items of a list together on the native engine, and not at all on the classic', () => {
  const members = Array.from({ length: 40 }, (_, index) => `m${index}: ${index}`);
  const statements = `declare const wide: { ${members.join('; ')} }; wide;`;
  const messagesFor = (engine: string, asksAhead: boolean) =>
    inOneBatch(engine, statements, (checker, type) => {
      const properties = checker.properties(type);
      if (asksAhead) checker.askAhead(properties, engine === 'native' ? checker.typeOfSymbol : () => JSON.parse('{'));
      return String(messagesSentBy(() => properties.map(checker.typeOfSymbol)));
    });
  expect(messagesFor('native', false)).toEqual(['40']);
  expect(messagesFor('native', true)).toEqual(['0']);
  expect(messagesFor('classic', true)).toEqual(['0']);
});

describe.for(ENGINES)('runInBatches on %s', engine => {
  it('does not start a remembered value again for each task that needs it', () => {
    let starts = 0;
    const nameOfNext = perType((checker, type) => (starts++, checker.printType(next(checker, type))));
    expect(inOneBatch(engine, 'a; b;'.repeat(50), nameOfNext)).toEqual('BA'.repeat(50).split(''));
    // Each of the two values is broken off at three questions.
    expect(starts).toBeLessThanOrEqual(8);
  });

  it('finishes values that need each other', () => {
    const memo = new Map<Type, string>();
    const chain = (checker: Checker, type: Type, depth: number): string =>
      memo.get(type) ??
      checker.computeInto(memo, type, () => (depth === 0 ? 'end' : chain(checker, next(checker, type), depth - 1)));
    expect(inOneBatch(engine, 'a; b; a; b;', (checker, type) => chain(checker, type, 3))).toEqual(Array(4).fill('end'));
  });

  it('gives the error of a remembered value to each task that needs it', () => {
    const failing = perType((checker, type): string => {
      throw new RangeError(checker.printType(next(checker, type)));
    });
    const task = (checker: Checker, type: Type) => {
      try {
        return failing(checker, type);
      } catch (error) {
        if (error instanceof RangeError) return error.message;
        throw error;
      }
    };
    expect(inOneBatch(engine, 'a; b; a;', task)).toEqual(['B', 'A', 'B']);
    expect(() => inOneBatch(engine, 'a; a;', failing)).toThrow('B');
  });
});
