import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import type { Rule } from 'eslint';
import { describe, expect, it, onTestFinished } from 'vitest';
import { clearCaches, getTypeServices } from '../src';
import { ask, SMALL } from './ask';

const FILES = {
  'tsconfig.json': { compilerOptions: SMALL },
  'a.ts': 'import { b } from "./b"; b;',
  'b.ts': 'export const b = 1;',
};

describe.for(ENGINES)('on %s', engine => {
  it.for([
    [
      'a syntax error',
      { 'tsconfig.json': '{\n  "files": ["a.ts"]\n  "include": []\n}' },
      /tsconfig\.json:3:3: ',' expected/,
    ],
    ['a missing base', { 'tsconfig.json': '{\n  "extends": "./gone.json" }' }, /tsconfig\.json:2:\d+: .*gone\.json/],
    [
      'a missing package as its base',
      { 'tsconfig.json': '{\n  "extends": "@no/such" }' },
      /tsconfig\.json:2:\d+: .*@no\/such/,
    ],
    [
      'a broken base',
      { 'tsconfig.json': { extends: './base.json' }, 'base.json': '{\n "a": }' },
      /base\.json:2:\d+ \(read for .*tsconfig\.json\)/,
    ],
    [
      'a circle',
      { 'tsconfig.json': { extends: './base.json' }, 'base.json': { extends: './tsconfig.json' } },
      /\.json:1:\d+.*Circular/,
    ],
  ] as const)('names the place of %s in a tsconfig, and recovers once it is mended', ([, broken, message]) => {
    const folder = createFolder(FILES);
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('1');
    folder.write(broken);
    expect(() => ask(folder.path('a.ts'), { engine })).toThrow(message);
    folder.write(FILES);
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('1');
  });

  it.for(['deleted', 'rewritten'])('types the text that ESLint read, though the file is then %s', fate => {
    const folder = createFolder(FILES);
    const rule: Rule.RuleModule = {
      create: context => ({
        ExpressionStatement(node) {
          if (fate === 'deleted') folder.remove('a.ts');
          else folder.write({ 'a.ts': '"other text";' });
          const types = getTypeServices(context);
          context.report({ node, message: types.checker.printType(types.typeAt(node.expression)) });
        },
      }),
    };
    expect(
      lintText({ file: folder.path('a.ts'), text: FILES['a.ts'], rule, parserOptions: { engine } }).messages,
    ).toMatchObject([{ message: '1' }]);
  });

  it('names a default project that does not exist', () => {
    const folder = createFolder({ 'tool.ts': '1;' });
    const projectService = { defaultProject: folder.path('gone.json') };
    expect(() => ask(folder.path('tool.ts'), { engine, projectService })).toThrow(/no tsconfig at .*gone\.json/);
  });

  it.for(['/* \ud83d */ 1;', '\uFEFF\uFEFF1;'])('types the odd text %j', text => {
    expect(ask(createFolder(FILES).path('a.ts'), { engine }, text).types).toBe('1');
  });

  it('is not led astray by symlink loops', () => {
    const folder = createFolder({ ...FILES, 'loose/c.js': 'import { b } from "../b"; b;' });
    folder.link('again', '.');
    folder.link('loose/again', 'loose');
    folder.link('self.ts', 'self.ts');
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('1');
    expect(ask(folder.path('loose/c.js'), { engine }).types).toBe('1');
  });
});

it('rejects a wrong option, naming it', () => {
  const file = createFolder(FILES).path('a.ts');
  expect(() => ask(file, { engine: 'fast' })).toThrow(
    `parserOptions.engine is "fast". Set it to 'auto', 'classic' or 'native'.`,
  );
  expect(() => ask(file, { project: [1] })).toThrow('parserOptions.project is [1]');
});

describe('a native child that dies', () => {
  function watchChildren() {
    const children: ChildProcess[] = [];
    const remember = (message: unknown) => void children.push((message as { process: ChildProcess }).process);
    clearCaches();
    subscribe('child_process', remember);
    onTestFinished(() => void unsubscribe('child_process', remember));
    return children;
  }

  it.for(['before', 'after'])('is started again, %s Node has noticed', async when => {
    const children = watchChildren();
    const file = createFolder(FILES).path('a.ts');
    ask(file, { engine: 'native' });
    children[0]?.kill('SIGKILL');
    if (when === 'after') await once(children[0]!, 'close');
    expect(ask(file, { engine: 'native' }).types).toBe('1');
    expect(children).toHaveLength(2);
  });

  it('in the middle of a file gives an error, and never a clean result', () => {
    const children = watchChildren();
    const file = createFolder(FILES).path('a.ts');
    const rule: Rule.RuleModule = {
      create: context => ({
        Identifier(node) {
          const { checker, typeAt } = getTypeServices(context);
          const type = typeAt(node);
          children[0]?.kill('SIGKILL');
          checker.printType(type);
        },
      }),
    };
    expect(() => lintText({ file, text: FILES['a.ts'], rule, parserOptions: { engine: 'native' } })).toThrow(
      'ended while it was giving types',
    );
    expect(ask(file, { engine: 'native' }).types).toBe('1');
  });
});
