import { expect } from 'vitest';
import { testContract } from '../../test/contract';
import { awaitability, hasThenable, isPromise, isRejectableThenable, isThenable, mayReturnThenable } from './promises';

const CODE = `
  class Task extends Promise<1> {} class Empty {}
  declare const promise: Promise<1>, like: PromiseLike<1>, branded: Promise<1> & { id: 1 }, either: Promise<1> | 1;
  declare const once: { then(done: () => void): void }, spread: { then(...all: (() => void)[]): void };
  namespace own { export interface Promise<T> { then(done: (value: T) => void): void } }
  declare const namesake: own.Promise<1>;
  declare const field: { then: number }, untyped: { then(done: any): void }, perhaps: { then?(done: () => void): void };
  declare const anything: any, unknownValue: unknown, thing: object, present: {}, boxed: Object, list: Promise<1>[];
  declare const probed: object & Record<'then', unknown>, narrowed: object & Record<'id', unknown>, tagged: string & {};
  declare const start: () => Promise<1>, overloaded: { (): void; (a: 1): like }, maybeStart: typeof start | null, stop: () => any;
  type like = typeof like; const literal = {};
  function generic<Free, Job extends Promise<1>, Count extends number, Shape extends { a: 1 }>(
    optional: Free | undefined, lookup: Free[keyof Free], defined: NonNullable<Free>, settled: Awaited<Free>, keys: keyof Free,
    extended: Free & { a: 1 },
  ) {}`;

testContract('promise predicates', CODE, {
  'a promise, a thenable that can fail and any thenable are ever wider'({ select }) {
    const all = 'promise Task branded like spread once namesake field either anything list';
    expect(select(all, isPromise)).toBe('promise Task branded');
    expect(select(all, isRejectableThenable)).toBe('promise Task branded like spread');
    expect(select(all, isThenable)).toBe('promise Task branded like spread once namesake');
  },
  'hasThenable looks through unions and bounds'({ select }) {
    expect(select('promise either Job Free anything unknownValue list start', hasThenable)).toBe('promise either Job');
  },
  'mayReturnThenable holds if any way of calling gives one'({ select }) {
    expect(select('start overloaded maybeStart stop promise anything', mayReturnThenable)).toBe(
      'start overloaded maybeStart',
    );
  },
  'awaitability has three answers'({ select }) {
    const answers = {
      always: 'promise like branded once Job',
      maybe:
        'either untyped perhaps anything unknownValue thing present boxed probed narrowed Free optional lookup defined extended',
      never: 'field list start tagged literal Empty Count Shape settled keys',
    };
    for (const [answer, names] of Object.entries(answers)) {
      expect(select(names, (checker, type) => awaitability(checker, type) === answer)).toBe(names);
    }
  },
});
