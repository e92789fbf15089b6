import fs from 'node:fs';
import { createFolder } from '@typeward/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { main } from '../src/cli/main';

const COMPAT = 'npm:@typeward/compat@^8.1000.0';
const PARSER = 'npm:@typeward/compat-parser@^8.1000.0';
const PLUGIN = 'npm:@typeward/compat-plugin@^8.1000.0';
const ALIASES = {
  'typescript-eslint': COMPAT,
  '@typescript-eslint/parser': PARSER,
  '@typescript-eslint/eslint-plugin': PLUGIN,
};
const APP = { name: 'app', devDependencies: { typescript: '~6.0.2', 'typescript-eslint': '8.56.0' } };

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function createProject(files: Record<string, string | Buffer | object>) {
  const folder = createFolder(files);
  const read = (file: string) => fs.readFileSync(folder.path(file), 'utf8');
  const switchIn = async (cwd: string, ...flags: string[]) => {
    let output = '';
    const collect = (text: unknown) => Boolean((output += String(text)));
    vi.stubEnv('npm_config_user_agent', undefined);
    const spies = [
      vi.spyOn(process, 'cwd').mockReturnValue(folder.path(cwd)),
      vi.spyOn(process.stdout, 'on').mockReturnThis(),
      vi.spyOn(process.stdout, 'write').mockImplementation(collect),
      vi.spyOn(process.stderr, 'write').mockImplementation(collect),
    ];
    const status = await main(['switch', ...flags]);
    for (const spy of spies) spy.mockRestore();
    return { status, output };
  };
  return {
    ...folder,
    read,
    data: (file = 'package.json') => parseYaml(read(file)),
    /** The text of every file. */
    snapshot: () =>
      Object.fromEntries(
        fs
          .readdirSync(folder.root, { recursive: true, encoding: 'utf8' })
          .filter(file => fs.statSync(folder.path(file)).isFile())
          .map(file => [file, read(file)]),
      ),
    switchIn,
    switch: (...flags: string[]) => switchIn('.', ...flags),
  };
}

const installed = (name: string, manifest: object = {}) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', ...manifest },
});

it('shows the edits and the install command, and writes nothing', async () => {
  const project = createProject({ 'package.json': APP, 'package-lock.json': {} });
  const before = project.snapshot();
  const { status, output } = await project.switch();
  expect(status).toBe(0);
  expect(output).toContain(`~ devDependencies > typescript-eslint: "${COMPAT}", in place of "8.56.0"`);
  expect(output).toContain('\n  npm install\n');
  expect(output).toContain('If package-lock.json still holds typescript-eslint');
  expect(project.snapshot()).toEqual(before);
});

describe('npm', () => {
  it('gets an alias for a direct dependency, and overrides that agree with it', async () => {
    const project = createProject({ 'package.json': APP });
    await project.switch('--write');
    expect(project.data().devDependencies).toEqual({ typescript: '~6.0.2', 'typescript-eslint': COMPAT });
    expect(project.data().overrides).toEqual({
      ...ALIASES,
      'typescript-eslint': '$typescript-eslint',
      '@typescript-eslint/utils': { typescript: '$typescript' },
      '@typescript-eslint/typescript-estree': { typescript: '$typescript' },
    });
  });

  it('keeps what the overrides said before', async () => {
    const overrides = { 'typescript-eslint': { typescript: '$typescript' }, '@typescript-eslint/utils': '8.60.0' };
    const project = createProject({ 'package.json': { ...APP, overrides } });
    await project.switch('--write');
    expect(project.data().overrides).toMatchObject({
      'typescript-eslint': { '.': '$typescript-eslint', typescript: '$typescript' },
      '@typescript-eslint/utils': { '.': '8.60.0', typescript: '$typescript' },
    });
  });

  it('edits the root and each workspace, from inside one', async () => {
    const project = createProject({
      'package.json': { workspaces: ['apps/*', '!apps/old'] },
      'apps/web/package.json': APP,
      'apps/web/src/a.ts': '',
      'apps/old/package.json': APP,
    });
    const { output } = await project.switchIn('apps/web/src', '--write');
    expect(output).toContain(`Now install, in ${project.root}:`);
    expect(project.data().overrides).toMatchObject({
      ...ALIASES,
      '@typescript-eslint/utils': { typescript: '>=5.4.0' },
    });
    expect(project.data('apps/web/package.json').devDependencies['typescript-eslint']).toBe(COMPAT);
    expect(project.data('apps/old/package.json')).toEqual(APP);
  });

  it('widens the peer range of a shared config, and of nothing that has its own reason', async () => {
    const narrow = { peerDependencies: { typescript: '<6.1.0' } };
    const project = createProject({
      'package.json': { devDependencies: { '@acme/lint': '1', 'ts-jest': '1', typescript: '6' } },
      ...installed('@acme/lint', { ...narrow, dependencies: { 'typescript-eslint': '^8' } }),
      ...installed('ts-jest', narrow),
    });
    await project.switch('--write');
    expect(project.data().overrides['@acme/lint']).toEqual({ typescript: '$typescript' });
    expect(project.data().overrides['ts-jest']).toBeUndefined();
  });
});

