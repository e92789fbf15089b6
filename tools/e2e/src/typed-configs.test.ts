import { run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { install } from './consumer';

const GOOD = `import { defineConfig } from 'eslint/config';
import typeward, { type ConfigName, type RuleName, type RulesConfig } from 'typeward';
import plugin from '@typeward/eslint-plugin';
import parser from '@typeward/parser';
import { getTypeServices } from '@typeward/parser-services';
import { isPromise, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { Rule } from 'eslint';

const name: RuleName = 'return-await';
const preset: ConfigName = 'strict';
const safe: TypeOrValueSpecifier[] = ['Safe', { from: 'package', name: ['test', 'it'], package: 'node:test' }];
const rules: RulesConfig = {
  'typeward/await-thenable': 'warn',
  'typeward/return-await': ['error', 'always'],
  'typeward/no-floating-promises': [2, { ignoreVoid: false, allowForKnownSafeCalls: safe }],
  'typeward/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
  'typeward/naming-convention': ['error', { selector: 'variable', format: ['camelCase'] }, { selector: ['class'], format: null }],
};
export const own: Rule.RuleModule = {
  create(context) {
    const types = getTypeServices(context);
    return { CallExpression: node => void isPromise(types.checker, types.typeAt(node)) };
  },
};
export default typeward.adopt(
  defineConfig(
    typeward.configs[preset],
    typeward.configs.cache,
    ...typeward.configs.recommended,
    { extends: [plugin.configs.all], plugins: { typeward: typeward.plugin, plugin }, rules },
    { languageOptions: { parser: typeward.parser }, plugins: { one: { rules: { rule: plugin.rules[name] } } } },
    { languageOptions: { parser } },
  ),
);
`;

/** Each is one line with one error. */
const BAD = [
  `typeward.configs.recomended;`,
  `typeward.plugin.rules['no-floating-promise'];`,
  `({ 'typeward/no-floating-promise': 'error' }) satisfies RulesConfig;`,
  `({ 'typeward/await-thenable': 'eror' }) satisfies RulesConfig;`,
  `({ 'typeward/no-floating-promises': ['error', { ignoreVod: true }] }) satisfies RulesConfig;`,
  `({ 'typeward/no-floating-promises': ['error', { ignoreVoid: 'yes' }] }) satisfies RulesConfig;`,
  `({ 'typeward/no-misused-promises': ['error', { checksVoidReturn: { argument: true } }] }) satisfies RulesConfig;`,
  `({ 'typeward/return-await': ['error', 'sometimes'] }) satisfies RulesConfig;`,
  `({ 'typeward/only-throw-error': ['error', { allow: [{ from: 'package', name: 'Redirect' }] }] }) satisfies RulesConfig;`,
  `({ 'typeward/naming-convention': ['error', { selector: 'variable', format: ['camelcase'] }] }) satisfies RulesConfig;`,
];

it.for(['5.9.3', '6.0.3', '7.1.2'])('TypeScript %s accepts good configs, and refuses each bad line', typescript => {
  const packages = [
    'typeward',
    '@typeward/eslint-plugin',
    '@typeward/parser',
    '@typeward/parser-services',
    '@typeward/type-utils',
    '@typeward/migrate',
  ];
  const project = install({
    manager: 'pnpm',
    dependencies: { ...Object.fromEntries(packages.map(name => [name, '*'])), typescript, eslint: '10.17.0' },
  });
  project.write({
    'good.mts': GOOD,
    'good.cts': GOOD,
    'migrate.mts': `export * from '@typeward/migrate';`,
    'bad.mts': [...BAD, `import typeward, { type RulesConfig } from 'typeward';`].join('\n'),
  });
  for (const module of ['nodenext', 'preserve']) {
    project.write({
      'tsconfig.json': {
        compilerOptions: { strict: true, noEmit: true, module, target: 'es2022', lib: ['es2022'], types: [] },
      },
    });
    const { output } = run(project.root, [process.execPath, 'node_modules/typescript/bin/tsc', '--pretty', 'false']);
    const places = Array.from(output.matchAll(/^(\S+)\((\d+),\d+\): error/gm), ([, file, line]) => `${file}:${line}`);
    expect(places, output).toEqual(BAD.map((_, index) => `bad.mts:${index + 1}`));
  }
});
