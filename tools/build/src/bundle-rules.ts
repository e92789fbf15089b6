import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build, type Plugin, transform } from 'esbuild';
import { BUNDLING } from './bundle-code';

interface Rule {
  readonly meta: object;
}

/** The name of each rule in the plugin's `src/rules`: a file, or a folder with an index. */
export function ruleNames(rulesFolder: string): string[] {
  const names = fs.readdirSync(rulesFolder).filter(name => name !== 'index.ts' && !name.endsWith('.test.ts'));
  return names.map(name => name.replace(/\.ts$/, '')).sort();
}

/**
 * Writes each rule into a file of its own in `dist/rules`, and what rules share into chunks beside them. Gives the plugin
 * for esbuild that replaces `src/rules/index.ts` with the rules' metadata alone, so that a rule's code loads on first use.
 */
export async function bundleRules(folder: string, dist: string, relink?: (file: string) => void): Promise<Plugin> {
  const source = path.join(folder, 'src/rules');
  const names = ruleNames(source);
  // esbuild splits only ES modules.
  const { outputFiles } = await build({
    ...BUNDLING,
    entryPoints: names.map(name => ({ in: path.join(source, name), out: name })),
    outdir: path.join(dist, 'rules'),
    chunkNames: 'shared-[hash]',
    format: 'esm',
    splitting: true,
    write: false,
  });
  fs.mkdirSync(path.join(dist, 'rules'), { recursive: true });
  for (const { path: file, text } of outputFiles) {
    fs.writeFileSync(
      file,
      `'use strict';\n${(await transform(text, { format: 'cjs', target: BUNDLING.target })).code}`,
    );
    relink?.(file);
  }

  const load = createRequire(path.join(dist, 'rules/'));
  const metadata = names.map(name => {
    const { meta } = (load(`./${name}.js`) as { default: Rule }).default;
    if (!isDeepStrictEqual(meta, JSON.parse(JSON.stringify(meta))))
      throw new Error(`The meta of ${name} is not plain data.`);
    return [name, meta];
  });
  // esbuild would bundle every file that a plain concatenation could name.
  const contents = `
    const metadata = JSON.parse(${JSON.stringify(JSON.stringify(metadata))});
    const load = name => require(['./rules/', name, '.js'].join('')).default;
    export const allRules = Object.fromEntries(metadata.map(([name, meta]) => {
      let rule;
      return [name, { meta, create: context => (rule ??= load(name)).create(context) }];
    }));`;
  return {
    name: 'lazy-rules',
    setup: bundler => bundler.onLoad({ filter: /src[\\/]rules[\\/]index\.ts$/ }, () => ({ contents })),
  };
}
