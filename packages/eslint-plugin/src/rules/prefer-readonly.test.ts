import { testKnownCases, testRule } from '@typeward/testing';
import rule from './prefer-readonly';

testKnownCases('prefer-readonly', rule);

testRule(
  'prefer-readonly',
  rule,
  [
    {
      name: 'marks what only the constructor sets',
      code: `
        class Timer {
          /*!*/private delay = 10;
          /*!*/static #count = 0;
          /*!*/private unit = 'ms';
          protected open = 1;
          constructor(/*!*/private name: string) {
            this.unit = 's';
          }
        }`,
      output: `
        class Timer {
          private readonly delay = 10;
          static readonly #count = 0;
          private readonly unit: string = 'ms';
          protected open = 1;
          constructor(private readonly name: string) {
            this.unit = 's';
          }
        }`,
    },
    {
      name: 'sees each kind of write',
      code: `
        class Timer {
          private a = 0;
          private b = 0;
          private c? = 0;
          private d = 0;
          #e = 0;
          private static f = 0;
          /*!*/private g = 0;
          constructor() {
            [0].forEach(() => this.#e++);
          }
          run(other: Timer, alike: { g: number }) {
            [this.a] = [1];
            other.b += 1;
            delete this.c;
            this['d'] = 1;
            Timer.f = 1;
            alike.g = 1;
          }
        }`,
      output: `
        class Timer {
          private a = 0;
          private b = 0;
          private c? = 0;
          private d = 0;
          #e = 0;
          private static f = 0;
          private readonly g = 0;
          constructor() {
            [0].forEach(() => this.#e++);
          }
          run(other: Timer, alike: { g: number }) {
            [this.a] = [1];
            other.b += 1;
            delete this.c;
            this['d'] = 1;
            Timer.f = 1;
            alike.g = 1;
          }
        }`,
    },
    {
      name: 'leaves a table that is filled by index',
      code: `
        class Tally {
          private counts = [0];
          add(index: number) {
            this.counts[index] = 1;
          }
        }`,
    },
    {
      name: 'looks only at arrow functions on request',
      options: [{ onlyInlineLambdas: true }],
      code: `
        class Timer {
          private delay = 10;
          /*!*/private tick = () => {};
        }`,
      output: `
        class Timer {
          private delay = 10;
          private readonly tick = () => {};
        }`,
    },
    {
      name: 'sees a write through a loop or an alias',
      differs: 'Writes that `readonly` forbids',
      code: `
        class Timer {
          private step = 0;
          private size = 0;
          constructor() {
            const self = this;
            self.size = 1;
          }
          run() {
            for (this.step of [1]);
          }
        }`,
    },
    {
      name: 'keeps the type of a field that is compared',
      differs: 'The fix keeps the type',
      code: `
        class Timer {
          /*!*/private mode = 'on';
          isOff = () => this.mode === 'off';
        }`,
      output: `
        class Timer {
          private readonly mode: string = 'on';
          isOff = () => this.mode === 'off';
        }`,
    },
    {
      name: 'sees a write through a non-null assertion',
      code: `
        class Timer {
          private step = 0;
          run() {
            this.step! = 1;
          }
        }`,
    },
    {
      name: 'keeps the type of a #private field that the constructor sets',
      differs: 'The fix keeps the type',
      code: `
        class Timer {
          /*!*/#delay = 0;
          constructor(delay: number) {
            this.#delay = delay;
          }
        }`,
      output: `
        class Timer {
          readonly #delay: number = 0;
          constructor(delay: number) {
            this.#delay = delay;
          }
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
