import { testKnownCases, testRule } from '@typeward/testing';
import rule from './only-throw-error';

const STRICT = { allowThrowingAny: false, allowThrowingUnknown: false };
const PRELUDE = `
  export {};
  declare const on: boolean, loose: any, opaque: unknown, job: Promise<1>;`;

testKnownCases('only-throw-error', rule);

testRule('only-throw-error', rule, [
  {
    name: 'accepts whatever is an Error at run time',
    differs: 'What counts as an Error',
    code: `${PRELUDE}
      class Sub<T> extends RangeError { data?: T }
      function run<E extends Error, R extends { error: Error }>(e: E, r: R['error'], either: Error | Sub<1>) {
        if (on) throw new Error();
        if (on) throw Error();
        if (on) throw new Sub();
        if (on) throw e;
        if (on) throw r;
        if (on) throw either;
        if (on) throw Object.assign(new Error(), { code: 1 });
        if (on) throw Object.freeze(new Sub());
        if (on) throw loose;
        if (on) throw opaque;
      }`,
  },
  {
    name: 'reports whatever may not be one',
    code: `${PRELUDE}
      class Alike implements Error {
        name = '';
        message = ''
      }
      function run<T, F extends Readonly<F>>(t: T, f: F, maybe: Error | undefined, part: Partial<Error>) {
        if (on) throw /*!undef*/undefined;
        if (on) throw /*!undef*/void 0;
        if (on) throw /*!object*/null;
        if (on) throw /*!*/'text';
        if (on) throw /*!*/Error;
        if (on) throw /*!*/new Alike();
        if (on) throw /*!*/t;
        if (on) throw /*!*/f;
        if (on) throw /*!object*/maybe;
        if (on) throw /*!*/part;
        if (on) throw /*!*/job;
      }
      {
        class Error {}
        if (on) throw /*!*/new Error();
      }`,
  },
  {
    name: 'any and unknown are forbidden separately',
    options: [{ allowThrowingAny: false }],
    code: `${PRELUDE}
      if (on) throw /*!*/loose;
      if (on) throw opaque;`,
  },
  {
    name: 'a caught value may be thrown again',
    differs: ['What counts as an Error', 'What counts as a rethrow'],
    options: [STRICT],
    code: `${PRELUDE}
      try {} catch (e) {
        if (typeof e === 'string') throw e;
        setTimeout(() => { throw e; });
      }
      job.catch(e => { throw e; });
      job?.['catch'](function (this: void, e) { throw e; });
      job.then(null, e => { throw e; });
      try {} catch ({ cause }: any) { throw /*!*/cause; }
      job.then(e => { throw /*!*/e; });
      job.catch((...e) => { throw /*!*/e; });
      job.then(...([] as []), e => { throw /*!*/e; });
      ({ catch(handler: (e: unknown) => void) {} }).catch(e => { throw /*!*/e; });
      throw /*!*/undeclared;`,
  },
  {
    name: 'a caught variable is judged by the assignments that reach the throw',
    differs: 'What counts as a rethrow',
    options: [STRICT],
    code: `${PRELUDE}
      try {} catch (e) {
        if (on) e = 'failed';
        throw /*!*/e;
      }
      job.catch(e => {
        [e] = ['failed'];
        throw /*!*/e;
      });
      job.catch(e => {
        if (on) throw e;
        e = 'failed';
      });
      job.catch(e => {
        if (on) e = String(e);
        else throw e;
      });
      job.catch(e => {
        e = String(e);
        e = new Error(e);
        throw e;
      });`,
  },
  {
    name: 'unless rethrowing is forbidden',
    options: [{ ...STRICT, allowRethrowing: false }],
    code: `${PRELUDE}
      try {} catch (e) {
        if (e instanceof Error) throw e;
        throw /*!*/e;
      }
      job.catch(e => { throw /*!*/e; });`,
  },
  {
    name: 'a union may mix errors with listed types',
    differs: 'What allow matches',
    options: [{ allow: [{ from: 'file', name: ['Halt', 'Signal'] }] }],
    code: `${PRELUDE}
      class Halt { code = 1 }
      type Signal = { kind: 'skip' } | { kind: 'stop' };
      declare const a: Halt | Error, b: Signal | Error, c: Halt | string;
      if (on) throw a;
      if (on) throw b;
      if (on) throw Object.freeze(new Halt());
      if (on) throw /*!*/c;`,
  },
]);
