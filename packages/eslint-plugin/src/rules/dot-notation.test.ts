import { testKnownCases, testRule } from '@typeward/testing';
import rule from './dot-notation';

testKnownCases('dot-notation', rule);

testRule('dot-notation', rule, [
  {
    name: 'writes a dot',
    code: `
      declare const a: { b: 1; 'c-d': 1 } | undefined, map: Record<string, 1>;
      a?.[/*!useDot*/'b'];
      a?.['c-d'];
      map[/*!*/\`key\`];`,
    output: `
      declare const a: { b: 1; 'c-d': 1 } | undefined, map: Record<string, 1>;
      a?.b;
      a?.['c-d'];
      map.key;`,
  },
  {
    name: 'options allow brackets by the kind of member',
    options: [
      {
        allowIndexSignaturePropertyAccess: true,
        allowPrivateClassPropertyAccess: true,
        allowProtectedClassPropertyAccess: true,
        allowPattern: '_',
      },
    ],
    code: `
      declare const map: Record<string, 1>, row: { a_b: 1 };
      map['key'];
      row['a_b'];
      class A {
        private a = 1;
        protected b = 1;
        sum() { return this['a'] + this['b']; }
      }`,
  },
  {
    name: 'follows the compiler on index signatures',
    compilerOptions: { noPropertyAccessFromIndexSignature: true },
    code: `
      declare const map: Record<string, 1>;
      map['key'];`,
  },
  {
    name: 'can forbid keywords after a dot',
    options: [{ allowKeywords: false }],
    code: `
      declare const a: { class: 1 };
      a./*!useBrackets*/class;`,
    output: `
      declare const a: { class: 1 };
      a["class"];`,
  },
  {
    name: 'keeps the dot in the key of a type',
    options: [{ allowKeywords: false }],
    code: `
      const Kind = { int: 1 } as const;
      type ByKind = { [Kind.int]: number };`,
    differs: 'Brackets that would not compile',
  },
  {
    name: 'writes no dot that would not compile',
    differs: 'A dot that would not compile',
    code: `
      class A {
        protected b = 1;
        own() { return this[/*!*/'b']; }
      }
      new A()['b'];
      new A()[/*!*/'missing'];`,
    output: `
      class A {
        protected b = 1;
        own() { return this.b; }
      }
      new A()['b'];
      new A()['missing'];`,
  },
]);
