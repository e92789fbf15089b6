import { testRule } from '@typeward/testing';
import rule from '.';

const HEAD = `
declare function load(): Promise<number>;
declare function use(...values: unknown[]): void;
`;

const KIT = `\uFEFFimport { load } from './net.js';
export function sleep(): Promise<void> { return new Promise(resolve => void [resolve]); }
export const later = () => (): Promise<void> => new Promise(resolve => void [resolve]);
export function either(name: string): Promise<void>;
export function either(id: number): Promise<void>;
export function either(): Promise<void> { return sleep(); }
export function timeout(): Promise<void> { return new Promise((_, reject) => reject(new Error('late'))); }
export async function quietly(): Promise<void> { await load().catch(() => {}); }
export async function loudly(): Promise<void> { await load(); }
export class Engine {
  stopped(): Promise<void> { return new Promise(resolve => void [resolve]); }
  async hook(): Promise<void> {}
}`;

testRule('no-late-await, on what can reject', rule, [
  {
    name: 'reads the functions of other files',
    files: { 'kit.ts': KIT, 'all.ts': "export * from './kit.js';", 'net.d.ts': 'export function load(): Promise<1>;' },
    code: `
      import { either, Engine, later, loudly, quietly, sleep as pause, timeout } from './all.js';
      import { load } from './net.js';
      export async function run(engine: Engine) {
        const timer = pause();
        const timers = [1, 2].map(pause);
        const curried = later()();
        const overloaded = either(1);
        const caught = quietly();
        const event = engine.stopped();
        const failing = /*!*/timeout();
        const passedOn = /*!*/loudly();
        const overridable = /*!*/engine.hook();
        const unwritten = /*!*/load();
        await load();
        return [timer, timers, curried, overloaded, caught, event, failing, passedOn, overridable, unwritten];
      }`,
  },
  {
    name: 'does not trust a function that this file overrides or replaces',
    code: `${HEAD}
      class Base {
        wait(): Promise<number> { return new Promise(resolve => use(resolve)); }
        async run() {
          const waiting = /*!*/this.wait();
          await load();
          await waiting;
        }
      }
      export class Sub extends Base { wait() { return load(); } }
      let step = (): Promise<number> => new Promise(resolve => use(resolve));
      step = load;
      export async function run() {
        const stepping = /*!*/step();
        await load();
        await stepping;
      }`,
  },
  {
    name: 'reads a method of this file that only the type of its object leads to',
    code: `${HEAD}
      class Signals {
        idle(): Promise<number> { return new Promise(resolve => use(resolve)); }
        overridden(): Promise<number> { return new Promise(resolve => use(resolve)); }
        replaced(): Promise<number> { return new Promise(resolve => use(resolve)); }
        failing() { return load(); }
        async hook() {}
      }
      export class Remote extends Signals { overridden() { return load(); } }
      export async function run(signals: Signals) {
        signals.replaced = load;
        const idle = signals.idle();
        const overridden = /*!*/signals.overridden();
        const replaced = /*!*/signals.replaced();
        const failing = /*!*/signals.failing();
        const hook = /*!*/signals.hook();
        await load();
        return [idle, overridden, replaced, failing, hook];
      }`,
  },
  {
    name: 'judges a wait for a field by all that is put in it',
    code: `${HEAD}
      export class Lock {
        #last: Promise<unknown> = Promise.resolve();
        #loaded: Promise<unknown> = Promise.resolve();
        unset!: Promise<void>;
        constructor(readonly given: Promise<void>) {}
        async acquire() {
          const before = this.#last;
          this.#last = new Promise(resolve => use(resolve));
          await before;
        }
        reload() { this.#loaded = load(); }
        async whenLoaded() { await this.#loaded; }
        async whenGiven() { await this.given; }
        async whenSet() { await this.unset; }
        async run() {
          const turn = this.acquire();
          const loaded = /*!*/this.whenLoaded();
          const given = /*!*/this.whenGiven();
          const set = /*!*/this.whenSet();
          await load();
          return [turn, loaded, given, set];
        }
      }`,
  },
  {
    name: 'takes a deferred for a promise whose `reject` is stored',
    code: `${HEAD}
      declare class Future { readonly done: Promise<void>; resolve(): void; reject(reason: unknown): void }
      declare const resolver: { readonly ready: Promise<void>; resolve(name: string): string };
      let next = new Future();
      async function signalled() { await next.done; next = new Future(); }
      function queued() { const future = new Future(); use(future); return future.done; }
      async function timed() { const future = new Future(); void load().then(() => future.reject(1)); await future.done; }
      async function started() { await resolver.ready; }
      export async function run() {
        const a = signalled();
        const b = queued();
        const c = /*!*/timed();
        const d = /*!*/started();
        await load();
        return [a, b, c, d];
      }`,
  },
  {
    name: 'takes a function in a file that does not parse for one that can reject',
    files: { 'kit.ts': 'export function sleep(): Promise<void> { return new Promise(() => {}); }\nlet = ;' },
    code: `${HEAD}
      import { sleep } from './kit.js';
      export async function run() {
        const timer = /*!*/sleep();
        await load();
        await timer;
      }`,
  },
  {
    name: 'tells a stored `reject` from a listener',
    code: `${HEAD}
      export async function run(state: { reject?: unknown; onerror?: unknown }, rejects: unknown[]) {
        const stored = new Promise((_, reject) => { state.reject = reject; });
        const listed = new Promise((resolve, reject) => use({ resolve, reject }));
        const pushed = new Promise((_, reject) => rejects.push(reject));
        const listener = /*!*/new Promise((_, reject) => { state.onerror = reject; });
        const observer = /*!*/new Promise((_, reject) => use({ error: reject }));
        const given = /*!*/new Promise((_, reject) => use(reject));
        await load();
        return [stored, listed, pushed, listener, observer, given];
      }`,
  },
  {
    name: 'trusts a function that catches all that it waits for',
    code: `${HEAD}
      function fail(): void { throw new Error('always'); }
      function stop(isIdle?: boolean): void { if (isIdle) throw new Error('idle'); }
      async function guarded() { use(); try { await load(); } catch { use(); } finally { stop(); } }
      async function half() { try { await load(); } catch { use(); } await load(); }
      async function rethrowing() { try { await load(); } catch { fail(); } }
      async function checking() { stop(); try { await load(); } catch { use(); } }
      export async function run() {
        const a = guarded();
        const b = /*!*/half();
        const c = /*!*/rethrowing();
        const d = /*!*/checking();
        await load();
        return [a, b, c, d];
      }`,
  },
]);
