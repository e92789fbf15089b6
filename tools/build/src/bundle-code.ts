import { build } from 'esbuild';

/*
 * `module.exports` becomes the default export with the named ones added, so that `import x from`, `import { y } from`
 * and `require` all give the same objects. ESLint refuses two different objects for one plugin.
 */
const MERGE_EXPORTS = `{
  const { default: main = {}, ...named } = module.exports;
  module.exports = Object.defineProperty(Object.assign(main, named), 'default', { value: main });
}`;

/** One CommonJS file, which loads from ESM too and faster than many would. Packages stay outside it. */
export async function bundleCode(entry: string, outfile: string): Promise<void> {
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    // Without the workspace's `paths`, which lead to the sources of the other packages.
    tsconfigRaw: { compilerOptions: { strict: true } },
    footer: entry.endsWith('index.ts') ? { js: MERGE_EXPORTS } : {},
    logLevel: 'warning',
  });
}
