import fs from 'node:fs';
import path from 'node:path';
import { reportsIn, run } from '@typeward/testing';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { type Consumer, install } from './consumer';

const SCRIPT = `<script lang="ts">\nimport { load } from './load';\nload();\n</script>`;
const FLOATING = 'typeward/no-floating-promises';

/** As rules of eslint-plugin-unicorn do, it asks for types only where there are any. */
const config = (rules: object) => `import n from 'eslint-plugin-n';
import typeward from 'typeward';
const probe = { create: ({ sourceCode: { parserServices: services }, report }) => ({
  Program(node) {
    const found = [services.program, services.esTreeNodeToTSNodeMap.get(node), services.getSymbolAtLocation?.(node)];
    if (found.every(value => !value)) report({ node, message: 'No types.' });
  },
}) };
export default [
  typeward.configs.recommended,
  n.configs['flat/recommended'],
  { plugins: { test: { rules: { probe } } }, rules: ${JSON.stringify(rules)} },
];`;

describe('with TypeScript 7.0, as Vite’s React starter has it, and 7.1 as @typescript/native', () => {
  let project: Consumer;
  beforeAll(() => {
    project = install({
      dependencies: {
        typeward: '*',
        eslint: '10.17.0',
        typescript: '7.0.2',
        '@typescript/native': 'npm:typescript@7.1.2',
        'eslint-plugin-n': '18.6.0',
        'vue-eslint-parser': '10.5.1',
        'svelte-eslint-parser': '1.13.0',
        svelte: '5.61.1',
      },
    });
    project.write({
      'tsconfig.json': { compilerOptions: { lib: ['es2022'], module: 'preserve' }, include: ['src'] },
      'src/load.ts': 'export const load = async () => {};\nload();\nexport const readSync = () => readSync();',
      'src/a.vue': SCRIPT,
      'src/b.svelte': SCRIPT.replace(' lang="ts"', ''),
    });
  });

  function withConfig(rules: object) {
    project.write({ 'eslint.config.js': config(rules) });
    onTestFinished(() => project.remove('eslint.config.js'));
  }
  const packagesIn = (folder: string, prefix: string) =>
    (fs.readdirSync(project.path('node_modules'), { recursive: true }) as string[])
      .filter(entry => path.basename(path.dirname(entry)) === folder && path.basename(entry).startsWith(prefix))
      .map(entry => project.path(`node_modules/${entry}`));

  it('lints components with no config', () => {
    expect(reportsIn(project.bin('typeward', '--format', 'json'))).toEqual(
      ['a.vue:3', 'b.svelte:3', 'load.ts:2'].map(place => `${place} ${FLOATING}`),
    );
    expect(project.bin('typeward', 'explain', 'src/a.vue:3:1').stdout).toContain('() => Promise<void>');
  });

  it('says that a config leaves components out', () => {
    withConfig({});
    expect(project.bin('typeward', 'src').stderr).toMatch(
      /1 \.vue file is not linted.*\n.*1 \.svelte file is not linted/,
    );
  });

  it('lets the rules of other plugins go without types', () => {
    withConfig({ 'test/probe': 'error' });
    expect(reportsIn(project.bin('eslint', '--format', 'json', 'src'))).toEqual([
      'load.ts:1 test/probe',
      `load.ts:2 ${FLOATING}`,
    ]);
  });

  it('names a rule that cannot, with the cause', () => {
    withConfig({ 'n/no-sync': 'error' });
    const { status, stderr } = project.bin('eslint', 'src');
    expect(status).toBe(2);
    expect(stderr).toMatch(/Rule: "n\/no-sync"[^]*only TypeScript 5\.4 to 6\.0 has one/);
  });

  it('gives one line if the binary of oxc-parser is missing', () => {
    for (const binding of packagesIn('@oxc-parser', 'binding-')) {
      fs.renameSync(binding, `${binding}.gone`);
      onTestFinished(() => fs.renameSync(`${binding}.gone`, binding));
    }
    const { status, output } = project.bin('typeward', '--no-cache', 'src/load.ts');
    expect(status).toBe(2);
    expect(output).toMatch(/^typeward: No file can be parsed, .* optional dependencies\..*\n$/);
  });

  it('gives one line if the compiler is not executable', () => {
    for (const compiler of packagesIn('@typescript', 'typescript-').map(folder => path.join(folder, 'lib/tsc'))) {
      fs.chmodSync(compiler, 0o644);
      onTestFinished(() => fs.chmodSync(compiler, 0o755));
    }
    const { status, output } = project.bin('typeward', '--no-cache', 'src');
    expect(status).toBe(2);
    expect(output).toMatch(/^typeward: The TypeScript compiler cannot start: \S+ is not executable\..*\n$/);
  });

  it('gives one line on a runtime that says it is Bun', () => {
    project.write({ 'bun.cjs': `process.versions.bun = '1.3.0';` });
    const command = [process.execPath, '--require', './bun.cjs', 'node_modules/typeward/dist/cli.js'];
    const { status, output } = run(project.root, [...command, '--no-cache', 'src']);
    expect(status).toBe(2);
    expect(output).toMatch(/^typeward: The client of TypeScript 7 does not run on Bun\. Run ESLint on Node.*\n$/);
  });
});
