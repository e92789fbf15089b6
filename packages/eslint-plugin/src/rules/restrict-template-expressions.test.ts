import { testKnownCases, testRule } from '@typeward/testing';
import rule from './restrict-template-expressions';

testKnownCases('restrict-template-expressions', rule);

testRule('restrict-template-expressions', rule, [
  {
    name: 'accepts primitives and errors by default',
    code: `
      export {};
      \`\${1} \${true} \${null} \${/a/} \${new RangeError()}\`;
      \`\${/*!*/{}} \${/*!*/[1]}\`;
      String.raw\`\${{}}\`;`,
  },
  {
    name: 'the elements of an allowed array are held to the other options',
    options: [{ allowArray: true, allowNumber: false }],
    code: `
      export {};
      \`\${['a']} \${/*!*/[1]} \${/*!*/1}\`;`,
  },
  {
    name: 'accepts subclasses and bounded elements',
    differs: 'More arrays and patterns',
    options: [{ allowArray: true }],
    code: `
      export {};
      class Pattern extends RegExp {}
      class Names extends Array<string> {}
      \`\${new Pattern('a')} \${new Names()}\`;
      <T extends string>(list: T[]) => \`\${list}\`;`,
  },
]);
