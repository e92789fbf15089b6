import { testRule } from '@typeward/testing';
import rule from './prefer-destructuring';

testRule('prefer-destructuring, whose default is in its code', rule, [
  {
    name: 'reports members, and elements of what can be iterated',
    code: `
      declare const user: { a: 1; b: 1 }, list: 1[], byId: Record<number, 1>;
      const /*!*/a = user.a;
      const b: 1 = user.b;
      const other = user.a;
      let /*!*/first = list[0];
      first = byId[0];`,
    output: `
      declare const user: { a: 1; b: 1 }, list: 1[], byId: Record<number, 1>;
      const {a} = user;
      const b: 1 = user.b;
      const other = user.a;
      let first = list[0];
      first = byId[0];`,
  },
  {
    name: 'can take in renamed and annotated variables',
    options: [{ object: true }, { enforceForRenamedProperties: true, enforceForDeclarationWithTypeAnnotation: true }],
    code: `
      declare const user: { b: 1 }, list: 1[], byId: Record<number, 1>;
      const /*!*/b: 1 = user.b;
      const /*!*/other = byId[0];
      const first = list[0];`,
  },
  {
    name: 'checks only the listed places',
    options: [{ AssignmentExpression: { array: true } }],
    code: `
      declare const list: 1[];
      let first = list[0];
      /*!*/first = list[0];`,
  },
]);
