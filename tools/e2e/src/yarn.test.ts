import { createFolder, reportsIn } from '@typeward/testing';
import { expect, it } from 'vitest';
import { install } from './consumer';

const typesOfDependency = (result: string) => ({
  'package.json': { name: 'dependency', version: '1.0.0' },
  'index.d.ts': `export declare function save(): ${result};`,
});

it('lints under Yarn Plug’n’Play on TypeScript 6, keeps the cache right, and refuses TypeScript 7', () => {
  const [before, after] = [createFolder(typesOfDependency('void')), createFolder(typesOfDependency('Promise<void>'))];
  const project = install({
    manager: 'yarn',
    dependencies: { typeward: '*', eslint: '10.17.0', typescript: '6.0.3', dependency: `file:${before.root}` },
  });
  project.write({
    'eslint.config.js': `import typeward from 'typeward';
      export default [typeward.configs.recommended, ...typeward.configs.cache];`,
    'tsconfig.json': { compilerOptions: { lib: ['es2022'], module: 'preserve', jsx: 'preserve' }, include: ['src'] },
    'src/a.tsx': `import { save } from 'dependency';\nsave();\nPromise.resolve(<p>&nbsp;{/a/}{1n}</p>);`,
    // It is flat, but only a trial parse in another process shows that.
    'src/flat.ts': `declare const a: number;\nexport const list = [${'a < 1, '.repeat(3000)}];`,
  });
  const lint = () => project.bin('eslint', '--cache', '--format', 'json', 'src');
  expect(reportsIn(lint())).toEqual(['a.tsx:3 typeward/no-floating-promises']);

  project.add({ dependency: `file:${after.root}` });
  expect(reportsIn(lint())).toEqual(['a.tsx:2 typeward/no-floating-promises', 'a.tsx:3 typeward/no-floating-promises']);

  project.add({ typescript: '7.1.2' });
  const { status, output } = project.bin('typeward', 'src');
  expect(status).toBe(2);
  expect(output).toMatch(/^typeward: TypeScript 7 cannot read .*nodeLinker: node-modules.*\n$/);
});
