import path from 'node:path';
import { createFolder, type Folder, run } from '@typeward/testing';

const PACKAGE = path.join(__dirname, '..');
export const CLI = path.join(PACKAGE, 'dist/cli.js');

/** A project in which `typeward` and ESLint are installed, as links to the built package. */
export function createProject(files: Parameters<Folder['write']>[0]) {
  const folder = createFolder({
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2022'], types: [], module: 'preserve' } },
    ...files,
  });
  folder.link('node_modules/typeward', PACKAGE);
  folder.link('node_modules/eslint', path.join(PACKAGE, '../../node_modules/eslint'));
  return {
    ...folder,
    typeward: (...args: string[]) => run(folder.root, [process.execPath, CLI, ...args]),
    eslint: (...args: string[]) => run(folder.root, [process.execPath, 'node_modules/eslint/bin/eslint.js', ...args]),
  };
}

export const configWith = (...entries: object[]) =>
  `import typeward from 'typeward';
export default [typeward.configs.recommended, ...typeward.configs.cache, ...${JSON.stringify(entries)}];`;
