import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plugin } from 'typescript-eslint';
import { compileSpecifiers, SpecifierError, typeOrValueSpecifiersSchema, validateSpecifiers } from '..';

describe('validateSpecifiers', () => {
  it.for([
    [{ from: 'node:test', name: 'it' }, "Write { from: 'package', name: 'it', package: 'node:test' }."],
    [{ from: './a.ts', name: 'it' }, "Write { from: 'file', name: 'it', path: './a.ts' }."],
    [{ from: 'Lib', name: 'Date' }, "Write { from: 'lib', name: 'Date' }."],
    [{ name: 'it', package: 'x' }, "`from` is missing; it must be 'file', 'lib' or 'package'. Write { from: 'package'"],
    [{ from: 'package', name: 'it', source: 'x' }, 'takes no `source`. Rename it to `package`.'],
    [{ from: 'file', name: 'it', source: 'x' }, 'takes no `source`. Rename it to `path`.'],
    [{ from: 'lib', name: 'it', package: 'x' }, "Remove it, or write from: 'package'."],
    [{ from: 'package', name: 'it' }, '`package` is missing. Add it as you import it'],
    [{ from: 'package', name: 'it', package: ['x'] }, '`package` must be one string.'],
    [{ from: 'lib', name: [] }, '`name` is an empty list.'],
    [{ from: 'lib', name: ['a', 'a'] }, 'lists a name twice'],
    [{ from: 'lib', name: /^a/ }, "Write '/^a/'."],
    [{ from: 'lib', name: ['a', '/(/'] }, "'/(/' is a broken pattern (Unterminated group)"],
    ['/[/', 'is a broken pattern'],
    [null, 'an entry is a name or an object'],
  ])('says how to mend %j', ([entry, mend]) => {
    expect(validateSpecifiers(['fine', entry], 'allow')).toEqual([expect.stringContaining(mend)]);
    expect(() => compileSpecifiers(['fine', entry], 'allow')).toThrow(/^allow\[1\], /);
  });

  it('refuses what is not a list', () => {
    expect(() => compileSpecifiers('Date')).toThrow(new SpecifierError(["specifiers must be a list. Write ['Date']."]));
  });

  it("accepts the same entries as our schema and typescript-eslint's", () => {
    const ours = new Ajv().compile(typeOrValueSpecifiersSchema);
    const theirs = new Ajv().compile(plugin.rules['only-throw-error'].meta.schema[0].properties.allow);
    const text = fc.constantFrom('', 'a', 'a.b', '/a', '/a/', '*', '.');
    const value = fc.oneof(
      { arbitrary: text, weight: 4 },
      fc.array(text, { maxLength: 2 }),
      fc.constantFrom(1, null, [1]),
    );
    const rare = fc.oneof(
      { arbitrary: fc.constant({}), weight: 2 },
      fc.dictionary(fc.constantFrom('path', 'package', 'source'), value),
    );
    const entry = fc
      .tuple(
        fc.record({ from: fc.constantFrom('file', 'lib', 'package', 'x'), name: value }, { requiredKeys: [] }),
        rare,
      )
      .map(([main, more]) => ({ ...main, ...more }));
    fc.assert(
      fc.property(fc.oneof({ arbitrary: entry, weight: 9 }, value), candidate => {
        const isValid = validateSpecifiers([candidate]).length === 0;
        expect([ours([candidate]), theirs([candidate])]).toEqual([isValid, isValid]);
      }),
      { seed: 3, numRuns: 2000 },
    );
  });
});