describe('pnpm', () => {
  it('gets its settings in pnpm-workspace.yaml', async () => {
    const project = createProject({ 'package.json': APP, 'pnpm-lock.yaml': '' });
    await project.switch('--write');
    expect(project.data()).toEqual(APP);
    expect(project.data('pnpm-workspace.yaml')).toMatchObject({
      overrides: ALIASES,
      peerDependencyRules: { allowedVersions: { '@typescript-eslint/utils>typescript': '>=5.4.0' } },
    });
  });

  it.for([
    ['before 10.5', { packageManager: 'pnpm@9.15.0' }],
    ['10, if its overrides are there', { packageManager: 'pnpm@10.30.0', pnpm: { overrides: { a: '1' } } }],
  ] as const)('%s, gets them in package.json', async ([, fields]) => {
    const project = createProject({ 'package.json': { ...APP, ...fields } });
    await project.switch('--write');
    expect(project.data().pnpm.overrides).toMatchObject(ALIASES);
  });
});

it.for([
  ['yarn.lock', 'resolutions', 'yarn install'],
  ['bun.lock', 'overrides', 'bun install'],
] as const)('beside %s, writes %s', async ([lockfile, field, command]) => {
  const project = createProject({ 'package.json': APP, [lockfile]: '' });
  expect((await project.switch('--write')).output).toContain(`\n  ${command}\n`);
  expect(project.data()[field]).toEqual(ALIASES);
});

