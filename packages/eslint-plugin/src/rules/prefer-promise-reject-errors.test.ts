import { testRule } from '@typeward/testing';
import rule from './prefer-promise-reject-errors';

const PRELUDE = `export {}; declare const loose: any, opaque: unknown;`;

testRule('prefer-promise-reject-errors', rule, [
  {
    name: 'judges the reason by its type',
    differs: 'What rejects, and what counts as an Error',
    code: `${PRELUDE}
      declare const maybe: Error | undefined, first: [Error, string], texts: string[];
      Promise.reject(new Error()); Promise.reject(Object.freeze(new TypeError())); Promise.reject(...(first as [Error]));
      /*!*/Promise.reject(); /*!*/Promise.reject('no'); /*!*/Promise.reject(maybe); /*!*/Promise.reject(...texts);
      /*!*/Promise.reject(loose); /*!*/Promise.reject(opaque); Promise.reject(...first);`,
  },
  {
    name: "finds a promise's reject however it is reached",
    differs: 'What rejects, and what counts as an Error',
    code: `${PRELUDE}
      class Job<T> extends Promise<T> { static fail() { /*!*/this.reject(1); } }
      const Alias = Promise, key = 'reject';
      declare const maybe: PromiseConstructor | undefined;
      /*!*/Job.reject(1); /*!*/Alias[key](1); /*!*/maybe?.reject(1); /*!*/globalThis.Promise.reject!(1);
      /*!*/Promise.withResolvers().reject(1);
      const { reject: fail, resolve } = Promise.withResolvers(); /*!*/fail(1); resolve(1);
      const own = { reject(reason: unknown) {} }, { reject } = own; own.reject(1); reject(1); loose.reject(1);
      { class Promise { static reject(reason: unknown) {} } Promise.reject(1); }`,
  },
  {
    name: "follows an executor's second parameter",
    differs: 'What rejects, and what counts as an Error',
    code: `${PRELUDE}
      class Job<T> extends Promise<T> {}
      class Own extends Promise<1> { constructor(run: (done: unknown, progress: (n: number) => void) => void) { super((_, no) => /*!*/no(1)); } }
      new Promise((yes, no = loose) => /*!*/no(1));
      new Promise((yes, no) => { yes(1); no(new Error()); /*!*/no(); setTimeout(() => /*!*/no?.(1)); [loose].map(no => no(1)); });
      new Promise(function (this: void, yes, no) { yes(1); /*!*/no(1); });
      new Job((_, no) => /*!*/no(1));
      new Own((_, progress) => progress(1));
      new loose((_: unknown, no: any) => no(1));`,
  },
  {
    name: 'allowEmptyReject and allowThrowingAny',
    options: [{ allowEmptyReject: true, allowThrowingAny: true }],
    code: `${PRELUDE} Promise.reject(); Promise.reject(loose); /*!*/Promise.reject(undefined); /*!*/Promise.reject(opaque);`,
  },
  {
    name: 'allow and allowThrowingUnknown',
    differs: 'What rejects, and what counts as an Error',
    options: [{ allow: [{ from: 'file', name: 'Halt' }], allowThrowingUnknown: true }],
    code: `${PRELUDE} class Halt { code = 1 } class Sub extends Halt {}
      Promise.reject(new Sub()); Promise.reject(opaque); /*!*/Promise.reject(Halt); /*!*/Promise.reject(loose);`,
  },
]);
