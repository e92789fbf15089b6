import { ENGINES } from '@typeward/testing';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { anyChange, apply, type Change, CHANGE_NAMES, createChangingProject, LINTED } from './changing-project';
import { loadInstance, reportsOf } from './instances';

type Instance = Awaited<ReturnType<typeof loadInstance>>;
let [editor, fresh]: Instance[] = [];

beforeAll(async () => {
  editor = await loadInstance();
  fresh = await loadInstance();
});
afterEach(() => void vi.restoreAllMocks());
afterAll(() => [editor, fresh].forEach(instance => instance!.clearCaches()));

/** After each change, a long-lived ESLint and a cached run must both report what a fresh, uncached run does. */
async function followChanges(engine: string, changes: Change[], { cached = true } = {}) {
  const folder = createChangingProject();
  const longLived = editor!.createEslint(folder.root, engine);
  const seen = new Set<string>();
  for (const change of [undefined, ...changes]) {
    if (change) apply(folder, change);
    const expected = await fresh!.run(folder.root, engine, LINTED);
    expect(await reportsOf(longLived, LINTED), `long-lived, after ${change?.name}`).toEqual(expected);
    if (cached)
      expect(await fresh!.run(folder.root, engine, LINTED, { cache: true }), `cached, after ${change?.name}`).toEqual(
        expected,
      );
    seen.add(expected.join());
  }
  if (cached) {
    await fresh!.run(folder.root, engine, LINTED, { cache: true });
    expect(fresh!.linted, 'a cache that is never hit proves nothing').toEqual([]);
  }
  return seen.size;
}

describe.for(ENGINES)('on %s', engine => {
  it('sees every kind of change', async () => {
    const changes = CHANGE_NAMES.map((name, index) => ({ name, type: index % 2 ? 'bigint' : 'symbol' }));
    // Most of the changes alter a type, so that the comparison has something to find.
    expect(await followChanges(engine, changes)).toBeGreaterThan(changes.length * 0.7);
  });

  it('sees random sequences of changes', async () => {
    const property = fc.asyncProperty(fc.array(anyChange, { minLength: 6, maxLength: 8 }), async changes => {
      await followChanges(engine, changes);
    });
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.TYPEWARD_MODEL_RUNS ?? 3), endOnFailure: true });
  });

  it.for([
    ['edits', 'edit a dependency', { edited: [] }],
    ['files that were looked for in vain', 'install a package', { structural: undefined }],
  ] as const)('goes stale if %s are not followed, so this test can fail', async ([, name, dropped]) => {
    const { takeChanges } = editor!.DiskView.prototype;
    vi.spyOn(editor!.DiskView.prototype, 'takeChanges').mockImplementation(function (this: unknown, file) {
      return { ...takeChanges.call(this, file), ...(dropped as object) };
    });
    await expect(followChanges(engine, [{ name, type: 'string' }], { cached: false })).rejects.toThrow(
      `long-lived, after ${name}`,
    );
  });
});
