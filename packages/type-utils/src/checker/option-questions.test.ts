import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';

const MODULE = 'export const value = 1;';
const SEEN = {
  'imported.ts': MODULE,
  'reexported.ts': MODULE,
  'dynamic.ts': MODULE,
  'queried.ts': MODULE,
  'aliased.ts': MODULE,
  'script.ts': 'const shared = 1;',
};
const UNSEEN = {
  'alone.ts': MODULE,
  'user.ts': `
    import { value } from './imported';
    import * as aliased from '#alias';
    export * from './reexported';
    export const later = () => import('./dynamic');
    export type Queried = typeof import('./queried');
    export const text = './alone';`,
};
const FILES = { ...SEEN, ...UNSEEN };

describe.each(ENGINES)('isSeenByOtherFiles on %s', engine => {
  it('holds for a script, and for a module however it is imported', () => {
    const compilerOptions = { module: 'preserve', lib: ['es2020'], types: [], paths: { '#alias': ['./aliased.ts'] } };
    const folder = createFolder({ ...FILES, 'tsconfig.json': { compilerOptions } });
    const rule = {
      create: context => ({
        Program(node) {
          const types = getTypeServices(context);
          if (types.checker.isSeenByOtherFiles(types.nodeOf(node))) context.report({ node, message: 'seen' });
        },
      }),
    };
    const seen = Object.entries(FILES).filter(
      ([name, text]) =>
        lintText({ file: folder.path(name), text, rule, parserOptions: { engine } }).messages.length > 0,
    );
    expect(seen).toEqual(Object.entries(SEEN));
  });
});
