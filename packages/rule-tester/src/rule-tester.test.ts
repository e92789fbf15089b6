import { createRule } from '@typeward/parser-services';
import { createFolder } from '@typeward/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { RuleTester } from '.';

const engines: string[] = [];

/** Reports each statement that is a number, and replaces it with the text of its option. */
const rule = createRule({
  meta: {
    fixable: 'code',
    hasSuggestions: true,
    messages: { found: 'Found {{type}}.', offer: 'Replace it.' },
    schema: false,
    defaultOptions: [{ fix: '', suggest: '' }],
  },
  warmUp: (_, types) => ({ ExpressionStatement: ({ expression }) => types.typeAt(expression) }),
  create: (context, types) => ({
    ExpressionStatement({ expression: node }) {
      const [{ fix, suggest }] = context.options;
      const type = types.typeAt(node);
      engines.push(types.project.engine);
      if (types.checker.kindOf(type) !== 'number') return;
      context.report({
        node,
        messageId: 'found',
        data: { type: types.checker.printType(type) },
        fix: fix ? fixer => fixer.replaceText(node, fix) : null,
        suggest: suggest ? [{ messageId: 'offer', fix: fixer => fixer.replaceText(node, suggest) }] : [],
      });
    },
  }),
});

const running = (cases, config?) => () => new RuleTester(config).run('numbers', rule, cases);
const invalid = (testCase: object) => running({ valid: [], invalid: [{ code: '1;', errors: 1, ...testCase }] });

const registered = { describe: RuleTester.describe, it: RuleTester.it };
beforeEach(() => {
  Object.assign(registered, { describe: RuleTester.describe, it: RuleTester.it });
  Object.assign(RuleTester, { describe: undefined, it: undefined });
  engines.length = 0;
});
afterEach(() => void Object.assign(RuleTester, registered));

it('runs a case on each installed engine, or on those that are named', () => {
  running([{ name: 'one', code: '/*!found*/1;' }])();
  expect(engines.splice(0)).toEqual(['classic', 'native']);
  running([{ name: 'one', code: '/*!*/1;' }], { engines: ['native'] })();
  expect(engines).toEqual(['native']);
});

describe("ESLint's form", () => {
  it('passes on right expectations', () => {
    expect(running({ valid: ["'a';", { code: 'true;' }], invalid: [] })).not.toThrow();
    expect(invalid({ errors: [{ messageId: 'found', data: { type: '1' }, line: 1, column: 1 }] })).not.toThrow();
    expect(invalid({ options: [{ fix: "'a'" }], output: "'a';" })).not.toThrow();
  });

  it('fails on wrong ones, and names the engine', () => {
    expect(running({ valid: ['1;'], invalid: [] })).toThrow(/On the classic engine: Should have no errors/);
    expect(invalid({ errors: 2 })).toThrow('Should have 2 errors');
    expect(invalid({ errors: [{ messageId: 'found', line: 2 }] })).toThrow();
    expect(invalid({ options: [{ fix: "'a'" }], output: "'b';" })).toThrow('Output is incorrect');
    expect(invalid({ options: [{ fix: "'a'" }] })).toThrow('output');
    expect(running({ valid: [], invalid: [{ code: "'a';" }] })).toThrow('needs `errors`');
  });

  it("uses a project of the tests' own", () => {
    const { root } = createFolder({
      'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } },
      'file.ts': '',
      'globals.ts': 'declare const size: 2;',
    });
    const config = { languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: root } } };
    expect(
      running({ valid: [], invalid: [{ code: 'size;', errors: [{ message: 'Found 2.' }] }] }, config),
    ).not.toThrow();
  });
});

it('fails a marker in the wrong place, or with the wrong message', () => {
  expect(running([{ name: 'one', code: "/*!*/'a'; 1;" }])).toThrow();
  expect(running([{ name: 'one', code: '/*!offer*/1;' }])).toThrow();
  expect(running([{ name: 'one', code: '/*!*/1;', messages: ['Found 2'] }])).toThrow();
});

it('takes more files and compiler options', () => {
  const files = { 'sizes.ts': 'export const sizes = [1];', 'globals.d.ts': 'declare const shared: 1;' };
  const code = "import { sizes } from './sizes.js';\n/*!*/shared;\n/*!*/sizes[0];";
  expect(running([{ name: 'one', code, files }])).not.toThrow();
  expect(running([{ name: 'one', code, files, compilerOptions: { noUncheckedIndexedAccess: true } }])).toThrow();
  expect(running([{ name: 'one', code, files: { '../a.ts': '' } }])).toThrow('outside its folder');
});

it.for(['classic', 'native'])('fails a fix or a suggestion that breaks the build, on %s', engine => {
  const config = { engines: [engine] };
  const fixing = { name: 'one', code: '/*!*/1;', options: [{ fix: 'gone' }], output: 'gone;' };
  expect(running([fixing], config)).toThrow('breaks the build (TS2304');
  expect(running([{ name: 'one', code: '/*!*/1;', options: [{ suggest: 'gone' }] }], config)).toThrow(
    'breaks the build',
  );
  expect(running([{ name: 'one', code: '/*!*/1; gone;', options: [{ suggest: "'a'" }] }], config)).not.toThrow();
});
