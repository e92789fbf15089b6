import { run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { configWith, createProject } from './command';

const users = (count: number) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`user${index}.ts`, `import { load } from './source';\nload();`]),
  );

/** Workers write their log through the main thread, which may end first, so these count in a file. */
const CONFIG = `import fs from 'node:fs';
import { subscribe } from 'node:diagnostics_channel';
subscribe('child_process', () => fs.appendFileSync('log', 'compiler\\n'));
const count = { create: () => (fs.appendFileSync('log', 'lint\\n'), {}) };
${configWith({ languageOptions: { parserOptions: { engine: 'native' } } }).replace(
  /\];$/,
  `, { files: ['*.ts'], plugins: { test: { rules: { count } } }, rules: { 'test/count': 'error' } }];`,
)}`;

const TAKE_LOG = `const lines = fs.existsSync('log') ? fs.readFileSync('log', 'utf8').split('\\n') : [];
  fs.rmSync('log', { force: true });
  console.log(['lint', 'compiler'].map(kind => lines.filter(line => line === kind).length).join());`;

const SOURCE = 'export declare function load(): number;';

it.for(['2', 'auto'])('is warm after one run with --concurrency %s, in which only the workers compile', concurrency => {
  const project = createProject({
    'eslint.config.mjs': CONFIG,
    'four-cores.cjs': `require('node:os').availableParallelism = () => 4;`,
    'source.ts': SOURCE,
    'blind.ts': `import { job } from 'gone';\njob();`,
    ...users(60),
  });
  const eslint = ['--require', './four-cores.cjs', 'node_modules/eslint/bin/eslint.js', '--cache', '*.ts'];
  const lintsAndCompilers = () => {
    const { status, stderr } = run(project.root, [process.execPath, ...eslint, '--concurrency', concurrency]);
    expect([status, stderr.match(/did not resolve/g)]).toEqual([0, ['did not resolve']]);
    return run(project.root, [process.execPath, '-e', TAKE_LOG]).stdout.trim();
  };
  expect(lintsAndCompilers()).toMatch(/^62,[12]$/);
  expect(lintsAndCompilers()).toBe('0,0');
});

it('hits the cache again after an edit, in a reused instance with workers', () => {
  const script = `import fs from 'node:fs';
    import { ESLint } from 'eslint';
    const eslint = new ESLint({ cache: true, concurrency: 2 });
    async function lint() {
      const results = await eslint.lintFiles('*.ts');
      process.stdout.write(results.flatMap(({ messages }) => messages).length + ',');
      ${TAKE_LOG}
    }
    await lint();
    fs.writeFileSync('source.ts', 'export declare function load(): Promise<number>;');
    await lint();
    await lint();`;
  const project = createProject({ 'eslint.config.mjs': CONFIG, 'run.mjs': script, 'source.ts': SOURCE, ...users(4) });
  const lines = run(project.root, [process.execPath, 'run.mjs']).stdout.trim().split('\n');
  const reportsAndLints = lines.map(line => line.replace(/,\d+$/, ''));
  expect(reportsAndLints).toEqual(['0,5', '4,5', '4,0']);
});
