import { testRule } from '@typeward/testing';
import rule from '.';

const JOB = 'export declare const job: Promise<1>;';

function suggesting(from: string, to?: string) {
  return {
    name: to ? `suggests ${to}` : `suggests nothing for ${from}`,
    code: `${JOB} job.catch(${from});`,
    ...(to ? {} : { differs: 'Callbacks and suggestions' }),
    suggestions: to ? [`${JOB} job.catch(${to});`] : [],
  };
}

testRule('use-unknown-in-catch-callback-variable', rule, [
  {
    name: 'reports a reason that is not unknown',
    differs: 'Callbacks and suggestions',
    code: `${JOB} type Reason = unknown;
      job.catch(/*!useUnknown*/e => {}); job.catch((/*!*/e: Error) => {}); job.catch((/*!*/...all) => {}); job.catch((/*!*/e = 1) => {});
      job.catch(function (this: void, /*!*/e) {}); job.then(value => {}, /*!*/e => {});
      job.catch((/*!useUnknownObjectDestructuringPattern*/{ message }) => {}); job.catch((/*!useUnknownArrayDestructuringPattern*/[a]) => {});
      job.catch((e: unknown) => {}); job.catch((e: Reason) => {}); job.catch((...all: unknown[]) => {}); job.catch((...all: [unknown]) => {});
      job.catch(() => {}); job.catch(function (this: void) {}); job.catch((...all: []) => {}); job.then(value => {});`,
  },
  {
    name: 'finds handlers behind branches and casts, on any thenable',
    differs: 'Callbacks and suggestions',
    code: `${JOB}
      declare const flag: boolean, like: PromiseLike<1> | undefined, anything: any; declare function named(e: Error): void;
      job.catch(flag ? /*!*/a => {} : /*!*/b => {}); job.catch(anything ?? (/*!*/e => {})); job.catch(((/*!*/e: Error) => {}) as any);
      job['catch'](/*!*/e => {}); like?.then(null, /*!*/e => {});
      job.catch(named); anything.catch((e: Error) => {}); ({ catch(f: (e: Error) => void) {} }).catch(e => {});
      job.then(...([] as []), value => {});`,
  },
  {
    name: 'offers no suggestion that would not compile',
    differs: 'Callbacks and suggestions',
    code: `${JOB}
      declare function wants(error: Error): void; declare function same<T>(value: T): T; let kept: Error;
      job.catch(/*!*/e => e.message); job.catch(/*!*/e => wants(e)); job.catch(/*!*/e => same(e).message); job.catch(/*!*/e => { kept = e; });
      job.catch(/*!*/e => e + 1); job.catch(/*!*/e => { const copy = e; copy.message; }); job.catch(/*!*/e => same({ e }).e.message);
      job.catch((/*!*/...all) => all[1]); job.catch((/*!*/e: string | Error) => typeof e === 'string' || e.message);
      const typed: Promise<1> = job.catch(/*!*/e => e);`,
    suggestions: [],
  },
  {
    name: 'offers no annotation in JavaScript',
    differs: 'Callbacks and suggestions',
    filename: 'case.js',
    code: 'Promise.resolve().catch(/*!*/e => {}).catch(/** @param {unknown} e */ e => {});',
    suggestions: [],
  },
  suggesting('async /*!*/e => { throw e; }', 'async (e: unknown) => { throw e; }'),
  suggesting('(/*!*/e?,) => {}', '(e?: unknown,) => {}'),
  suggesting('(/*!*/e = 1) => {}', '(e: unknown = 1) => {}'),
  suggesting('(/*!*/e: Error) => console.log(`${e}`, { e })', '(e: unknown) => console.log(`${e}`, { e })'),
  suggesting('(/*!*/e: /* why */ any) => {}', '(e: /* why */ unknown) => {}'),
  suggesting(
    '/*!*/e => (e instanceof Error ? e.message : String(e))',
    '(e: unknown) => (e instanceof Error ? e.message : String(e))',
  ),
  suggesting("/*!*/e => new Error('', { cause: e })", "(e: unknown) => new Error('', { cause: e })"),
  suggesting('(/*!*/...all) => console.log(...all)', '(...all: [unknown]) => console.log(...all)'),
  suggesting('(/*!*/...[e]: any[]) => Promise.reject(e)', '(...[e]: [unknown]) => Promise.reject(e)'),
  suggesting('(/*!*/...[a, b]: any[]) => {}'),
]);
