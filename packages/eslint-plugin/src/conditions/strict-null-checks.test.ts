import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import rule from '../rules/no-unnecessary-boolean-literal-compare';

const text = 'export {};';

describe.each(ENGINES)('a rule that needs strictNullChecks on %s', engine => {
  function reports(flags, options = {}) {
    const compilerOptions = { lib: ['es5'], types: [], ...flags };
    const file = createFolder({ 'tsconfig.json': { compilerOptions }, 'case.ts': text }).path('case.ts');
    const { messages } = lintText({ file, text, rule, options: [options], parserOptions: { engine } });
    return messages.map(({ line, messageId }) => `${line} ${messageId}`);
  }

  it('reports on line 0 that the flag is off, even under `strict`', () => {
    expect(reports({ strict: true, strictNullChecks: false })).toEqual(['0 noStrictNullCheck']);
  });

  it('knows that the flag is on by default from TypeScript 6', () => {
    expect(reports({})).toEqual([]);
  });

  it('stays quiet if the option says so', () => {
    expect(reports({ strict: false }, { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true })).toEqual([]);
  });
});
