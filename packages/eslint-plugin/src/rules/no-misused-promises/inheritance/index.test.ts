import { testRule } from '@typeward/testing';
import rule from '..';

const VALUES = `
  type Void = () => void;
  type Async = () => Promise<void>;
  declare function save(): Promise<void>;
  const key = Symbol();`;

testRule('no-misused-promises in declarations', rule, [
  {
    name: 'reports a member that overrides or implements a void one',
    differs: 'Inherited members',
    code: `${VALUES}
      class Base {
        a() {}
        b: Void = () => {};
        c: Void = () => {};
        get d(): Void { return () => {}; }
        e() {}
        static f() {}
      }
      class Derived extends Base {
        /*!voidReturnInheritedMethod*/async a() {}
        /*!*/b = save;
        /*!*/get d() { return save; }
        static async e() {}
        /*!*/static async f() {}
        constructor(/*!*/public c: Async) { super(); }
        async f() {}
      }
      class Further extends Derived { async a() {} }
      abstract class Abstract extends Base {
        /*!*/abstract a(): Promise<void>;
        /*!*/declare b: Async
      }
      interface Results<T> {
        a(): T;
        b?(): void;
        c(): void;
        c(count: 1): Promise<void>
      }
      const Expression = class implements Results<void> {
        /*!*/a() { return save(); }
        /*!*/async b() {}
        async c() {}
      };
      interface Overloaded extends Results<void> {
        a(): void;
        /*!*/a(count: 1): Promise<void>
      }`,
  },
  {
    name: 'names each type whose member is overridden',
    code: `class Base { stop() {} } interface Service { stop(): void }
      export class Both extends Base implements Service { /*!*//*!*/async stop() {} }`,
    messages: ['`Base`', '`Service`'],
  },
  {
    name: 'reports a member under an index signature of its own type',
    differs: 'Index signatures',
    code: `${VALUES}
      class Own {
        [name: string]: Void | undefined;
        /*!voidReturnIndexSignature*/async a() {}
        /*!*/b = save;
        c() {}
        async #d() {}
        async [key]() {}
        static async e() {}
      }
      class Static {
        static [name: string]: Void | object;
        /*!*/static async a() {}
        async b() {}
      }
      interface Numbered {
        [index: number]: Void;
        /*!*/0: Async;
        /*!*/'1'(): Promise<void>;
        '01': Async;
        name: Async
      }
      type Patterned = { [name: \`on\${string}\` | symbol]: Void; /*!*/onTap: Async; tap: Async; /*!*/[key]: Async };
      interface Accepting {
        [name: string]: Void | Async;
        a: Async
      }
      interface Signatures {
        [name: string]: Void;
        /*!*/[index: number]: Async;
        [name: symbol]: Async
      }
      interface Merged { [name: string]: Void }
      interface Merged { /*!*/a: Async }`,
  },
  {
    name: 'reports a member under an inherited index signature',
    differs: 'Index signatures',
    code: `${VALUES}
      class Base { [name: string]: Void }
      class Middle extends Base {}
      class Derived extends Middle {
        /*!voidReturnIndexSignature*/async a() {}
        static async b() {}
      }
      class Implements implements Record<string, Void> {
        /*!*/[name: string]: Async;
        /*!*/async a() {}
      }
      interface Extends extends Record<\`on\${string}\`, Void> {
        /*!*/onTap(): Promise<void>;
        tap(): Promise<void>;
        /*!*/[name: \`onKey\${string}\`]: Async
      }`,
  },
  {
    name: 'reports a void index signature over an inherited async member',
    differs: 'Index signatures',
    code: `${VALUES}
      class Base { async save() {} async #hidden() {} } class Keyed { async [key]() {} }
      class Over extends Base { /*!voidReturnOverInherited*/[name: string]: Void }
      class Beside extends Base { [name: \`on\${string}\` | number | symbol]: Void; static [name: string]: Void | object }
      class Again extends Base { [name: string]: Void; /*!voidReturnIndexSignature*/async save() {} }
      class OverSymbol extends Keyed { /*!*/[name: symbol]: Void } class BesideSymbol extends Keyed { [name: string]: Void }`,
    messages: ['member `save` of `Base`', '`Again`', 'symbol member of `Keyed`'],
  },
  {
    name: 'reports the members of an object literal under an index signature',
    differs: 'Index signatures',
    code: `${VALUES}
      declare const name: string, count: number;
      const named: Record<string, Void> | undefined = { a: /*!*/save, /*!*/async b() {}, /*!*/async [name]() {}, /*!*/async [count]() {} };
      const some: { [name: \`on\${string}\` | symbol]: Void; tap: Async } = { /*!*/async onTap() {}, async tap() {}, /*!*/async [key]() {} };
      const either: Record<string, Void> | Record<string, Async> = { a: save, async b() {} };`,
  },
  {
    name: 'indexSignatures false leaves the named members of an object literal checked',
    options: [{ checksVoidReturn: { indexSignatures: false } }],
    code: `${VALUES} const all: { [name: string]: Void; a: Void } = { a: /*!*/save, b: save, async c() {} };`,
  },
]);
