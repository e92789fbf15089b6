import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';

const TEXT = `
  import { Box, limit, read } from './kit';
  declare const box: Box;
  [box, Box, limit, read];`;

const folder = createFolder({
  'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2015'], types: [], module: 'preserve' } },
  'case.ts': TEXT,
  'kit.ts': `
    export abstract class Box {
      static count = 0;
      private readonly id = '😀';
      constructor(protected size: number) {}
      abstract open(): void;
      get label() { return ''; }
      set label(text) {}
    }
    /**
     * Mail me@example.com, and write \`a @code tag\`.
     * @since 2 @deprecated Use
     *   {@link read}.
     */
    export const limit = 1;
    /** @deprecated */
    export function read(): void;
    export function read(path: string): void;
    export function read() {}`,
});

describe.for(ENGINES)('on %s', engine => {
  /** Runs assertions inside a rule, where the Checker is valid. */
  const inRule = assert => () => {
    expect.hasAssertions();
    const create = context => ({
      ArrayExpression({ elements }) {
        const types = getTypeServices(context);
        const each = ask => Object.fromEntries(elements.map(node => [node.name, ask(node)]));
        assert({ checker: types.checker, type: each(types.typeAt), symbol: each(types.symbolAt) });
      },
    });
    lintText({ file: folder.path('case.ts'), text: TEXT, rule: { create }, parserOptions: { engine } });
  };

  it(
    'names the kind of each declaration',
    inRule(({ checker, type, symbol }) => {
      const kinds = name => checker.declarationKinds(checker.property(type.box, name)).join();
      expect(['id', 'size', 'open', 'label'].map(kinds)).toEqual(['field', 'parameter', 'method', 'getter,setter']);
      expect(checker.declarationKinds(symbol.limit)).toEqual(['import']);
    }),
  );

  it(
    'reads modifiers',
    inRule(({ checker, type }) => {
      const all = ['private', 'protected', 'static', 'abstract', 'readonly'];
      const of = (holder, name) => all.filter(one => checker.hasModifier(checker.property(holder, name), one)).join();
      expect(['id', 'size', 'open'].map(name => of(type.box, name))).toEqual([
        'private,readonly',
        'protected',
        'abstract',
      ]);
      expect(of(type.Box, 'count')).toBe('static');
    }),
  );

  it(
    'reads the tags of declarations and of overloads',
    inRule(({ checker, type, symbol }) => {
      expect(checker.docTagsOf(symbol.limit)).toEqual([[]]);
      expect(checker.docTagsOf(checker.resolveAlias(symbol.limit))).toEqual([
        [
          { name: 'since', text: '2' },
          { name: 'deprecated', text: 'Use {@link read}.' },
        ],
      ]);
      const overloads = checker.callSignatures(type.read);
      expect(overloads.map(one => checker.signatureDocTags(one))).toEqual([[{ name: 'deprecated', text: '' }], []]);
    }),
  );
});