describe('the formatting', () => {
  const manifests = [
    `${JSON.stringify(APP, null, 2)}\n`,
    `\uFEFF${JSON.stringify(APP, null, '\t').replaceAll('\n', '\r\n')}`,
    JSON.stringify({ ...APP, overrides: {}, resolutions: {} }),
    JSON.stringify(
      { overrides: { '@typescript-eslint/utils': '8', '@typescript-eslint/parser': '8' }, ...APP },
      null,
      4,
    ),
    '{ "files": [ "a","b" ],\n  "devDependencies": { "typescript-eslint": "^8" } }\n\n',
  ];
  const workspaces = [
    '',
    '# Nothing yet\n',
    'packages:\n- a/* # all\n\n# The end\n',
    "packages:\r\n    - 'a/*'\r\noverrides:\r\n    # Why\r\n    typescript-eslint: '8.50.0' # pinned\r\n    b: 2\r\n\r\ncatalog:\r\n    c: 3",
    'overrides: # none\npeerDependencyRules:\n  ignoreMissing: [a]\n',
    'overrides: {}\npeerDependencyRules: { allowedVersions: { a: 1, } }\n',
    '---\noverrides:\n  a: |\n    1\n',
    '{"overrides":{"a":"1"}}',
  ];
  const cases = [
    ...manifests.flatMap(text =>
      ['npm', 'pnpm', 'yarn', 'bun'].map(manager => [manager, { 'package.json': text }] as const),
    ),
    ...workspaces.map(
      text => ['pnpm', { 'package.json': '{"dependencies":{"a":"1"}}', 'pnpm-workspace.yaml': text }] as const,
    ),
  ];

  it.for(cases)('under %s, %j is edited once, and comes back byte for byte', async ([manager, files]) => {
    const project = createProject(files);
    expect(await project.switch('--write', '--manager', manager)).toMatchObject({ status: 0 });
    const written = project.snapshot();
    expect(Object.values(written).join()).toContain(PARSER);
    expect((await project.switch('--write', '--manager', manager)).output).toContain('not installed yet');
    expect(project.snapshot()).toEqual(written);
    await project.switch('--undo');
    expect(project.snapshot()).toEqual(files);
  });

  it('of the lines that are added is that of the file', async () => {
    const project = createProject({ 'package.json': manifests[1]!, 'pnpm-workspace.yaml': workspaces[3]! });
    await project.switch('--write', '--manager', 'npm');
    await project.switch('--write', '--manager', 'pnpm');
    const text = project.read('package.json');
    expect(text).toBe(`\uFEFF${JSON.stringify(JSON.parse(text.slice(1)), null, '\t').replaceAll('\n', '\r\n')}`);
    expect(project.read('pnpm-workspace.yaml')).toContain(
      `    # Why\r\n    typescript-eslint: "${COMPAT}" # pinned\r\n    b: 2\r\n    "@typescript-eslint/parser": "${PARSER}"\r\n`,
    );
  });
});

it('undoes its own edits, and none that were made since', async () => {
  const project = createProject({ 'package.json': APP });
  await project.switch('--write');
  const manifest = project.data();
  manifest.devDependencies['typescript-eslint'] = 'npm:@typeward/compat@^8.1000.1';
  Object.assign(manifest.overrides, { mine: '1', '@typescript-eslint/parser': '8.70.0' });
  project.write({ 'package.json': manifest });
  await project.switch('--undo');
  expect(project.data()).toEqual({ ...APP, overrides: { mine: '1', '@typescript-eslint/parser': '8.70.0' } });
  expect((await project.switch('--undo')).output).toContain('nothing to undo');
});

describe('run again', () => {
  const files = {
    'package.json': { devDependencies: { 'typescript-eslint': '^8', config: '1' } },
    ...installed('typescript-eslint', { name: '@typeward/compat' }),
    ...installed('config', { dependencies: { 'typescript-eslint': '^8' } }),
  };

  it('says that each name resolves to a stand-in', async () => {
    const project = createProject(files);
    await project.switch('--write');
    expect(await project.switch()).toEqual({
      status: 0,
      output: expect.stringContaining('typescript-eslint is @typeward/compat 1.0.0'),
    });
  });

  it('fails for a copy of typescript-eslint below another package', async () => {
    const project = createProject({
      ...files,
      ...installed('config/node_modules/typescript-eslint', { name: 'typescript-eslint' }),
    });
    await project.switch('--write');
    expect(await project.switch()).toEqual({
      status: 1,
      output: expect.stringContaining('is typescript-eslint 1.0.0, for config'),
    });
  });
});

describe('the way past the lockfile of npm', () => {
  const projectWith = (range: string) =>
    createProject({
      'package.json': { workspaces: ['my app'], devDependencies: { other: '1' } },
      'my app/package.json': { devDependencies: { config: range } },
      ...installed('other'),
      ...installed('config', { version: '1.2.3', dependencies: { inner: '1' } }),
      ...installed('inner', { dependencies: { 'typescript-eslint': '^8' } }),
      ...installed('typescript-eslint'),
    });

  it('is to install anew what brings typescript-eslint, in the version that it has', async () => {
    expect((await projectWith('~1.2.0').switch()).output).toContain(
      'anew:\n  npm uninstall "--workspace=my app" config\n  npm install "--workspace=my app" --save-dev "--save-prefix=~" config@1.2.3\n',
    );
  });

  it('puts no range into a command that a shell would expand', async () => {
    const { output } = await projectWith('file:$HOME/config').switch();
    expect(output).toContain('delete it and node_modules');
    expect(output).not.toContain('$HOME');
  });
});

