import { ENGINES } from '@typeward/testing';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadInstance } from './instances';
import { anyEdit, createTypedProject, type Edit, TYPED_RULES } from './typed-project';

let instance: Awaited<ReturnType<typeof loadInstance>>;
beforeAll(async () => void (instance = await loadInstance()));
afterAll(() => instance.clearCaches());

/** After each edit, a cached run must report what a fresh one does. Gives the rules whose reports each edit changed. */
async function followEdits(engine: string, edits: Edit[]) {
  const { root, config, edit } = createTypedProject();
  async function lint(cache: boolean) {
    const { base, cache: cacheConfig } = instance.configs;
    const overrideConfig = [base, { languageOptions: { parserOptions: { engine } } }, ...config, ...cacheConfig];
    const eslint = new ESLint({
      cwd: root,
      overrideConfigFile: true,
      overrideConfig,
      cache,
      cacheLocation: cache ? '.eslintcache' : 'none',
      stats: true,
    });
    const results = await eslint.lintFiles('rules');
    instance.clearCaches();
    return results;
  }
  const reportsOf = (results: ESLint.LintResult[]) => results.flatMap(({ messages }) => messages);

  let cached = await lint(true);
  const changed: string[][] = [];
  for (const change of edits) {
    const before = reportsOf(cached);
    edit(change);
    cached = await lint(true);
    const fresh = reportsOf(await lint(false));
    expect(reportsOf(cached), JSON.stringify(change)).toEqual(fresh);
    expect(fresh.filter(({ fatal }) => fatal)).toEqual([]);
    const of = (reports: typeof fresh, name: string) =>
      JSON.stringify(reports.filter(({ ruleId }) => ruleId === `typeward/${name}`));
    changed.push(TYPED_RULES.filter(name => of(before, name) !== of(fresh, name)));
  }
  // A result that is made anew has other timings.
  expect(await lint(true), 'a cache that is never hit proves nothing').toMatchObject(
    cached.map(({ stats }) => ({ stats })),
  );
  return changed;
}

describe.for(ENGINES)('each typed rule by itself, on %s', engine => {
  it('sees edits of types, of bodies, of comments, of options, and of what an allow list reads', async () => {
    const [exported, binds, assigns, local, importsKit, tagged, reworded] = await followEdits(engine, [
      { exported: 'Promise<void>' },
      { binds: true },
      { assigns: true },
      { local: 'Promise<void>' },
      { importsKit: false },
      { deprecation: '@deprecated' },
      { deprecation: '@deprecated Use another.' },
      { exported: 'any' },
      { strict: false },
    ]);
    expect(exported).toEqual(expect.arrayContaining(['await-thenable', 'no-misused-promises', 'return-await']));
    for (const rules of [assigns, local, importsKit]) expect(rules).toContain('no-floating-promises');
    for (const rules of [tagged, reworded]) expect(rules).toContain('no-deprecated');
    expect(binds).toContain('unbound-method');
  });

  it('sees random sequences of edits', async () => {
    const property = fc.asyncProperty(fc.array(anyEdit, { minLength: 6, maxLength: 6 }), async edits => {
      await followEdits(engine, edits);
    });
    await fc.assert(property, { seed: 19, numRuns: Number(process.env.TYPEWARD_MODEL_RUNS ?? 1), endOnFailure: true });
  });
});
