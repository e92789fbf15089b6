import { getTypeServices } from '@typeward/parser-services';
import { testRule } from '@typeward/testing';
import { addAsync, removeAsync } from './async';
import { addAwait, canAwaitAt, removeAwait } from './await';
import { addVoid } from './void';

/** A rule that reports each match and fixes it. A selector must stop matching once its fix is made. */
const fixing = (selector, edit) => ({
  meta: { fixable: 'code', messages: { found: 'found' } },
  create: context => ({
    [selector]: node =>
      context.report({ node, messageId: 'found', fix: fixer => edit(fixer, context.sourceCode, node) }),
  }),
});

/** A case from pairs of lines, before and after the fix. */
const rewrites = (name, prelude, pairs) => ({
  name,
  code: [prelude, ...pairs.map(([before]) => before)].join('\n'),
  output: [prelude, ...pairs.map(([, after]) => after)].join('\n'),
});

const VALUES = 'export {}; declare const p: any, q: any; declare let n: any;';

testRule(
  'addAwait',
  fixing(
    ':not(AwaitExpression) > :matches(Identifier[name=p], [right.name=q], TSAsExpression):not(.id, .key)',
    addAwait,
  ),
  [
    rewrites('awaits the whole expression and nothing more', VALUES, [
      ['/*!*/p;', 'await p;'],
      ['(/*!*/n || q);', 'await (n || q);'],
      ['/*!*/n = q;', 'await (n = q);'],
      ['n = /*!*/n as 1;', 'n = await (n as 1);'],
      ['/*!*/p.x;', '(await p).x;'],
      ['(/*!*/p).x;', '(await p).x;'],
      ['new /*!*/p();', 'new (await p)();'],
      ['/*!*/p`a`;', '(await p)`a`;'],
      ['n = /*!*/p ** 2;', 'n = (await p) ** 2;'],
      ['n(/*!*/p);', 'n(await p);'],
      ['class A extends /*!*/p {}', 'class A extends (await p) {}'],
      ['if (n) ; else(/*!*/p);', 'if (n) ; else await (p);'],
    ]),
    rewrites('does not continue a statement that has no semicolon', VALUES, [
      ['n = {}\n/*!*/p.x', 'n = {}\n;(await p).x'],
      ['if (n)\n/*!*/p.x', 'if (n)\n(await p).x'],
      ['if (n) {}\n/*!*/p.x', 'if (n) {}\n(await p).x'],
    ]),
  ],
);

testRule('addVoid', fixing('ExpressionStatement > :not(UnaryExpression)', addVoid), [
  rewrites('discards the whole expression', VALUES, [
    ['/*!*/p();', 'void p();'],
    ['/*!*/n ? p : q;', 'void (n ? p : q);'],
    ['(/*!*/p(), q());', 'void (p(), q());'],
    ['if (n) ; else/*!*/[p];', 'if (n) ; else void [p];'],
  ]),
]);

testRule('removeAwait', fixing('AwaitExpression', removeAwait), [
  rewrites('keeps comments, and the operand with its keyword', VALUES, [
    ['async () => { return /*!*/await\n p; };', 'async () => { return p; };'],
    ['async () => { return /*!*/await /* a */ p; };', 'async () => { return /* a */ p; };'],
    ['async () => { return /*!*/await // a\n p; };', 'async () => { return ( // a\n p); };'],
    ['async () => { throw /*!*/await /*\n*/ p || q; };', 'async () => { throw ( /*\n*/ p) || q; };'],
    ['async function* g() { yield /*!*/await // a\n p; }', 'async function* g() { yield ( // a\n p); }'],
  ]),
  rewrites('keeps the operand an expression', VALUES, [
    ['async () => /*!*/await { a: 1 };', 'async () => ({ a: 1 });'],
    ['async () => /*!*/await { p }.p ? 1 : 2;', 'async () => ({ p }.p) ? 1 : 2;'],
    ['async () => (/*!*/await {});', 'async () => ({});'],
    ['async () => { /*!*/await function () {}; };', 'async () => { (function () {}); };'],
    ['async () => { /*!*/await { p, q }; };', 'async () => { ({ p, q }); };'],
    ['export default /*!*/await class {}.name;', 'export default (class {}.name);'],
  ]),
  rewrites('keeps tokens and statements apart', VALUES, [
    ['n = -/*!*/await -p;', 'n = - -p;'],
    ['n = p\n/*!*/await [q]', 'n = p\n;[q]'],
    ['/*!*/await (q)', ';(q)'],
    ['/*!*/await `a`', ';`a`'],
    ['/*!*/await q', 'q'],
  ]),
]);

testRule('addAsync', fixing(':function[async=false]', addAsync), [
  rewrites('goes after decorators and modifiers, and before a star or a bracket', VALUES, [
    ['export /*!*/function f() {}', 'export async function f() {}'],
    ['n = /*!*/<T,>(x: T) => x;', 'n = async <T,>(x: T) => x;'],
    ['async () => { return/*!*/() => 1; };', 'async () => { return async () => 1; };'],
    ['n = { a/*!*/() {}, b: /*!*/() => {}, *c/*!*/() {} };', 'n = { async a() {}, b: async () => {}, async *c() {} };'],
    ['class A { @p protected static a/*!*/() {} }', 'class A { @p protected static async a() {} }'],
    ['class B { static[(p)]/*!*/() {} static/*!*/() {} }', 'class B { static async [(p)]() {} async static() {} }'],
  ]),
]);

testRule('removeAsync', fixing(':function[async=true]', removeAsync), [
  rewrites('keeps comments, and members and statements apart', VALUES, [
    ['/*!*/async /* a */ function f() {}', '/* a */ function f() {}'],
    ['n = p\n/*!*/async () => {};', 'n = p\n;() => {};'],
    ['n = { async async/*!*/() {} };', 'n = { async() {} };'],
    ['class A { a = 1\n async [p]/*!*/() {} }', 'class A { a = 1\n ;[p]() {} }'],
    ['class B { a = 1\n async *b/*!*/() {} }', 'class B { a = 1\n ;*b() {} }'],
    ['class C { a = 1\n async in/*!*/() {} }', 'class C { a = 1\n ;in() {} }'],
    ['class D { a() {}\n async [p]/*!*/() {} }', 'class D { a() {}\n [p]() {} }'],
    ['class E { a = 1\n static async [p]/*!*/() {} }', 'class E { a = 1\n static [p]() {} }'],
  ]),
]);

const whereAwaitCompiles = {
  meta: { messages: { found: 'found' } },
  create: context => ({
    'CallExpression[callee.name=p]'(node) {
      if (canAwaitAt(node, getTypeServices(context))) context.report({ node, messageId: 'found' });
    },
  }),
};

testRule('canAwaitAt', whereAwaitCompiles, [
  {
    name: 'holds in async bodies and at the top of a module',
    code: `${VALUES}
      /*!*/p();
      async () => /*!*/p();
      () => p();
      async function f(a = p()) {
        /*!*/p();
        function inner() { p(); }
        class A extends (/*!*/p()) { a = p(); accessor b = p(); static { p(); } [/*!*/p()]() {} c = async () => /*!*/p(); }
        enum E { a = p() }
      }
      namespace N { p(); }`,
  },
  { name: 'does not hold at the top of CommonJS', filename: 'case.cts', code: `${VALUES} p(); async () => /*!*/p();` },
  { name: 'does not hold at the top for an old target', compilerOptions: { target: 'es2016' }, code: `${VALUES} p();` },
]);
