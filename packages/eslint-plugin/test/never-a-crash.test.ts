import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES } from '@typeward/testing';
import { ESLint, type Linter, type Rule } from 'eslint';
import { ESLint as ESLint9 } from 'eslint-9';
import type ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { noteIfPanic } from '../../parser-services/src/crashes/checker-faults';
import { configs } from '../src';

const SMALL = { strict: true, lib: ['es2015'], types: [], module: 'preserve', target: 'es2022' };
const FLOATS = 'export {};\nPromise.resolve();';
const FLOATING = ['typeward/no-floating-promises'];

/** Lints the text between two sound files, and gives the rule or the text of each report, by file. */
async function lintBetween(engine: string, text: string, { rule = {}, cache = false, Class = ESLint } = {}) {
  const files = { 'a.ts': `${FLOATS}\n// eslint-disable-next-line\nPromise.resolve();`, 'b.ts': text, 'c.ts': FLOATS };
  const { root } = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, ...files });
  const own: Linter.Config = {
    languageOptions: { parserOptions: { engine } },
    plugins: { other: { rules: { rule: { create: () => ({}), ...rule } } } },
    rules: { 'other/rule': 'error' },
  };
  const overrideConfig = [configs.recommended, own, ...(cache ? configs.cache : [])];
  const eslint = new Class({ cwd: root, overrideConfigFile: true, overrideConfig, cache });
  const results = [];
  for (const file of Object.keys(files)) results.push(...(await eslint.lintFiles(file)));
  const [a, b, c] = results.map(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message));
  expect([a, c]).toEqual([FLOATING, FLOATING]);
  return { reports: b, result: results[1]!, lintAgain: () => eslint.lintFiles('b.ts') };
}

/** A rule of another plugin, whose listener runs for the file in the middle. */
const inB = (listener: (context: Rule.RuleContext, node: Rule.Node) => unknown): Rule.RuleModule => ({
  create: context => (context.filename.endsWith('b.ts') ? { Identifier: node => void listener(context, node) } : {}),
});
const overflow = (): number => overflow() + 1;
const OVERFLOWED = [expect.stringMatching(/^This file was not linted: .*overflowed the stack/)];
const CHAIN = `Promise.resolve()${'.then(() => 1)'.repeat(1200)};`;
const ARRAYS = `${'['.repeat(2400)}${']'.repeat(2400)};`;
const LINKS = Array.from({ length: 4000 }, (_, index) => `const v${index + 1} = () => v${index}();`).toReversed();
/** The classic checker recurses once for each link. */
const INFERRED = `export {}; v4000(); ${LINKS.join('\n')} const v0 = () => 1;`;

describe('a file that is too deep for the classic compiler gets one error', () => {
  it.for([
    ['a chain of calls in a module', `export {}; ${CHAIN}`],
    ['a chain of calls in a script, which every checker would start with', CHAIN],
    ['nested arrays', ARRAYS],
    ['a type that takes too many steps', INFERRED],
  ] as const)('%s', async ([, text]) => {
    expect((await lintBetween('classic', text, { cache: true })).reports).toEqual(OVERFLOWED);
  });

  it('also where other plugins hold the whole program', async () => {
    const rule: Rule.RuleModule = { create: ({ sourceCode }) => (void sourceCode.parserServices.program, {}) };
    expect((await lintBetween('classic', CHAIN, { rule })).reports).toEqual(OVERFLOWED);
  });

  it('even if the rule that asked catches the overflow', async () => {
    const rule = inB(({ sourceCode: { parserServices } }, node) => {
      const checker = (parserServices.program as ts.Program).getTypeChecker();
      try {
        checker.getTypeAtLocation(parserServices.esTreeNodeToTSNodeMap.get(node.parent));
      } catch {
        // As rules do that walk recursive types.
      }
    });
    const text = INFERRED.replace('v4000();', 'export const value = v4000();');
    expect((await lintBetween('classic', text, { rule })).reports).toEqual(OVERFLOWED);
  });
});

describe.for(ENGINES)('on %s', engine => {
  it('gives one report for nested arrays of promises', async () => {
    const text = `export {}; ${ARRAYS.replace('[]', '[Promise.resolve()]')}`;
    expect([FLOATING, OVERFLOWED]).toContainEqual((await lintBetween(engine, text)).reports);
  });

  it.for([
    ['10', ESLint],
    ['9', ESLint9 as unknown as typeof ESLint],
  ] as const)("turns an overflow in another plugin's rule into the file's error, on ESLint %s", async ([, Class]) => {
    const { reports, result } = await lintBetween(engine, FLOATS, { rule: inB(overflow), Class });
    expect(reports).toEqual([expect.stringContaining('the rule other/rule overflowed the stack')]);
    expect(result).toMatchObject({ fatalErrorCount: 1, suppressedMessages: [], messages: [{ line: 2, column: 1 }] });
  });

  it('uses a new checker after an overflow, and the same after the bug of a rule', async () => {
    const checkersAround = async (fail: () => unknown) => {
      const checkers = new Set();
      const create: Rule.RuleModule['create'] = context => {
        checkers.add(getTypeServices(context).checker);
        return inB(fail).create(context);
      };
      const { reports } = await lintBetween(engine, FLOATS, { rule: { create } });
      return [checkers.size, reports];
    };
    expect(await checkersAround(overflow)).toEqual([2, OVERFLOWED]);
    expect(await checkersAround(() => JSON.parse('{'))).toEqual([
      1,
      [expect.stringContaining('the rule other/rule failed with "SyntaxError')],
    ]);
  });

  it('does not cache the error', async () => {
    let isBroken = true;
    const { lintAgain } = await lintBetween(engine, FLOATS, { rule: inB(() => isBroken && overflow()), cache: true });
    isBroken = false;
    expect(await lintAgain()).toMatchObject([{ messages: [{ ruleId: FLOATING[0] }] }]);
  });
});

it.for([
  ['throws in a warm-up', overflow],
  ['panics unseen in a batch', () => noteIfPanic('panic: runtime error')],
] as const)('lints a file again with a new checker if the native one %s', async ([, fail]) => {
  const checkers: unknown[] = [];
  const create: Rule.RuleModule['create'] = context => {
    if (!context.filename.endsWith('b.ts')) return {};
    const types = getTypeServices(context);
    types.warmUp({ Identifier: () => (checkers.push(types.checker), fail()) });
    return { 'Program:exit': () => void checkers.push(types.checker) };
  };
  expect((await lintBetween('native', FLOATS, { rule: { create } })).reports).toEqual(FLOATING);
  expect(checkers.at(-1)).not.toBe(checkers[0]);
});

it('still ends the run for a rule that cannot be loaded', async () => {
  const rule = { create: () => JSON.parse('{') };
  await expect(lintBetween('classic', FLOATS, { rule })).rejects.toThrow(`Error while loading rule 'other/rule'`);
});
