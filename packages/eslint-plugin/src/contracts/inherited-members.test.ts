import { getTypeServices } from '@typeward/parser-services';
import { testRule } from '@typeward/testing';
import { inheritedMembers } from './inherited-members';

const MEMBERS =
  'MethodDefinition, PropertyDefinition, Property, TSMethodSignature, TSPropertySignature, TSParameterProperty';

const rule = {
  meta: { messages: { inherited: '<{{found}}>' } },
  create: (context: any) => ({
    [MEMBERS](node: any) {
      const types = getTypeServices(context);
      const found = inheritedMembers(types, node).map(({ type }) => types.checker.printType(type));
      if (found.length > 0) context.report({ node, messageId: 'inherited', data: { found: found.join(', ') } });
    },
  }),
};

testRule('inheritedMembers', rule, [
  {
    name: 'finds the members of base classes and interfaces, with type arguments filled in',
    code: `
      class Root { deep = 1; #own = 1; constructor() {} }
      class Base<T> extends Root { value!: T; static make = 'a'; field = true }
      interface Has { value: string | number }
      export class Leaf extends Base<string> implements Has {
        /*!*/deep = 2; /*!*/value = ''; #own = 2; make = 1; static field = 1; /*!*/static make = 'b';
        constructor(/*!*/public field: boolean) { super(); }
      }
      export interface More extends Has { /*!*/value: number; other: 1 }`,
    messages: ['<number>', '<string, number | string>', '<string>', '<boolean>', '<number | string>'],
  },
  {
    name: 'matches a key however it is spelled',
    code: `
      const tag = Symbol(); const other = Symbol(); const name = 'b'; enum Keys { C = 'c' }
      interface Keyed { 'a-a': 1; b: 2; c: 3; 16: 4; [tag]: 5; [Symbol.toStringTag]: '6'; __d: 7 }
      export const keyed: Keyed & Record<symbol, unknown> = {
        /*!*/['a-a']: 1, /*!*/[name]: 2, /*!*/[Keys.C]: 3, /*!*/0x10: 4, /*!*/[tag]: 5, [other]: 0,
        /*!*/[Symbol.toStringTag]: '6', /*!*/__d: 7,
      };`,
    messages: ['<1>', '<2>', '<3>', '<4>', '<5>', '<"6">', '<7>'],
  },
  {
    name: 'covers class expressions, mixins, default exports and optional contextual types',
    code: `
      class Base { id = 1 }
      export const Plain = class extends Base { /*!*/id = 2 };
      export const mix = <T extends new (...all: any[]) => Base>(Parent: T) => class extends Parent { /*!*/id = 3 };
      export default class extends Base { /*!*/id = 4 }
      export const maybe: Base | undefined = { /*!*/id: 5 };
      export const free = { id: 6 };`,
  },
]);
