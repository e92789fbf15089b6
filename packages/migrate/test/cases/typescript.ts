import { type Case, plain, withEach } from './case';

const ASSERTIONS =
  'declare function f(a: object): void;\nlet a = <number>1;\nlet b = {} as object;\nf({} as object);\nlet c = {} as any;';
const REFERENCES =
  '/// <reference path="./code.ts" />\n/// <reference types="x" />\n/// <reference types="y" />\nimport "z"; import { a } from "x";';
const REQUIRES = 'const a = require("a");\nimport b = require("b");';

export const TYPESCRIPT_CASES: Case[] = [
  ...plain({
    'adjacent-overload-signatures': 'interface A { f(): 1; g(): 1;\nf(a: 1): 1 }',
    'ban-ts-ignore': '// @ts-ignore\n1;\n// @ts-expect-error\n1;',
    'callable-types': 'interface A { (): 1 }',
    deprecation: '/** @deprecated */\nfunction f() {}\nf();',
    'interface-over-type-literal': 'type A = { a: 1 };\ntype B = 1;',
    'no-angle-bracket-type-assertion': ASSERTIONS,
    'no-boolean-literal-compare': 'declare const a: boolean, b: boolean | undefined;\na === true;\nb === true;',
    'no-dynamic-delete': 'declare const a: any, k: string;\ndelete a[k];\ndelete a.k;',
    'no-empty-interface': 'interface A {}\ninterface B extends Date {}\ninterface C extends Date, A {}\ntype D = {};',
    'no-for-in-array': 'for (const k in [1]) {}\nfor (const k in {}) {}',
    'no-internal-module': 'module A { }\nnamespace B { }',
    'no-misused-new': 'interface A { new (): A }',
    'no-non-null-assertion': 'let a = [1][0]!;',
    'no-parameter-properties': 'class A { constructor(private a: 1) {} }',
    'no-reference': REFERENCES,
    'no-reference-import': REFERENCES,
    'no-require-imports': REQUIRES,
    'no-string-literal': 'declare const a: any;\na["b"];\na["b-c"];',
    'no-unnecessary-qualifier': 'namespace N { export const a = 1;\nconst b = N.a; }',
    'no-unsafe-any':
      'declare const a: any;\na.b;\na();\nconst n: number = a;\nisNaN(a);\nfunction f(): number { return a; }',
    'no-use-before-declare': 'a;\nvar a = 1;\nf();\nfunction f() {}',
    'no-var-requires': REQUIRES,
    'prefer-for-of': 'const a = [1];\nfor (let i = 0; i < a.length; i++) { a[i]; }',
    'prefer-method-signature': 'interface A {\nf: () => 1;\ng(): 1 }',
    'restrict-plus-operands':
      'declare const s: string, n: number, x: any, b: boolean;\ns + n;\ns + s;\nn + n;\ns + x;\ns + b;\ns + {};\ns + null;',
    'strict-type-predicates':
      'declare const s: string;\ns === undefined;\ntypeof s === "string"; // -\nif ({}) {} // +',
    'unified-signatures': 'interface A { f(a: 1): 1;\nf(a: 2): 1 }',
    'use-default-type-parameter': 'declare function f<T = number>(): T;\nf<number>();\nf<string>();',
  }),
  [{ 'no-unused-variable': true }, 'const a = 1;'],
  [{ 'no-reference': true, 'no-reference-import': true }, REFERENCES],
  [{ 'no-require-imports': true, 'no-var-requires': true }, REQUIRES],
  [
    {
      'no-angle-bracket-type-assertion': true,
      'no-object-literal-type-assertion': [true, { 'allow-arguments': true }],
    },
    ASSERTIONS,
  ],
  ...withEach(
    'no-object-literal-type-assertion',
    [[], [{ 'allow-arguments': true }]],
    ASSERTIONS.replace('<number>1;', '$& // +'),
  ),
  ...withEach(
    'array-type',
    [['array'], ['generic'], ['array-simple']],
    'let a: number[];\nlet b: Array<number>;\nlet c: (1 | 2)[];\nlet d: Array<1 | 2>;',
  ),
  [{ 'array-type': [true, 'array'] }, 'let a: Array<1>;\nlet b: ReadonlyArray<1>; // +'],
  ...withEach(
    'ban-types',
    [[['Object', 'No.'], ['Date']], [['Date|RegExp']]],
    'let a: Object;\nlet b: Date;\nlet c: RegExp;',
  ),
  [{ 'ban-types': [true, ['Obj.*']] }, 'let a: Object; // -'],
  ...withEach(
    'member-access',
    [[], ['no-public'], ['check-accessor'], ['check-constructor', 'check-parameter-property']],
    'class A {\na = 1;\npublic b = 1;\nf() {}\nget c() { return 1; }\npublic get d() { return 1; }\nconstructor(\nreadonly e: 1) {}\n}\nclass B {\npublic constructor(\npublic readonly e: 1) {} }',
  ),
  ...withEach(
    'member-ordering',
    [
      [{ order: 'fields-first' }],
      [{ order: 'instance-sandwich' }],
      [{ order: 'statics-first' }],
      [{ order: ['instance-method', 'static-field', 'instance-field'] }],
      [
        {
          order: [{ name: 'code', kinds: ['public-instance-method', 'public-static-method'] }, 'public-instance-field'],
        },
      ],
      [{ order: 'fields-first', alphabetize: true }],
    ],
    `class A { f() {} a = 1; }
    class B { a = 1; f() {} }
    class C { static f() {} a = 1; }
    class D { static f() {} g() {} }
    class E { g() {} static f() {} }
    class F { private a = 1; public b = 1; }
    class G { private constructor() {} a = 1; }
    class H { b = 1; a = 1; }
    class I { private static f() {} public static g() {} }
    class J { f = () => 1; a = 1; }
    class K { a = 1; B = 1; }
    interface L { f(): 1; a: 1 }`,
  ),
  ...withEach('no-any', [[], [{ 'ignore-rest-args': true }]], 'let a: any;\nfunction f(...b: any[]) {}'),
  ...withEach(
    'no-duplicate-variable',
    [['check-parameters']],
    'var a; var a;\nfunction f(b: 1) { var b: 1; }\ntype T = 1; const T = 1; // +\nvar Map;',
  ),
  ...withEach(
    'no-inferrable-types',
    [[], ['ignore-params', 'ignore-properties']],
    'let a: number = 1;\nfunction f(b: number = 1) {}\nclass A { c: number = 1; }',
  ),
  ...withEach(
    'no-invalid-this',
    [[]],
    'function f() { this; }\nclass A { f() { this; } }\nfunction g(this: A) { this; }',
  ),
  ...withEach(
    'no-magic-numbers',
    [[], [7, 1], [{ 'allowed-numbers': [7, 1] }]],
    'isNaN(7);\nisNaN(1);\nisNaN(0);\nisNaN(9);\nconst a = 9;\nlet b = 9;\n({ c: 9 });\nenum E { A = 9 }\nclass A { d = 9 }\nfunction f(e = 9) {}',
  ),
  ...withEach('no-namespace', [[], ['allow-declarations']], 'namespace A {}\ndeclare namespace B {}'),
  ...withEach(
    'no-shadowed-variable',
    [[], [{ temporalDeadZone: false }], [{ underscore: false }]],
    'let a, _;\n{ let a; }\n{ let _; }\n{ let b; }\nlet b;\ntype T = 1;\nfunction f<T>() {}',
  ),
  ...withEach(
    'no-this-assignment',
    [[], [{ 'allow-destructuring': true, 'allowed-names': ['^self$'] }], [{ 'allowed-names': ['^(self|that)$'] }]],
    'class A { f() {\nconst self = this;\nconst that = this;\nconst other = this;\nconst { f } = this;\n} }',
  ),
  ...withEach(
    'no-unbound-method',
    [[], ['ignore-static'], [{ 'ignore-static': true }]],
    'class A { f() {} static g() {} }\nconst f = new A().f;\nconst g = A.g;',
  ),
  ...withEach(
    'no-unnecessary-class',
    [[], ['allow-empty-class'], ['allow-constructor-only', 'allow-static-only']],
    'class A {}\nclass B { constructor() {} }\nclass C { static a = 1; }\nclass D { a = 1; }',
  ),
  ...withEach('no-unnecessary-type-assertion', [[], ['N']], 'type N = number; declare const a: number;\na as N;\na!;'),
  ...withEach(
    'no-unused-expression',
    [[], ['allow-fast-null-checks'], ['allow-new', 'allow-tagged-template']],
    'declare const f: any;\nf;\nf && f();\nf ? f() : f();\nnew f();\nf`a`;\nf();',
  ),
  ...withEach(
    'prefer-function-over-method',
    [[]],
    'class A {\nf() {}\nprotected g() {}\nprivate h() {}\ni() { this; }\nj = () => 1;\n}',
  ),
  ...withEach('prefer-readonly', [[], ['only-inline-lambdas']], 'class A {\nprivate a = 1;\nprivate f = () => 1;\n}'),
  ...withEach(
    'strict-boolean-expressions',
    [
      [],
      ['allow-null-union', 'allow-undefined-union'],
      ['allow-string', 'allow-number'],
      ['allow-boolean-or-undefined'],
      ['allow-undefined-union', 'allow-string'],
      ['allow-undefined-union', 'allow-null-union', 'allow-string', 'allow-number', 'allow-boolean-or-undefined'],
    ],
    'declare const b: boolean, s: string, n: number, o: Date | undefined, m: boolean | undefined, t: string | undefined;\nif (b) {}\nif (s) {}\nif (n) {}\nif (o) {}\nif (m) {}\nif (t) {}\nif (new Date()) {}',
  ),
  ...withEach(
    'strict-string-expressions',
    [[], [{ 'allow-empty-types': true }], [{ 'allow-empty-types': false }]],
    'declare const o: { a: 1 }, u: string | undefined;\n`${o}`;\n`${1}`;\n`${u}`;\n"" + o;',
  ),
  ...withEach(
    'typedef',
    [
      ['call-signature', 'arrow-call-signature'],
      ['parameter', 'arrow-parameter'],
      ['property-declaration', 'member-variable-declaration'],
      ['variable-declaration'],
      ['object-destructuring', 'array-destructuring'],
    ],
    'function f() {}\nconst g = () => 1;\nfunction h(a): void {}\n[1].map(b => b);\ninterface A { c }\nclass B { d = 1; }\nconst { e } = { e: 1 };\nconst [i] = [1];\nclass C { m() {} }\nconst j = function () {};',
  ),
  [{ typedef: [true, 'call-signature'] }, 'function f() {}\n[1].map(a => a);\nconst g = () => 1; // +'],
  ...withEach(
    'unnecessary-constructor',
    [[{ 'check-super-calls': true }]],
    'class A { constructor() {} }\nclass B extends A { constructor() { super(); } }\nclass C { constructor(private a: 1) {} }',
  ),
];
