import { build, type BuildOptions, type Plugin } from 'esbuild';

/*
 * `module.exports` becomes the default export with the named ones added, so that `import x from`, `import { y } from`
 * and `require` all give the same objects. ESLint refuses two different objects for one plugin.
 */
const MERGE_EXPORTS = `{
  const { default: main = {}, ...named } = module.exports;
  module.exports = Object.defineProperty(Object.assign(main, named), 'default', { value: main });
}`;

/** Packages stay outside a bundle. */
export const BUNDLING = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  // Without the workspace's `paths`, which lead to the sources of the other packages.
  tsconfigRaw: { compilerOptions: { strict: true } },
  logLevel: 'warning',
} satisfies BuildOptions;

/** One CommonJS file, which loads from ESM too and faster than many would. */
export async function bundleCode(entry: string, outfile: string, plugins: Plugin[] = []): Promise<void> {
  const footer: Record<string, string> = entry.endsWith('index.ts') ? { js: MERGE_EXPORTS } : {};
  await build({ ...BUNDLING, entryPoints: [entry], outfile, format: 'cjs', footer, plugins });
}

/** For a second entry of a package, which must give the very objects of its index. */
export const SHARED_INDEX: Plugin = {
  name: 'shared-index',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/index$/ }, () => ({ path: './index.js', external: true }));
  },
};
