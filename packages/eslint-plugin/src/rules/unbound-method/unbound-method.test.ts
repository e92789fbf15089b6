import { caseProject, lintText, testKnownCases, testRule } from '@typeward/testing';
import { expect, it } from 'vitest';
import rule from './index';

testKnownCases('unbound-method', rule);

testRule(
  'unbound-method',
  rule,
  [
    {
      name: 'reports a method that leaves its object',
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        run(/*!unboundWithoutThisAnnotation*/clock.tick);
        run(/*!unbound*/clock.typed);
        run(/*!*/clock['tick']);
        run(/*!*/Clock.make);
        run(clock.free, clock.arrow, Math.floor, Object.keys);
        const { /*!*/tick, free } = clock;
        const take = ({ /*!*/tick }: Clock) => tick;`,
    },
    {
      name: 'allows calls, tests and comparisons',
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        clock.tick();
        clock.tick.bind(clock);
        run(typeof clock.tick, !clock.tick, clock.tick === undefined);
        clock.tick = () => {};`,
    },
    {
      name: 'leaves static methods alone on request',
      options: [{ ignoreStatic: true }],
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        run(Clock.make, /*!*/clock.tick);`,
    },
    {
      name: 'allows listed methods, and arguments of listed functions',
      options: [{ allow: [{ from: 'file', name: 'Clock.typed' }], allowAsArgumentOf: ['expect'] }],
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        declare function expect(value: unknown): void;
        expect(clock.tick);
        run(clock.typed, /*!*/clock.tick);
        const { typed } = clock;`,
    },
    {
      name: 'knows from where on the constructor has bound a method',
      differs: 'A method that the constructor binds',
      code: `
        declare function run(step: unknown): void;
        class Clock {
          constructor() {
            run(/*!*/this.tick);
            this.tick = this.tick.bind(this);
            run(this.tick);
          }
          tick() {}
        }
        class Watch extends Clock {}
        run(new Watch().tick);
        run(/*!*/Clock.prototype.tick);`,
    },
    {
      name: 'sees a method behind a mapped type, unless that replaces it',
      differs: 'More methods are seen',
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        declare const view: Readonly<Clock>, flags: { [K in keyof Clock]: boolean };
        run(/*!*/view.tick, flags.tick);
        const { /*!*/'tick': step } = clock;`,
    },
    {
      name: 'allows what cannot lose its object',
      differs: 'Uses that are harmless',
      code: `
        class Clock {
          ticks = 0;
          tick() { this.ticks++; }
          typed(this: Clock) {}
          free(this: void) {}
          arrow = () => {};
          static make() {}
        }
        declare const clock: Clock;
        declare function run(...steps: unknown[]): void;
        run(ArrayBuffer.isView, new Intl.NumberFormat().format);
        [clock.tick] = [() => {}];`,
    },
  ],
  { editsOnlyTypes: true },
);

it('works inside a rule that passes a context of its own, as the plugins for test libraries do', () => {
  const create = context => {
    const own = Object.create(context, { options: { value: [] } });
    const listeners = rule.create(own);
    return {
      ...listeners,
      MemberExpression: node => node.parent.callee?.name === 'expect' || listeners.MemberExpression(node),
    };
  };
  const text =
    'declare function expect(value: unknown): void;\nexpect(new Map().get);\nexport const { has } = new Map(), get = new Map().get;';
  const { messages } = lintText({
    file: caseProject({}).file,
    text,
    rule: { meta: { messages: rule.meta.messages }, create },
  });
  expect(messages.map(({ line }) => line)).toEqual([3, 3]);
});
