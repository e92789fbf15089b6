import fs from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { type Registry, startRegistry } from './registry';
import { createStarter, type Manager, type StarterProject } from './starter-project';
import { STARTERS } from './starters';

type Pair = [keyof typeof STARTERS, Manager];

const QUICK: Pair[] = [
  ['vite', 'npm'],
  ['next', 'pnpm'],
];

const ALL: Pair[] = [
  ...Object.keys(STARTERS).flatMap(
    name =>
      [
        [name, 'npm'],
        [name, 'pnpm'],
      ] as Pair[],
  ),
  ['vite', 'yarn'],
  ['vite', 'bun'],
];

const runsAll = process.env.TYPEWARD_STARTERS === 'all';

let registry: Registry;

beforeAll(async () => {
  registry = await startRegistry();
  return () => registry.stop();
});

/** The commands of a package manager in what `typeward switch` printed. */
const commandsIn = (output: string) => output.match(/^ {2}(?:npm|pnpm|yarn|bun) .*/gm) ?? [];

const withoutLockfileAdvice = (output: string) => output.replace(/^If .*(?:\n {2}.*)*/m, '');

const manifestOf = (project: StarterProject, dependency: string) =>
  JSON.parse(fs.readFileSync(project.path(`node_modules/${dependency}/package.json`), 'utf8'));

it.for(runsAll ? ALL : QUICK)(
  '%s under %s moves to TypeScript 7 by the printed commands, with the same reports',
  { timeout: 900_000 },
  ([name, manager]) => {
    const project = createStarter(STARTERS[name], manager, registry.url);
    project.manage(`${manager} install`);
    const reports = project.lint();
    expect(reports.map(report => report.split(' ')[0])).toEqual(expect.arrayContaining(STARTERS[name].reporting));

    const { status, output } = project.typeward('switch', '--write');
    expect(status, output).toBe(0);
    for (const command of commandsIn(withoutLockfileAdvice(output))) project.manage(command);
    expect(manifestOf(project, 'typescript').version, output).toMatch(/^7\.1\./);
    expect(project.typeward('switch')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('The switch is complete'),
    });

    // Each fails if a range is not met.
    if (manager === 'npm') project.manage('npm ls --all');
    if (manager === 'pnpm') project.manage('pnpm peers check');
    expect(project.lint().sort()).toEqual(reports.sort());
  },
);

describe.runIf(runsAll)('the printed commands', { timeout: 900_000 }, () => {
  const { vue } = STARTERS;

  it('get past a lockfile of npm that was written beside TypeScript 7', () => {
    const project = createStarter(
      { ...vue, dependencies: { ...vue.dependencies, typescript: '7.1.2' } },
      'npm',
      registry.url,
    );
    project.manage('npm install');
    expect(() => project.lint()).toThrow('ESLint gave no results');
    for (const command of commandsIn(project.typeward('switch', '--write').output)) project.manage(command);
    expect(project.typeward('switch').output).toContain('The switch is complete');
    project.manage('npm ls --all');
    expect(project.lint().map(report => report.split(' ')[0])).toEqual(expect.arrayContaining(vue.reporting));
  });

  it('install two compilers for the plugins that call TypeScript 6 themselves', () => {
    const starter = {
      ...vue,
      dependencies: {
        eslint: '10.17.0',
        typescript: '6.0.3',
        'typescript-eslint': '8.76.0',
        '@eslint-react/eslint-plugin': '5.30.9',
        'eslint-plugin-sonarjs': '4.2.3',
      },
      files: {
        'tsconfig.json': vue.files['tsconfig.json'],
        'src/a.tsx': 'export const view = (count: number) => <p>{count && [10, 9].sort().join()}</p>;',
        'eslint.config.mjs': `import react from '@eslint-react/eslint-plugin';
          import sonarjs from 'eslint-plugin-sonarjs';
          import ts from 'typescript-eslint';
          export default ts.config(ts.configs.recommended, sonarjs.configs.recommended, react.configs['recommended-type-checked'],
            { languageOptions: { parserOptions: { projectService: true } } });`,
      },
    };
    const project = createStarter(starter, 'npm', registry.url);
    project.manage('npm install');
    const reports = project.lint().sort();
    expect(reports.join()).toMatch(/no-leaked-conditional-rendering.*sonarjs\/no-alphabetical-sort/);

    const { output } = project.typeward('switch', '--write');
    expect(output).toContain(':\n  @eslint-react/eslint-plugin\n  eslint-plugin-sonarjs\nTo keep them');
    for (const command of commandsIn(withoutLockfileAdvice(output))) project.manage(command);
    expect(project.typeward('switch').output).toMatch(/The switch is complete[^]*Both compilers are installed/);
    expect(project.manage('npm exec -- tsc --version')).toContain('Version 7.');
    expect(project.lint().sort()).toEqual(reports);
  });

  it('reach a shared config in a workspace of npm', () => {
    const { eslint, typescript, ...rest } = vue.dependencies;
    const project = createStarter(vue, 'npm', registry.url);
    project.write({
      'package.json': { private: true, workspaces: ['config'], devDependencies: { eslint, typescript } },
      'config/package.json': { name: 'config', dependencies: { ...rest, '@typescript-eslint/parser': '^8.76.0' } },
    });
    project.manage('npm install');
    const reports = project.lint().sort();
    for (const command of commandsIn(project.typeward('switch', '--write').output)) project.manage(command);
    expect(project.typeward('switch').output).toContain('The switch is complete');
    project.manage('npm ls --all');
    expect(project.lint().sort()).toEqual(reports);
  });

  it.for(['npm', 'pnpm', 'yarn', 'bun'] as const)(
    'bring typescript-eslint back under %s, after a switch on TypeScript 6',
    manager => {
      const dependencies = { ...vue.dependencies, 'typescript-eslint': '^8.76.0', 'vue-eslint-parser': '10.5.1' };
      const project = createStarter({ ...vue, dependencies }, manager, registry.url);
      project.manage(`${manager} install`);
      const reports = project.lint().sort();

      project.manage(commandsIn(project.typeward('switch', '--write').output)[0]!);
      expect(project.typeward('switch').output).toContain('The switch is complete');
      expect(project.lint().sort()).toEqual(reports);

      for (const command of commandsIn(project.typeward('switch', '--undo').output)) project.manage(command);
      expect(manifestOf(project, 'typescript-eslint').name).toBe('typescript-eslint');
      expect(project.lint().sort()).toEqual(reports);
    },
  );
});
