import { getTypeServices } from '@typeward/parser-services';
import { lintText, testRule } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { allowList, specifierListSchema } from './allow-list';
import { NODE_TEST_CALLS } from './node-test-calls';

/** Reports each call statement whose callee is not listed, and each `void x` whose type is not. */
const unlisted = {
  meta: { schema: [specifierListSchema('The list.'), { type: 'object' }], messages: { unlisted: 'unlisted' } },
  create(context) {
    const [specifiers, options] = context.options;
    const list = allowList(context, 'allow', specifiers);
    const types = getTypeServices(context);
    return {
      ExpressionStatement(node) {
        const expression = node.expression.type === 'ChainExpression' ? node.expression.expression : node.expression;
        const isListed = expression.callee
          ? list.matchesValue(expression.callee)
          : list.matchesType(types.typeAt(expression.argument), options);
        if (!isListed) context.report({ node, messageId: 'unlisted' });
      },
    };
  },
};

const from = (name, ...names) => ({ from: 'package', package: name, name: names });
const inFile = (...names) => ({ from: 'file', name: names });

function packageAt(folder, name, typings, manifest = {}) {
  return {
    [`${folder}/package.json`]: JSON.stringify({ name, version: '1.0.0', types: 'index.d.ts', ...manifest }),
    [`${folder}/index.d.ts`]: typings,
  };
}
const installed = (name, typings, manifest) => packageAt(`node_modules/${name}`, name, typings, manifest);

const BEACON = {
  files: {
    ...installed(
      'beacon',
      `export declare function ping(): void;
       export declare function upload(): void;
       export default function start(): void;
       export interface Go { (to: string): void }
       export type Stop = () => void;
       export declare class Client { send(): void; close: () => void; static open(): void }
       export interface Mailer { send(): void }
       export type Queue = { push(): void; pop(): void };
       export declare const api: { users: { list(): void }; list(): void };
       export type Calm<T> = Promise<T> & Brand;
       interface Brand { calm?: true }
       export type Child = Mailer | string | null;
       export { relay as forward, type Relay } from 'engine';
       export * as engine from 'engine';`,
      { type: 'module' },
    ),
    ...installed(
      'engine',
      'export declare function relay(): void; export declare function idle(): void; export interface Relay { flush(): void }',
    ),
    'barrel.ts': `import { ping, upload } from 'beacon';
      export { ping as knock } from 'beacon';
      export const tap = ping;
      export const record = upload;
      function inner() {}
      export { inner as outer };
      export default function save() {}`,
  },
};

