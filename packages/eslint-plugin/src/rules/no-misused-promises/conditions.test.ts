import { testRule } from '@typeward/testing';
import ts from 'typescript';
import rule from '.';

const HAS_ITERATOR_HELPERS = !/^5\.[45]\./.test(ts.version);

const VALUES = `
  declare function ask(): Promise<boolean>;
  declare const flag: boolean, pending: Promise<string> | undefined, early: boolean | Promise<boolean>;
  declare const unrelated: number | Promise<string>;`;

testRule('no-misused-promises in conditions', rule, [
  {
    name: 'reports a promise wherever it is tested',
    differs: 'More kinds of test',
    code: `${VALUES}
      if (/*!conditional*/ask()) {}
      while (/*!*/ask()) break;
      do break; while (/*!*/ask());
      for (; /*!*/ask(); ) break;
      for (;;) break;
      export const all = [/*!*/ask() ? 1 : 2, !/*!*/ask(), Boolean(/*!*/ask()), new Boolean(/*!*/ask()), globalThis.Boolean(/*!*/ask())];
      if (await ask()) {}
      export function generic<Job extends PromiseLike<1>, Free>(job: Job, free: Free) {
        if (/*!*/job) {}
        if (free) {}
      }
      export function shadowed(Boolean: (value: unknown) => void) { Boolean(ask()); }`,
  },
  {
    name: 'reports the operands that are tested, and not those that are only passed on',
    differs: 'More kinds of test',
    code: `${VALUES}
      export const values = [/*!*/ask() || flag, flag && ask(), flag || /*!*/ask() || flag, pending ?? ask(), (pending ?? /*!*/ask()) && 1];
      if (flag && /*!*/ask()) {}
      if (/*!*/ask() ?? flag) {}
      if (flag ? /*!*/ask() : flag) {}
      if (/*!*/flag ? ask() : ask()) {}
      declare const cache: Record<string, Promise<boolean>>;
      cache.key ||= ask();`,
  },
  {
    name: 'takes the type of a variable from its uses where its declaration leaves it open',
    code: `${VALUES}
      let late = null;
      late = ask();
      if (/*!*/late) {}
      export function narrow(value: unknown) { if (value instanceof Promise) return !/*!*/value; }
      let plain = false;
      if (plain) {}`,
  },
  {
    name: 'sees a promise in the result of a call that only inference reveals',
    differs: 'More kinds of test',
    code: `${VALUES}
      declare function same<T>(value: T): T;
      declare function settle<T extends number>(value: T): T extends 1 ? Promise<1> : 0;
      declare function pick(a: 1): boolean;
      declare function pick(a: 2): Promise<1>;
      declare function wrap<T>(value: T): () => T;
      declare function frozen<T>(value: T): Readonly<T>;
      declare const chain: Promise<1> & { self<S>(this: S): S };
      Boolean(/*!*/same(ask()));
      Boolean(/*!*/settle(1));
      Boolean(settle(2));
      Boolean(pick(1));
      Boolean(/*!*/pick(2));
      Boolean(/*!*/frozen(ask()));
      Boolean(/*!*/chain.self());
      setTimeout(/*!*/wrap(ask()));
      setTimeout(/*!*/() => same(ask()));
      declare const either: ((a: 1) => Promise<1>) | ((a: 1, b: 2) => boolean);
      setTimeout(/*!*/() => either(1, 2));
      export function narrowed(test: unknown, isAsync: (value: unknown) => value is typeof ask) {
        if (typeof test === 'function') Boolean(test());
        if (isAsync(test)) Boolean(/*!*/test());
      }`,
  },
  {
    name: 'takes a union for a test of presence',
    code: `${VALUES}
      if (pending) {}
      if (early) {}
      if (unrelated) {}`,
  },
  {
    name: 'flagUnions strict reports a value or a promise of that value',
    differs: 'More kinds of test',
    options: [{ checksConditionals: { flagUnions: 'strict' } }],
    code: `${VALUES}
      if (pending) {}
      if (/*!*/early) {}
      if (unrelated) {}
      if (/*!*/ask()) {}
      export function generic<T>(value: T | Promise<T>) { if (/*!*/value) {} }`,
  },
  {
    name: 'flagUnions all reports every union with a promise',
    options: [{ checksConditionals: { flagUnions: 'all' } }],
    code: `${VALUES}
      if (/*!*/pending) {}
      if (/*!*/early) {}
      if (/*!*/unrelated) {}
      if (flag) {}
      pending ?? ask();`,
  },
  {
    name: 'reports the async predicates of arrays, typed arrays and iterators',
    differs: 'More kinds of test',
    code: `${VALUES}
      declare const list: readonly number[] | undefined;
      list?.filter(/*!predicate*/ask);
      list?.['every'](/*!*/() => early);
      list?.findLastIndex(/*!*/flag ? ask : () => true);
      new Uint8Array().some(/*!*/async () => true);
      ${HAS_ITERATOR_HELPERS ? 'new Set([1]).values().find(/*!*/ask);' : ''}
      class Inherits extends Array<number> {}
      new Inherits().findIndex(/*!*/ask);
      declare const own: { filter(test: () => unknown): void };
      own.filter(ask);
      list?.map(ask);
      list?.filter(value => value > 0);`,
  },
  {
    name: 'reports a spread promise, unless it is iterated and iterable',
    differs: 'Spreads',
    filename: 'case.tsx',
    code: `${VALUES}
      declare const iterable: Promise<1> & Iterable<1>;
      declare function View(props: object): any;
      export const all = [
        { .../*!spread*/ask() }, { .../*!*/pending }, { ...(/*!*/flag && ask()) }, { .../*!*/iterable }, [...iterable],
        <View {.../*!*/ask()} />,
      ];`,
  },
  {
    name: 'is quiet about what is switched off',
    options: [{ checksConditionals: false, checksSpreads: false }],
    code: `${VALUES}
      if (ask()) {}
      [1].filter(ask);
      export const copy = { ...ask() };
      setTimeout(/*!*/ask);`,
  },
]);
