import fs from 'node:fs';
import { createFolder, reportsIn, run } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { plantedBugs } from '../../build/src/planted-bugs';
import { type Consumer, install } from './consumer';

const service = (manager: 'npm' | 'pnpm', typescript: string, eslint: string) =>
  install({
    manager,
    example: 'service',
    dependencies: { typeward: '*', typescript, eslint, '@types/node': '20.19.43' },
  });

/** Prints the compilers, and the helper of the classic one, that the process has loaded by its end. */
const WATCH = `process.on('exit', () => console.error('loaded:', Object.keys(require.cache)
  .flatMap(file => /ts-api-utils|lib.typescript\\.js$|dist.api.sync/.exec(file) ?? []).sort().join()))`;

/** The packages that npm found unfit for this Node, apart from those that ESLint brings with or without Typeward. */
function unfitForNode({ root, log }: Consumer) {
  const underEslint = JSON.parse(run(root, ['npm', 'query', '#eslint *']).stdout) as { pkgid: string }[];
  const unfit = new Set([...log.matchAll(/EBADENGINE +package: '(.+)'/g)].map(([, id]) => id));
  return [...unfit].filter(id => !underEslint.some(({ pkgid }) => pkgid === id));
}

it('sees a package that is unfit for this Node', () => {
  const unfit = createFolder({ 'package.json': { name: 'unfit', version: '1.0.0', engines: { node: '>=999' } } });
  const project = install({ dependencies: { eslint: '10.17.0', unfit: `file:${unfit.root}` } });
  expect(unfitForNode(project)).toEqual(['unfit@1.0.0']);
});

describe.for([
  ['npm', '5.4.5', '9.22.0'],
  ['pnpm', '5.9.3', '10.17.0'],
  ['npm', '6.0.3', '10.17.0'],
  ['npm', '7.1.2', '10.17.0'],
  ['pnpm', '7.1.2', '9.39.5'],
] as const)('with %s, TypeScript %s and ESLint %s', ([manager, typescript, eslint]) => {
  it('installs cleanly, finds the bugs of the example, and keeps the cache right', () => {
    const project = service(manager, typescript, eslint);
    expect(project.log).not.toMatch(/peer dep|ERESOLVE/i);
    if (manager === 'npm') {
      expect(unfitForNode(project)).toEqual([]);
      expect(run(project.root, ['npm', 'ls', '--all']).status).toBe(0);
    }

    project.write({ 'watch.cjs': WATCH });
    const lint = () =>
      run(project.root, [
        ...[process.execPath, '--require', './watch.cjs', 'node_modules/eslint/bin/eslint.js'],
        ...['--cache', '--format', 'json', 'src'],
      ]);
    const planted = plantedBugs();
    const [first, second] = [lint(), lint()];
    expect(reportsIn(first)).toEqual(planted);
    expect(first.stderr).toMatch(typescript.startsWith('7') ? /^loaded: (dist.api.sync,?)+\n$/ : /typescript\.js/);
    expect(reportsIn(second)).toEqual(planted);
    expect(second.stderr).toBe('loaded: \n');

    const store = fs.readFileSync(project.path('src/store.ts'), 'utf8');
    project.write({
      'src/store.ts': store.replace(/export async function isBlocked[^]*?\n}/, 'export const isBlocked = blocked.has;'),
    });
    expect(reportsIn(lint())).toEqual(planted.filter(report => !report.startsWith('orders.ts:5 ')));
    expect(project.bin('typeward', 'explain', 'src/orders.ts:10:3').stdout).toContain(`TypeScript ${typescript}`);
  });
});

it.for([
  ['5.3.3', 'TypeScript 5.3.3 is installed'],
  ['7.0.2', 'TypeScript 7.0.2 is installed'],
  ['7.1.0-beta', 'TypeScript 7.1.0-beta is installed'],
  [undefined, 'TypeScript is not installed'],
])('says what to install beside TypeScript %s', ([typescript, situation]) => {
  const project = install({
    example: 'service',
    dependencies: { typeward: '*', eslint: '10.17.0', ...(typescript && { typescript }) },
    flags: ['--legacy-peer-deps'],
  });
  const { status, output } = project.bin('typeward', 'src');
  expect(status).toBe(2);
  expect(output).toMatch(new RegExp(`^typeward: Cannot get the types of \\S+: ${situation}\\. .*npm install.*\\n$`));
  expect(project.bin('eslint', 'src').output).toContain(situation);
});
