import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-base-to-string';

testKnownCases('no-base-to-string', rule);

testRule('no-base-to-string', rule, [
  {
    name: 'reports each conversion of a plain object',
    code: `
      export {};
      declare const plain: { id: 1 }, own: { toString(): string }, opaque: unknown;
      \`\${/*!baseToString*/plain} \${own} \${opaque}\`;
      '' + /*!*/plain;
      String(/*!*/plain);
      /*!*/plain.toString();
      /*!baseArrayJoin*/[plain].join();
      [own].join();`,
  },
  {
    name: 'checks unknown, and spares listed types',
    options: [{ checkUnknown: true, ignoredTypeNames: ['Id'] }],
    code: `
      export {};
      interface Id { id: 1 }
      declare const id: Id, opaque: unknown;
      \`\${id} \${/*!*/opaque}\`;`,
  },
  {
    name: 'sees a method that a string names',
    differs: 'Methods named by a string',
    code: `
      export {};
      declare const plain: { id: 1 };
      /*!*/plain['toString']();`,
  },
  {
    name: 'sees String on the global object, branded arrays and conditional types',
    differs: 'More ways to the same text',
    code: `
      export {};
      declare const plain: { id: 1 }, rows: { id: 1 }[] & { sorted: true };
      globalThis.String(/*!*/plain);
      /*!baseArrayJoin*/rows.join();
      <T,>(value: T extends 1 ? { id: 1 } : string) => \`\${/*!*/value}\`;`,
  },
]);
