import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';

const TEXT = `
  import { Box, type Pick2 } from 'kit';
  import 'old';
  const box = new Box<1>(), { open } = box, { open: fallback = open } = box;
  let loose = open;
  type Either = 1 | 'a';
  declare const maybe: Either | undefined, frozen: Readonly<Box<1>>;
  function pick<T>(chosen: Pick2<T>) { [box, Box, open, fallback, loose, maybe, frozen, chosen]; }`;

const folder = createFolder({
  'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2015'], types: [], module: 'preserve' } },
  'case.ts': TEXT,
  'node_modules/kit/index.d.ts': `export * from './box'; export type Pick2<T> = T extends 1 ? string : number;`,
  'node_modules/kit/box.d.ts':
    'export class Box<T> { #secret; value: T; readonly size: 1; open(): void; [Symbol.iterator]: 1 }',
  'node_modules/old/index.d.ts': `declare module 'old' { function run(): void; export = run; }`,
});

describe.for(ENGINES)('on %s', engine => {
  /** Runs assertions inside a rule, where the Checker is valid. */
  const inRule = assert => () => {
    let hasRun = false;
    const create = context => ({
      ArrayExpression({ elements }) {
        const types = getTypeServices(context);
        const each = ask => Object.fromEntries(elements.map(node => [node.name, ask(node)]));
        assert({ checker: types.checker, type: each(types.typeAt), symbol: each(types.symbolAt) });
        hasRun = true;
      },
    });
    lintText({ file: folder.path('case.ts'), text: TEXT, rule: { create }, parserOptions: { engine } });
    expect(hasRun).toBe(true);
  };

  it(
    'gives the declarations of a member, which its instantiations share',
    inRule(({ checker, type, symbol }) => {
      const value = checker.property(type.box, 'value');
      const [{ file, source, name, owner }] = checker.declarationsOf(value);
      expect([file, source, name]).toEqual([folder.path('node_modules/kit/box.d.ts'), 'external', 'value']);
      expect(checker.nameOf(checker.symbolAt(owner))).toBe('Box');
      const generic = checker.declaredType(checker.resolveAlias(symbol.Box));
      expect(['value', 'size'].map(key => checker.shareDeclaration(value, checker.property(generic, key)))).toEqual([
        true,
        false,
      ]);
    }),
  );

  it(
    'lists exports, through `export *` and `export =`',
    inRule(({ checker }) => {
      const names = module =>
        checker
          .exportsOf(module)
          .map(({ name }) => name)
          .sort();
      expect(names(checker.importedModule(folder.path('case.ts'), 'kit'))).toEqual(['Box', 'Pick2']);
      expect(checker.importedModule(folder.path('case.ts'), 'other')).toBeUndefined();
      expect(checker.ambientModules().map(({ name, symbol }) => [name, names(symbol)])).toEqual([['old', ['default']]]);
    }),
  );

  it(
    'knows which variables only rename a value',
    inRule(({ checker, symbol }) => {
      const renames = name => checker.renamedBy(checker.declarationsOf(symbol[name])[0].node) !== undefined;
      expect(['open', 'fallback', 'loose', 'box'].filter(renames)).toEqual(['open']);
    }),
  );

  it(
    'says what can be written',
    inRule(({ checker, type }) => {
      const readonlyIn = holder =>
        ['value', 'size', 'open'].filter(key => checker.isReadonlyProperty(holder, checker.property(holder, key)));
      expect([readonlyIn(type.box), readonlyIn(type.frozen)]).toEqual([['size'], ['value', 'size', 'open']]);
      expect(checker.isDeclaredAsMethod(checker.property(type.frozen, 'open'))).toBe(true);
      const kinds = checker.properties(type.box).map(property => checker.keyKindOf(property));
      expect(kinds.sort()).toEqual(['name', 'name', 'name', 'private', 'symbol']);
    }),
  );

  it(
    'takes types apart',
    inRule(({ checker, type }) => {
      expect(checker.branchesOf(type.chosen).map(branch => checker.kindOf(branch))).toEqual(['string', 'number']);
      expect([type.box, type.Box].map(one => checker.isAnonymous(one))).toEqual([false, true]);
      expect(checker.nameOf(checker.aliasOf(checker.withoutNullish(type.maybe)))).toBe('Either');
    }),
  );
});
