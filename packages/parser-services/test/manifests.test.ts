import fs from 'node:fs';
import { createFolder, ENGINES } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { ask, SMALL } from './ask';

const manifest = (target: string) => JSON.stringify({ description: 'é', imports: { '#value': target } });
const TEXT = "import { value } from '#value'; value;";

function project(files: Record<string, string> = {}) {
  return createFolder({
    'tsconfig.json': { compilerOptions: SMALL },
    'package.json': manifest('./outer.ts'),
    'outer.ts': "export const value = 'outer';",
    'src/inner.ts': "export const value = 'inner';",
    'src/deep/a.ts': TEXT,
    ...files,
  });
}

describe.for(ENGINES)('the nearest package.json on %s', engine => {
  it('is followed through edits, as it is created, changed and deleted', () => {
    const folder = project();
    let edits = 0;
    const afterEdit = () => ask(folder.path('src/deep/a.ts'), { engine }, TEXT + ' '.repeat(edits++)).types;
    expect([afterEdit(), afterEdit()]).toEqual(['"outer"', '"outer"']);
    fs.writeFileSync(folder.path('src/package.json'), manifest('./inner.ts'));
    expect([afterEdit(), afterEdit()]).toEqual(['"inner"', '"inner"']);
    fs.rmSync(folder.path('src/package.json'));
    expect([afterEdit(), afterEdit()]).toEqual(['"outer"', '"outer"']);
    fs.writeFileSync(folder.path('package.json'), manifest('./src/inner.ts'));
    expect([afterEdit(), afterEdit()]).toEqual(['"inner"', '"inner"']);
  });

  it.for(['utf8', 'utf16le'] as const)('may have a BOM, in %s', encoding => {
    const folder = project();
    fs.writeFileSync(folder.path('src/package.json'), `\uFEFF${manifest('./inner.ts')}`, encoding);
    expect(ask(folder.path('src/deep/a.ts'), { engine }).types).toBe('"inner"');
  });

  it('is no folder of that name', () => {
    const folder = project({ 'src/package.json/b.ts': TEXT });
    const types = ['src/deep/a.ts', 'src/package.json/b.ts'].map(file => ask(folder.path(file), { engine }).types);
    expect(types).toEqual(['"outer"', '"outer"']);
  });
});
