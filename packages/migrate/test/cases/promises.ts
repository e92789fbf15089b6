import { type Case, plain, withEach } from './case';

const TYPES = `declare function load(): Promise<number>;
interface Task { then(done: (value: number) => void, fail: (error: unknown) => void): void }
declare function task(): Task;
`;
const AWAITS = `${TYPES}async function run(anything: any, maybe: number | Promise<number>) {
  await load();
  await 1;
  await anything;
  await maybe;
  await load;
  await Promise.all([load(), 1]); // +
}`;
const VOIDS = `function done(): void {}
function take(value: void) {}
let nothing: void;
type Later = Promise<void>;
type Each = Set<void>;
type Either = string | void;
interface Holder { value: void }
type List = void[];
function free(this: void) {}
type Callback = () => void;`;

export const PROMISE_CASES: Case[] = [
  ...plain({
    'await-promise': AWAITS,
    'no-invalid-await': AWAITS,
    'no-floating-promises': `${TYPES}async function run() {
      load();
      await load();
      void load();
      load().catch(() => 0);
      load().then(() => 0);
      load().then(() => 0, () => 1);
      load().finally(() => 0);
      task();
      const kept = load();
      kept; // +
    }`,
    'no-promise-as-boolean': `${TYPES}declare const maybe: Promise<number> | undefined;
      if (load()) {}
      while (load()) {}
      const picked = load() ? 1 : 2;
      const negated = !load();
      if (maybe) {}
      [1].forEach(async () => {});
      [1].filter(async () => true); // +`,
    'no-async-without-await': `${TYPES}async function idle() { load(); }
      async function waits() { await load(); }
      async function passes() { return load(); }
      async function wraps() { return 1; } // +
      const arrow = async () => { load(); };
      async function empty() {} // -
      class Job { async run() { load(); } }`,
    'no-return-await': `${TYPES}async function outside() { return await load(); }
      async function plain() { return load(); }
      async function inside() { try { return await load(); } catch { return 0; } }
      async function missed() { try { return load(); } catch { return 0; } } // +
      const arrow = async () => await load();`,
    'no-string-throw': `function a() { throw 'text'; }
      function b(name: string) { throw \`no \${name}\`; }
      function c(name: string) { throw 'no ' + name; }
      function d() { throw new Error('text'); }
      function e() { throw 404; } // +`,
  }),
  [
    { 'await-promise': [true, 'Task'], 'no-invalid-await': true },
    `${TYPES}async function run() {\nawait task();\nawait 1;\n}`,
  ],
  [
    { 'promise-function-async': true },
    `${TYPES}const block = () => { return load(); };\nconst short = () => load(); // +`,
  ],
  [{ 'no-floating-promises': [true, 'Task'] }, `${TYPES}task();\nload();\nvoid task();`],
  [{ 'no-promise-as-boolean': [true, { 'promise-classes': ['Task'] }] }, `${TYPES}if (task()) {}\nif (task) {}`],
  ...withEach(
    'promise-function-async',
    [
      [],
      ['check-function-declaration'],
      ['check-function-expression', 'check-arrow-function'],
      ['check-method-declaration'],
    ],
    `${TYPES}function declared() { return load(); }
    const expressed = function () { return load(); };
    const arrow = () => { return load(); };
    class Job { run() { return load(); } }
    async function fine() { return load(); }
    function sync(): any { return 1; }`,
  ),
  ...withEach(
    'invalid-void',
    [
      [],
      [{ 'allow-generics': true }],
      [{ 'allow-generics': false }],
      [{ 'allow-generics': ['Promise'] }],
      [{ 'allow-generics': [] }],
    ],
    VOIDS,
  ),
  ...withEach(
    'no-void-expression',
    [[], ['ignore-arrow-function-shorthand']],
    `declare function log(): void;
    log();
    const result = log();
    const arrow = () => log();
    function passes() { return log(); }
    Math.random() > 0.5 && log();`,
  ),
];