it('names the plugins that load the old compiler API, and gives the set-up with two compilers', async () => {
  const usesCompiler = { peerDependencies: { typescript: '*' } };
  const project = createProject({
    'package.json': {
      devDependencies: { 'typescript-eslint': '8', config: '1', 'eslint-plugin-eager': '1', 'eslint-plugin-lazy': '1' },
    },
    ...installed('config', { dependencies: { 'eslint-plugin-sonarjs': '4' } }),
    ...installed('eslint-plugin-sonarjs'),
    ...installed('eslint-plugin-eager', usesCompiler),
    ...installed('eslint-plugin-lazy', usesCompiler),
    'node_modules/eslint-plugin-eager/lib/rule.js': `const ts = __importStar(require("typescript"));`,
    'node_modules/eslint-plugin-lazy/index.js': `function compiler() {\n  const ts = require('typescript');\n}`,
  });
  const { output } = await project.switch();
  expect(output).toContain(':\n  eslint-plugin-eager\n  eslint-plugin-sonarjs\nTo keep them');
  expect(output).toContain(
    'npm install --save-dev typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7',
  );
});

it('leaves a project that does not use typescript-eslint alone', async () => {
  const project = createProject({ 'package.json': { dependencies: { a: '1' } }, ...installed('a') });
  expect((await project.switch('--write')).output).toContain('nothing to switch');
  expect(project.data()).toEqual({ dependencies: { a: '1' } });
});

describe('changes nothing, and says why,', () => {
  const ROOT = { ...APP, workspaces: ['web'] };

  it.for<[string, Record<string, string | Buffer | object>, RegExp]>([
    ['without a manifest', {}, /no package\.json in or above/],
    [
      'for a broken manifest',
      { 'package.json': ROOT, 'web/package.json': '{"a": 1,}' },
      /web.package\.json cannot be read: .*JSON/,
    ],
    ['for a manifest that is a list', { 'package.json': [] }, /package\.json cannot be read: It holds no object/],
    ['for UTF-16', { 'package.json': Buffer.from('\uFEFF{}', 'utf16le') }, /cannot be read: It is not in UTF-8/],
    [
      'for broken YAML',
      { 'package.json': APP, 'pnpm-workspace.yaml': 'a: [\nb: 1' },
      /pnpm-workspace\.yaml cannot be read: .* line 2/,
    ],
    [
      'for overrides that are a list',
      { 'package.json': { ...APP, overrides: [] } },
      /overrides is not a plain mapping/,
    ],
    ['for two lockfiles', { 'package.json': APP, 'yarn.lock': '', 'bun.lock': '' }, /yarn and bun.*--manager/],
  ])('%s', async ([, files, message]) => {
    const project = createProject(files);
    const before = project.snapshot();
    expect(await project.switch('--write')).toEqual({ status: 2, output: expect.stringMatching(message) });
    expect(project.snapshot()).toEqual(before);
  });

  it.for(['accessSync', 'renameSync'] as const)('if %s fails for the second file', async step => {
    const project = createProject({ 'package.json': ROOT, 'web/package.json': APP });
    const before = project.snapshot();
    const real = fs[step] as (...args: unknown[]) => void;
    vi.spyOn(fs, step).mockImplementation((...args: unknown[]) => {
      if (args.includes(project.path('web/package.json'))) throw new Error('EACCES: permission denied');
      real(...args);
    });
    expect(await project.switch('--write')).toEqual({
      status: 2,
      output: expect.stringMatching(/web.package\.json cannot be written \(EACCES/),
    });
    expect(project.snapshot()).toEqual(before);
  });
});
