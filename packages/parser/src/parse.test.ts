import { createFolder } from '@typeward/testing';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { differencesFromPeer, PARSERS, parses, readSamples } from '../test/samples';
import parser from '.';

const samples = readSamples('syntax.txt');

function lint(code: string, rules: Linter.RulesRecord, file = 'a.ts') {
  const config = { files: ['**/*.*'], languageOptions: { parser }, rules };
  return new Linter().verify(code, config, file);
}

describe('tree, tokens, comments, scopes and node maps', () => {
  it.for(samples)('equal the peer’s for $line', ({ code, filePath }) => {
    expect(differencesFromPeer(code, filePath)).toEqual([]);
  });

  it.for(['\r\n', '\r', '\u2028', '\u2029'])('equal the peer’s with the line end %j', end => {
    const code = `// a${end}let a = '😀';${end}/* b${end} */ class B {${end}  c = 1${end}}${end}`;
    expect(differencesFromPeer(code, '/no/such/a.ts')).toEqual([]);
  });

  it('equal the peer’s when spaces and comments are put between any two tokens', () => {
    const gap = fc.constantFrom(
      '',
      '',
      ' ',
      '\t',
      '\u00a0',
      '\ufeff',
      '/**/',
      '/* > "` 😀 */',
      '\n',
      '\r\n',
      '// </\n',
    );
    const respaced = fc.constantFrom(...samples).chain(({ code, filePath }) => {
      const { tokens } = parser.parse(code, { filePath });
      const gaps = fc.array(fc.tuple(fc.nat(Math.max(0, tokens.length - 1)), gap), { maxLength: 12, size: 'max' });
      return gaps.map(list => {
        const places = list.map(([index, text]) => [tokens[index]?.range[0] ?? 0, text] as const);
        const inserted = places
          .sort(([a], [b]) => b - a)
          .reduce((all, [at, text]) => all.slice(0, at) + text + all.slice(at), code);
        return { code: inserted, filePath };
      });
    });
    fc.assert(
      fc.property(respaced, ({ code, filePath }) => {
        fc.pre(parses('peer', code, filePath) && parses('ours', code, filePath));
        const tokensOf = (name: keyof typeof PARSERS) => PARSERS[name](code, { filePath }).ast.tokens;
        expect(tokensOf('ours')).toEqual(tokensOf('peer'));
      }),
      { seed: 5, numRuns: 600 },
    );
  });

  it('has the peer’s tokens for random runs of operators', () => {
    const operand = fc.constantFrom(
      'a',
      '1',
      '.5',
      '1.',
      '/=/',
      '`${a}`',
      'a<b>(c)',
      '(a as A<B<C>>)',
      'a?.[1]',
      'a!',
      '++a',
    );
    const operator = fc.constantFrom(...'< > << >> >>> <= >= / * ** + - == !== & && || , ?1: ?.5:'.split(' '));
    const expression = fc.tuple(operand, fc.array(fc.tuple(operator, operand), { maxLength: 5 }));
    fc.assert(
      fc.property(expression, parts => {
        const code = parts.flat(2).join('');
        fc.pre(parses('peer', code, 'a.ts'));
        expect(parser.parse(code).tokens).toEqual(PARSERS.peer(code).ast.tokens);
      }),
      { seed: 7, numRuns: 600 },
    );
  });

  it.for([
    { lib: ['dom', 'es5'] },
    { jsxPragma: 'h', jsxFragmentName: 'F' },
    { jsxPragma: null },
    { sourceType: 'script', ecmaFeatures: { globalReturn: true } },
  ])('follow the option %j', options => {
    expect(differencesFromPeer('import { h, F, React } from "x"; <>{Map}{window}</>', '/no/a.tsx', options)).toEqual(
      [],
    );
  });

  it.for([
    {},
    { target: 'es2017' },
    { lib: ['es2015', 'dom'] },
    { jsx: 'react', jsxFactory: 'h.make', jsxFragmentFactory: 'F' },
  ])('follow a named tsconfig with %j', compilerOptions => {
    const code = 'import { h, F, React } from "x"; <>{Map}{window}</>';
    const folder = createFolder({ 'tsconfig.json': { compilerOptions }, 'a.tsx': code });
    const options = { project: folder.path('tsconfig.json'), disallowAutomaticSingleRunInference: true };
    expect(differencesFromPeer(code, folder.path('a.tsx'), options)).toEqual([]);
  });
});

describe('code that does not compile', () => {
  it('is linted or refused as by the peer, but for the listed cases', () => {
    const listed = new Set(readSamples('odd-code-exceptions.txt').map(({ line }) => line));
    const differing = readSamples('odd-code.txt').filter(
      ({ code, filePath }) => parses('ours', code, filePath) !== parses('peer', code, filePath),
    );
    expect(new Set(differing.map(({ line }) => line))).toEqual(listed);
  });

  it('gets ESLint’s usual message at the place of a syntax error', () => {
    expect(lint('const é = "😀";\nlet b = ;', {})).toMatchObject([
      { fatal: true, line: 2, column: 8, message: expect.stringMatching(/^Parsing error: /) as string },
    ]);
  });
});

it.for(['ts', 'tsx', 'mts', 'cts', 'd.ts', 'js', 'jsx'])('runs core rules and disable comments on .%s', extension => {
  const code = 'var a;\n// eslint-disable-next-line no-var\nvar b;';
  expect(lint(code, { 'no-var': 'error' }, `a.${extension}`)).toMatchObject([{ ruleId: 'no-var', line: 1 }]);
});

describe('limits', () => {
  const nestings: Record<string, (count: number) => string> = {
    brackets: count => '['.repeat(count) + ']'.repeat(count),
    'brackets with closers in strings': count => `${'[")]",'.repeat(count)}1${']'.repeat(count)}`,
    'prefix operators': count => `${'!'.repeat(count)}a`,
    sums: count => `"é"${'+a'.repeat(count)}`,
    calls: count => `a${'.b()'.repeat(count)}`,
    arrows: count => `${'x=>'.repeat(count)}1`,
    'else if': count => `${'if (a) b;\nelse '.repeat(count)}c`,
    templates: count => `${'`${'.repeat(count)}1${'}`'.repeat(count)}`,
    'type arguments': count => `type A = ${'A<B, '.repeat(count)}1${'>'.repeat(count)}`,
    JSX: count => '<a>;'.repeat(count) + '</a>'.repeat(count),
  };

  it.for(Object.entries(nestings))('pass hundreds of nested %s, and refuse 100,000', ([name, nest]) => {
    const file = name === 'JSX' ? 'a.tsx' : 'a.ts';
    expect(lint(nest(900), {}, file)).toEqual([]);
    expect(lint(nest(100_000), {}, file)).toMatchObject([
      { fatal: true, message: expect.stringContaining('2,500 levels') as string },
    ]);
  });

  it('do not count brackets in strings, comments, templates or regular expressions', () => {
    const many = '['.repeat(30_000);
    expect(lint(`'${many}'; /* ${many} */ \`${many}\`; /[${many}]/; // ${many}`, {})).toEqual([]);
  });

  it('refuse a file that is too large', () => {
    expect(lint(' '.repeat(20_000_001), {})[0]?.message).toContain('20,000,000 characters');
    expect(lint(';'.repeat(5_000_001), {})[0]?.message).toContain('5,000,000 tokens');
  });
});