testRule('values', unlisted, [
  {
    ...BEACON,
    name: 'a value is what it resolves to, whatever it is called here',
    options: [[from('beacon', 'ping', 'start')]],
    code: `
      import begin, * as beacon from 'beacon';
      import { ping, upload } from 'beacon';
      import { knock, tap, record } from './barrel.js';
      const renamed = ping, again = renamed as () => void, key = 'ping';
      const { ping: picked, upload: other } = beacon;
      const { ping: loaded } = await import('beacon');
      let mutable = ping;
      declare const alike: typeof ping;
      begin(); knock(); tap(); again(); picked(); loaded(); ping?.(); ping!(); beacon['ping'](); beacon[key]();
      /*!*/upload(); /*!*/record(); /*!*/other(); /*!*/mutable(); /*!*/alike(); /*!*/ping.call(null);
      { const ping = upload; /*!*/ping(); }
      { const a = b, b = a; /*!*/a(); }`,
  },
  {
    ...BEACON,
    name: 'a constant that only renames has no name of its own, unless it is exported',
    options: [[inFile('local', 'record', 'outer', 'save', 'slot', 'knock', '#own'), 'bare', 'loose']],
    code: `
      import { upload, ping as bare } from 'beacon';
      import store, { record, outer, knock } from './barrel.js';
      const local = upload;
      declare const table: Record<string, () => void>;
      const { slot } = table;
      record(); outer(); store(); slot(); table.loose();
      /*!*/local(); /*!*/bare(); /*!*/knock();
      class A { #own() {} #other() {} run() { this.#own(); /*!*/this.#other(); } }`,
  },
  {
    ...BEACON,
    name: 'Owner.member follows inheritance and destructuring, but not an override or a namesake',
    options: [[from('beacon', 'Client.send', 'Client.open', 'Queue.*', 'api.users.list'), inFile('Kept.close')]],
    code: `
      import { api, Client, type Mailer, type Queue } from 'beacon';
      class Kept extends Client { run() { this.send(); super.send(); this.close(); } }
      class Changed extends Client { override send() {} }
      declare const client: Client, maybe: Client | undefined, mailer: Mailer, either: Client | Mailer, queue: Queue;
      declare const picked: Pick<Client, 'send'>;
      const { send } = client, { users: { list } } = api;
      client.send(); maybe?.send(); picked.send(); send(); Client.open(); queue.push(); queue.pop();
      api.users.list(); list(); new Kept().close();
      /*!*/client.close(); /*!*/mailer.send(); /*!*/either.send(); /*!*/new Changed().send(); /*!*/api.list();
      function run<T extends Client>(generic: T, { send }: Client) { generic.send(); send(); }`,
  },
  {
    ...BEACON,
    name: 'the members of a union may match different entries',
    options: [[from('beacon', 'Client.send'), from('beacon', 'Mailer.send')]],
    code: `import type { Client, Mailer } from 'beacon';
      declare const both: Client | Mailer, three: Client | Mailer | { send(): void };
      both.send(); /*!*/three.send();`,
  },
  {
    ...BEACON,
    name: 'a callee matches by its interface or alias',
    options: [[from('beacon', 'Go', 'Stop'), { from: 'lib', name: ['any', 'undefined'] }]],
    code: `import type { Go, Stop } from 'beacon';
      declare const go: Go | undefined, hooks: { stop: Stop }, make: () => Go, plain: () => void, loose: any;
      go?.(''); hooks.stop(); make()(''); /*!*/plain(); /*!*/loose();`,
  },
  {
    ...BEACON,
    name: 'a package has what it re-exports, under the name that it gives it',
    options: [[from('beacon', 'forward', 'flush', 'idle')]],
    code: `import { relay, idle } from 'engine';
      import type { Relay } from 'beacon';
      declare const link: Relay;
      relay(); link.flush(); /*!*/idle();`,
  },
  {
    ...BEACON,
    name: 'a re-exported namespace is an owner',
    options: [[from('beacon', 'engine.idle')]],
    code: `import { engine } from 'beacon'; engine.idle(); /*!*/engine.relay();`,
  },
  {
    name: 'built-in values match from lib only',
    options: [[{ from: 'lib', name: ['Promise.resolve', 'parseInt', 'Array.push'] }, inFile('isNaN')]],
    code: `export {}; Promise.resolve(); parseInt(''); [1].push(1); /*!*/Promise.reject(); /*!*/isNaN(1);
      { const parseInt = () => {}; /*!*/parseInt(); }`,
  },
]);

