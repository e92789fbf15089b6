import { describe, expect, it } from 'vitest';
import { listedDifferences } from './listed-differences';
import { OwnRuleTester } from './own-tester';

const fixing = (selector: string, textOf: (node, sourceCode) => string) => ({
  meta: { fixable: 'code' },
  create: context => ({
    [selector]: node =>
      context.report({
        node,
        message: 'found',
        fix: fixer => fixer.replaceText(node, textOf(node, context.sourceCode)),
      }),
  }),
});

const running =
  (code: string, rule: object, { name = 'made-up', differs, ...traits } = {}) =>
  () =>
    new OwnRuleTester(traits).test(name, rule, { code, differs }, () => undefined);

describe('the harness fails a fix that', () => {
  it('does not compile', () => {
    const rule = fixing('Literal[value=1]', () => "'one'");
    expect(running('export const a: number = 1;', rule)).toThrow('no longer compiles');
  });

  it('breaks only beside parentheses', () => {
    const rule = fixing('TSNonNullExpression', (node, { text }) => text.slice(node.range[0], node.expression.range[1]));
    expect(running('export const a = [1].length!;', rule)).toThrow(/does not parse|Parsing error/);
  });

  it('drops a comment', () => {
    const rule = fixing('TSNonNullExpression', (node, sourceCode) => sourceCode.getText(node.expression));
    expect(running('export const a = [1].length!;', rule)).toThrow('loses the comment');
  });

  it('breaks only without semicolons', () => {
    const rule = fixing('ExpressionStatement > Identifier', () => '[1]');
    expect(running('export const a = true;\na;', rule)).toThrow('no longer compiles');
  });

  it('changes the JavaScript, if the rule is to edit only types', () => {
    const rule = fixing('Literal[value=1]', () => '2');
    expect(running('export const a = 1;', rule)).not.toThrow();
    expect(running('export const a = 1;', rule, { editsOnlyTypes: true })).toThrow('emitted JavaScript');
  });
});

describe('the harness holds a case to the peer', () => {
  const quiet = { create: () => ({}) };
  const name = 'only-throw-error';
  const differs = listedDifferences(name)[0];

  it('unless it names a listed difference', () => {
    expect(running('throw 1;', quiet, { name })).toThrow('only the peer: 1:7 object');
    expect(running('throw 1;', quiet, { name, differs: 'Unheard of' })).toThrow('has no difference');
    expect(running('throw 1;', quiet, { name, differs })).not.toThrow();
  });

  it('and refuses a difference that is none', () => {
    expect(running('throw new Error();', quiet, { name, differs })).toThrow('The peer agrees');
  });
});
