import { testRule } from '@typeward/testing';
import rule from '.';

testRule('member-ordering', rule, [
  {
    name: 'orders by kind, scope and accessibility by default',
    code: `
      class A {
        b = 1;
        /*!incorrectGroupOrder*/static a = 1;
        private c = 1;
        m() {}
        handler = () => 1;
        /*!*/constructor() {}
      }
      interface B {
        m(): void;
        /*!*/a: 1;
      }`,
  },
  {
    name: 'puts a member in its most specific listed group, and lets the others stand anywhere',
    options: [{ default: ['readonly-field', 'field'] }],
    code: `
      class A {
        m() {}
        readonly a = 1;
        constructor() {}
        b = 1;
        /*!*/private readonly c = 1;
      }`,
  },
  {
    name: 'lets the groups of an inner list mix',
    options: [{ classes: ['field', ['get', 'set']] }],
    code: `
      class A {
        set a(value: 1) {}
        get a() { return 1; }
        set b(value: 1) {}
        /*!*/c = 1;
      }`,
  },
  {
    name: 'sorts names within each group',
    options: [{ interfaces: { memberTypes: ['field', 'method'], order: 'natural-case-insensitive' } }],
    code: `
      interface A {
        b2: 1;
        B10: 1;
        /*!incorrectOrder*/b3: 1;
        a(): void;
      }`,
  },
  {
    name: 'sorts all names without groups',
    options: [{ default: 'never', typeLiterals: { memberTypes: 'never', order: 'alphabetically' } }],
    code: `
      type A = {
        b(): void;
        /*!*/a: 1;
        /*!*/B: 1;
      };
      const unchecked = class {
        m() {}
        a = 1;
      };`,
  },
  {
    name: 'lets a field stay below the one that its value reads',
    options: [{ default: { memberTypes: 'never', order: 'alphabetically' } }],
    code: `
      class A {
        size = 1;
        isFull = this.size > 9;
        isEmpty = !this['size'];
        /*!incorrectOrder*/later = () => this.size;
        #zone = 1;
        area = this.#zone;
      }`,
  },
  {
    name: 'finds no order for names that differ only in case',
    differs: 'Names that differ only in case',
    options: [{ default: { memberTypes: 'never', order: 'natural-case-insensitive' } }],
    code: `
      interface A {
        cpu(): 1;
        cpu(id: 1): 1;
        CPU(): 1;
      }`,
  },
  {
    name: 'keeps optional members together',
    options: [{ default: { order: 'alphabetically', optionalityOrder: 'required-first' } }],
    code: `
      interface A {
        /*!incorrectRequiredMembersOrder*/a?: 1;
        b: 1;
      }
      interface B {
        b: 1;
        a?: 1;
      }`,
  },
]);
