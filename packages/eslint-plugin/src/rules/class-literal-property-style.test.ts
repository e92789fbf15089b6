import { testRule } from '@typeward/testing';
import rule from './class-literal-property-style';

testRule('class-literal-property-style', rule, [
  {
    name: 'reports getters that only return a literal',
    code: `
      class Base { get size() { return Date.now(); } }
      export class Shape extends Base {
        get /*!*/kind() { return 'shape'; }
        static get /*!*/label() { return \`shape\`; }
        override get size() { return 1; }
        get area() { return 1; }
        set area(value) {}
      }`,
  },
  {
    name: 'suggests a field',
    code: "class A { protected static get /*!*/id(): string { return 'a'; } }",
    suggestions: ["class A { protected static readonly id: string = 'a'; }"],
  },
  {
    name: 'reports readonly fields that keep their literal',
    options: ['getters'],
    code: `
      export class Shape {
        readonly /*!*/kind = 'shape';
        readonly sides: number = 0;
        mutable = 1;
        constructor() { this.sides = 4; }
      }`,
  },
  {
    name: 'suggests a getter',
    options: ['getters'],
    code: 'class A { readonly /*!*/id = 1; }',
    suggestions: ['class A { get id() { return 1; } }'],
  },
  {
    name: 'keeps a type that would not be inferred',
    options: ['getters'],
    code: 'class A { readonly /*!*/id: 1 | 2 = 1; }',
    suggestions: ['class A { get id(): 1 | 2 { return 1; } }'],
  },
  {
    name: 'sees a field that is set by destructuring',
    options: ['getters'],
    differs: 'Members that are written to',
    code: `
      export class A {
        readonly id: number = 1;
        constructor() { ({ id: this.id } = { id: 2 }); }
      }`,
  },
]);
