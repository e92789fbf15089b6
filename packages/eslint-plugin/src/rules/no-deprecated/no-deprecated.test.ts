import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

testKnownCases('no-deprecated', rule);

testRule(
  'no-deprecated',
  rule,
  [
    {
      name: 'reports values, types and aliases, with the reason',
      files: {
        'kit.ts':
          '/** @deprecated Use `fresh`. */\nexport const old = 1;\nconst inner = 1;\nexport {\n  /** @deprecated */\n  inner as alias,\n};\n/** @deprecated */\nexport function read(): void;\nexport function read(path: string): void;\nexport function read() {}\nexport class Pen {\n  /** @deprecated */\n  ink = 1;\n  /** @deprecated */\n  draw() {}\n}\n/** @deprecated */\nexport interface Options {\n  /** @deprecated */\n  wide?: boolean;\n}\n',
      },
      messages: ['Use `fresh`.', '`alias`', '`Options`', '`older`'],
      code: `
        import { old, alias, type Options } from './kit.js';
        const a = { /*!deprecatedWithReason*/old };
        const b = /*!deprecated*/alias;
        let c: /*!*/Options;
        export { old as /*!*/older };`,
    },
    {
      name: 'goes by the overload that is called',
      files: {
        'kit.ts':
          '/** @deprecated Use `fresh`. */\nexport const old = 1;\nconst inner = 1;\nexport {\n  /** @deprecated */\n  inner as alias,\n};\n/** @deprecated */\nexport function read(): void;\nexport function read(path: string): void;\nexport function read() {}\nexport class Pen {\n  /** @deprecated */\n  ink = 1;\n  /** @deprecated */\n  draw() {}\n}\n/** @deprecated */\nexport interface Options {\n  /** @deprecated */\n  wide?: boolean;\n}\n',
      },
      code: `
        import { read } from './kit.js';
        /*!*/read();
        read('a');
        const again = [read];`,
    },
    {
      name: 'reports members that are read, taken, given or inherited',
      files: {
        'kit.ts':
          '/** @deprecated Use `fresh`. */\nexport const old = 1;\nconst inner = 1;\nexport {\n  /** @deprecated */\n  inner as alias,\n};\n/** @deprecated */\nexport function read(): void;\nexport function read(path: string): void;\nexport function read() {}\nexport class Pen {\n  /** @deprecated */\n  ink = 1;\n  /** @deprecated */\n  draw() {}\n}\n/** @deprecated */\nexport interface Options {\n  /** @deprecated */\n  wide?: boolean;\n}\n',
      },
      code: `
        import { Pen } from './kit.js';
        class Quill extends Pen { override draw() {} }
        const pen = new Pen();
        pen./*!*/ink = 2;
        pen[/*!*/'ink'];
        const { /*!*/ink } = pen;
        const copy: Partial<Pen> = { /*!*/ink: 1 };
        new Quill()./*!*/draw();`,
    },
    {
      name: 'reports components and their attributes',
      filename: 'case.tsx',
      compilerOptions: { jsx: 'preserve', noImplicitAny: false },
      code: `
        /** @deprecated */
        declare function Old(props: {}): null;
        declare function Box(props: {
          /** @deprecated */
          wide?: boolean;
        }): null;
        const a = </*!*/Old></Old>;
        const b = <Box /*!*/wide />;`,
    },
    {
      name: 'sees an arrow body, a computed key and a member named by a string',
      files: {
        'kit.ts':
          '/** @deprecated Use `fresh`. */\nexport const old = 1;\nconst inner = 1;\nexport {\n  /** @deprecated */\n  inner as alias,\n};\n/** @deprecated */\nexport function read(): void;\nexport function read(path: string): void;\nexport function read() {}\nexport class Pen {\n  /** @deprecated */\n  ink = 1;\n  /** @deprecated */\n  draw() {}\n}\n/** @deprecated */\nexport interface Options {\n  /** @deprecated */\n  wide?: boolean;\n}\n',
      },
      differs: 'More uses are seen',
      code: `
        import { old, Pen } from './kit.js';
        const get = () => /*!*/old;
        const table = { [/*!*/old]: 1 };
        const { /*!*/'ink': ink } = new Pen();
        type Ink = Pen[/*!*/'ink'];`,
    },
    {
      name: 'allows values, and members by their owner',
      files: {
        'kit.ts':
          '/** @deprecated Use `fresh`. */\nexport const old = 1;\nconst inner = 1;\nexport {\n  /** @deprecated */\n  inner as alias,\n};\n/** @deprecated */\nexport function read(): void;\nexport function read(path: string): void;\nexport function read() {}\nexport class Pen {\n  /** @deprecated */\n  ink = 1;\n  /** @deprecated */\n  draw() {}\n}\n/** @deprecated */\nexport interface Options {\n  /** @deprecated */\n  wide?: boolean;\n}\n',
      },
      options: [{ allow: [{ from: 'file', name: ['old', 'Pen.ink'] }] }],
      differs: '`allow` matches values and members',
      code: `
        import { old, Pen } from './kit.js';
        const a = old + new Pen().ink;
        new Pen()./*!*/draw();`,
    },
    {
      name: 'allows reading where only the setter is deprecated',
      differs: 'What is no use',
      code: `
        class Pen {
          get ink() { return 1; }
          /** @deprecated */
          set ink(value) {}
        }
        new Pen()./*!*/ink = new Pen().ink;`,
    },
    {
      name: 'takes no declaration for a use',
      differs: 'What is no use',
      code: `
        abstract class Pen {
          /** @deprecated */
          abstract draw(): void;
          /** @deprecated */
          abstract ink: number;
          fill(/** @deprecated */ ...colors: string[]) {}
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
