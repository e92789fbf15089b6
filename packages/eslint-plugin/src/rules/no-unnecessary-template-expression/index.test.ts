import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  declare const text: string, count: number, tag: (...parts: unknown[]) => string;`;

testKnownCases('no-unnecessary-template-expression', rule);

testRule('no-unnecessary-template-expression', rule, [
  {
    name: 'unwraps a single string',
    code: `${PRELUDE}
      const a = \`/*!*/\${text}\`;
      const b = \`/*!*/\${text + text}\`.length;
      const c = [\`\${count}\`, \`\${text /* why */}\`, tag\`\${text}\`];
      type D = \`/*!*/\${'a' | 'b'}\`;
      type E<T extends string> = \`\${T}\`;`,
    output: `${PRELUDE}
      const a = text;
      const b = (text + text).length;
      const c = [\`\${count}\`, \`\${text /* why */}\`, tag\`\${text}\`];
      type D = 'a' | 'b';
      type E<T extends string> = \`\${T}\`;`,
  },
  {
    name: 'inlines literals',
    code: `${PRELUDE}
      const a = \`a/*!*/\${'b'}/*!*/\${0x10}/*!*/\${null}\${text}\`;
      const b = \`a/*!*/\${\`b\${count}\`}\`;
      type C = \`a/*!*/\${1}\`;`,
    output: `${PRELUDE}
      const a = \`ab16null\${text}\`;
      const b = \`ab\${count}\`;
      type C = \`a1\`;`,
  },
  {
    name: 'escapes what would be read as syntax',
    code: `${PRELUDE}
      const a = \`a/*!*/\${'\`\${b}'}\`;
      const b = \`$/*!*/\${'{'}\`;
      const c = \`/*!*/\${'$'}{\`;
      const d = \`a/*!*/\${/\\d/}\`;`,
    output: `${PRELUDE}
      const a = \`a\\\`\\\${b}\`;
      const b = \`\\\${\`;
      const c = \`\\\${\`;
      const d = \`a/\\\\d/\`;`,
  },
  {
    name: 'keeps a union together',
    differs: 'Fixes keep the meaning',
    code: `${PRELUDE}
      type A = \`/*!*/\${'a' | 'b'}\`[];`,
    output: `${PRELUDE}
      type A = ('a' | 'b')[];`,
  },
  {
    name: 'keeps a template type around a branded string',
    differs: 'Templates that do something',
    code: `
      type Id = string & { readonly brand: 'id' };
      export type Key = \`\${Id}\`;`,
  },
  {
    name: 'keeps a template that `as const` needs',
    differs: 'Templates that do something',
    code: `${PRELUDE}
      const a = \`\${text}\` as const;`,
  },
]);