testRule('types', unlisted, [
  {
    ...BEACON,
    name: 'an alias is found again after the compiler has flattened or replaced it',
    options: [
      [from('beacon', 'Calm', 'Child'), inFile('Quiet', 'Signal'), { from: 'lib', name: ['undefined', 'Date'] }],
    ],
    code: `
      import type { Calm, Child, Mailer } from 'beacon';
      type Quiet<T> = Promise<T>; type Mine = Quiet<void>; type Job = Calm<1> & { stop(): void };
      type Signal = { kind: 'skip' } | { kind: 'halt' };
      declare const a: Calm<1> & { extra: 1 }, b: Job, c: Mine, d: Child | undefined, e: Signal | Date, f: Signal | Child;
      declare const g: Promise<1> & { extra: 1 }, h: Mailer, i: Signal | RegExp, j: Mailer | string, k: Promise<void>;
      void a; void b; void c; void d; void e; void f;
      /*!*/void g; /*!*/void h; /*!*/void i; /*!*/void j; /*!*/void k;`,
  },
  {
    name: 'name and origin come from the same declaration',
    options: [[{ from: 'lib', name: 'Mine' }, inFile('Promise')]],
    code: `export {}; type Mine<T> = Promise<T>; declare const mine: Mine<1>; /*!*/void mine;`,
  },
  {
    name: 'generics, enums, namespaces and primitives',
    options: [[inFile('Halt', 'Level', 'Net.Fault', 'T', 'make'), { from: 'lib', name: 'boolean' }]],
    code: `export {};
      class Halt { code = 1 } class Sub extends Halt { more = 1 } enum Level { Low, High } function make() {}
      namespace Net { export class Fault { a = 1 } } class Fault { b = 1 }
      function run<T, H extends Halt, R extends { halt: Halt }>(t: T, h: H, r: R['halt'], flag: boolean, level: Level) {
        void h; void r; void flag; void true; void level; void Level.Low; void new Net.Fault();
        /*!*/void t; /*!*/void Halt; /*!*/void Level; /*!*/void make; /*!*/void new Sub(); /*!*/void new Fault(); /*!*/void 1;
      }`,
  },
  {
    name: 'subtypes match when the caller asks',
    options: [[inFile('Halt', 'Signal')], { subtypes: true }],
    code: `export {};
      class Halt { code = 1 } class Sub<T> extends Halt { more?: T } class Alike implements Halt { code = 1 }
      type Signal = { kind: 'skip' } | { kind: 'halt' };
      declare const signal: Signal, twin: { kind: 'halt' };
      if (signal.kind === 'halt') void signal;
      void new Sub(); /*!*/void new Alike(); /*!*/void Sub; /*!*/void twin;`,
  },
]);

const HALT = 'export declare class Halt { private brand }';
const halts = (...modules) => modules.map((module, index) => `import { Halt as H${index} } from '${module}';`).join('');
const INSTALLS = {
  files: {
    ...packageAt('node_modules/.pnpm/real@1/node_modules/real', 'real', HALT),
    ...packageAt('node_modules/npm-alias', 'other', HALT),
    ...installed('@types/typed', HALT),
    ...installed('@types/scope__typed', HALT),
    ...packageAt('packages/team', '@team/ids', HALT),
    ...installed('kit', `export { Halt } from './a.js';`, {
      exports: { '.': './index.d.ts', './net': './dist/net.d.ts', './deep/*': './deep/*.d.ts' },
    }),
    'node_modules/kit/a.d.ts': HALT,
    'node_modules/kit/dist/net.d.ts': `export { b as Halt } from './b.js';`,
    'node_modules/kit/dist/b.d.ts': 'declare class Halt$1 { private brand } export { Halt$1 as b };',
    'node_modules/kit/deep/file.d.ts': HALT,
    'app/(group)/[id].ts': 'export class Halt { #brand = 1 }',
  },
  links: {
    'node_modules/pnpm-alias': 'node_modules/.pnpm/real@1/node_modules/real',
    'node_modules/@team/ids': 'packages/team',
  },
};
const MODULES = [
  'pnpm-alias',
  'npm-alias',
  'typed',
  '@scope/typed',
  '@team/ids',
  'kit',
  'kit/net',
  'kit/deep/file',
  './app/(group)/[id].js',
];
const OWN = MODULES.at(-1);

