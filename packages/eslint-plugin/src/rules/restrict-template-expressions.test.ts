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
]);
