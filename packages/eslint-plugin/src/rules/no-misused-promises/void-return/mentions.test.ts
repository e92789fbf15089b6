import { testRule } from '@typeward/testing';
import rule from '..';

testRule('no-misused-promises, with a name that is used more than once', rule, [
  {
    name: 'tells namesakes apart',
    code: `
      declare const save: () => Promise<void>;
      type Slot = () => Promise<void>;
      declare function run(job: Slot): void;
      const outer: Slot = save;
      run(save);
      function inner(run: (job: () => void) => void) {
        type Slot = () => void;
        const slot: Slot = /*!*/save;
        run(/*!*/save);
      }
      namespace Jobs {
        export type Slot = () => void;
        export function run(job: Slot) {}
      }
      namespace Jobs {
        const slot: Slot = /*!*/save;
        run(/*!*/save);
      }`,
  },
  {
    name: 'judges each use of a generic by its own type arguments',
    differs: 'More places for a function',
    code: `
      declare const save: () => Promise<void>;
      interface Call<Result> { (): Result }
      interface Derived<Result> extends Call<Result> {}
      type Same<T> = T;
      const a: Call<Promise<void>> = save;
      const b: Call<void> = /*!*/save;
      const c: Derived<unknown> = save;
      const d: Derived<void> = /*!*/save;
      const e: () => Same<Promise<void>> = save;
      const f: () => Same<void> = /*!*/save;
      const g: Array<() => unknown> = [save];
      const h: Array<() => void> = [/*!*/save];`,
  },
]);