testRule(
  'origins',
  unlisted,
  [
    [from('real', 'Halt'), 'pnpm-alias'],
    [from('pnpm-alias', 'Halt'), 'pnpm-alias'],
    [from('other', 'Halt'), 'npm-alias'],
    [from('npm-alias', 'Halt'), 'npm-alias'],
    [from('typed', 'Halt'), 'typed'],
    [from('@types/typed', 'Halt'), 'typed'],
    [from('@scope/typed', 'Halt'), '@scope/typed'],
    [from('@team/ids', 'Halt'), '@team/ids'],
    [from('@types', 'Halt')],
    [from('', 'Halt')],
    [from('..', 'Halt')],
    [from('kit', 'Halt'), 'kit', 'kit/net', 'kit/deep/file'],
    [from('kit/net', 'Halt'), 'kit/net'],
    [from('kit/deep', 'Halt'), 'kit/deep/file'],
    [inFile('Halt'), OWN],
    [{ ...inFile('Halt'), path: '**/*.ts' }, '@team/ids', OWN],
    [{ ...inFile('Halt'), path: 'app\\(group)\\[id].ts' }, OWN],
    ['Halt', ...MODULES],
  ].map(([specifier, ...matching]) => ({
    ...INSTALLS,
    name: `${JSON.stringify(specifier)} matches ${matching.join(', ') || 'nothing'}`,
    options: [[specifier]],
    code:
      halts(...MODULES) +
      MODULES.map((module, index) => `\n${matching.includes(module) ? '' : '/*!*/'}void new H${index}();`).join(''),
  })),
);

const REAL = {
  packages: ['@types/node', 'fastify', '@reduxjs/toolkit'],
  compilerOptions: { types: ['node'], skipLibCheck: true },
};

testRule('real typings', unlisted, [
  {
    ...REAL,
    name: "node:test's runners and their variants, but not a context's",
    options: [NODE_TEST_CALLS],
    code: `
      import runner, { describe, it, only, suite, test as check, type TestFn } from 'node:test';
      declare const body: TestFn;
      runner(); check(); it(); describe(); suite(); only(); it.skip(); suite.todo(); describe.only(); runner.it.only();
      check('parent', t => {
        const { test } = t;
        /*!*/t.test('child'); /*!*/test('child'); /*!*/body(t, () => {});
      });`,
  },
  {
    ...REAL,
    name: "Node's modules are told apart, with or without the prefix",
    options: [[from('node:fs', 'readFile'), from('timers/promises', 'setTimeout'), from('@types/node', 'hostname')]],
    code: `
      import { readFile } from 'fs';
      import { readFile as promised } from 'node:fs/promises';
      import { setTimeout as wait } from 'node:timers/promises';
      import os from 'node:os';
      readFile('', () => {}); wait(); os.hostname(); /*!*/promised(''); /*!*/setTimeout(() => {});`,
  },
  {
    ...REAL,
    name: "fastify's reply, with a member that the project adds",
    options: [[from('fastify', 'FastifyReply', 'FastifyReply.send', 'FastifyInstance.register'), inFile('view')]],
    code: `
      import fastify from 'fastify';
      declare module 'fastify' { interface FastifyReply { view(): void } }
      const app = fastify();
      app.register(async () => {}); /*!*/app.listen();
      const routed = app.get('/', (request, reply) => {
        reply.code(200).send(); reply.view(); void reply.code(200); /*!*/reply.redirect('/'); /*!*/void request;
      });`,
  },
  {
    ...REAL,
    name: "Redux Toolkit's SafePromise, and what the toolkit re-exports from redux",
    options: [[from('@reduxjs/toolkit', 'SafePromise', 'combineReducers')]],
    code: `
      import { combineReducers, compose, configureStore, createAsyncThunk } from '@reduxjs/toolkit';
      const load = createAsyncThunk('load', async () => 1);
      const started = configureStore({ reducer: {} }).dispatch(load());
      void started; combineReducers({}); /*!*/void started.unwrap(); /*!*/compose();`,
  },
]);

describe('in ESLint', () => {
  const lint = specifiers =>
    lintText({ file: '/nowhere/a.ts', text: 'run();', rule: unlisted, options: [specifiers], parserOptions: {} });

  it('a malformed entry gets its mend', () => {
    expect(() => lint(['fine', { from: 'node:test', name: 'it' }])).toThrow(
      /allow\[1\].*Write \{ from: 'package', name: 'it', package: 'node:test' \}/,
    );
  });

  it('an empty list needs no types', () => {
    expect(lint([]).messages).toHaveLength(1);
  });
});
