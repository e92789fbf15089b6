import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { readManifest, ROOT, sideEntries } from './workspace';

/** Writes `index.d.ts`: only what the package's exports need, in one file. */
export async function bundleTypes(folder: string, dist: string): Promise<void> {
  const emitted = path.join(dist, 'declarations');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', ROOT];
  const compiler = path.join(ROOT, 'node_modules/@typescript/native/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', folder, ...flags, '--outDir', emitted], { stdio: 'inherit' });

  const bundle = await rollup({
    input: path.join(emitted, path.relative(ROOT, folder), 'src/index.d.ts'),
    external: id => !id.startsWith('.') && !path.isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ compilerOptions: { paths: {} } })],
  });
  const { output } = await bundle.generate({});
  // eslint-disable-next-line typeward/no-require-imports -- It is loaded only when it is needed.
  const values = require(path.join(dist, 'index.js')) as object;
  fs.writeFileSync(path.join(dist, 'index.d.ts'), markTypeExports(output[0].code, values));
  // These import nothing but the index.
  for (const file of sideEntries(readManifest(folder)).map(entry => `${entry}.d.ts`))
    fs.copyFileSync(path.join(emitted, path.relative(ROOT, folder), 'src', file), path.join(dist, file));
  fs.rmSync(emitted, { recursive: true });

  // TypeScript 7 has no types under `typescript`, so not even that peer can be imported.
  const { name, dependencies, peerDependencies } = readManifest(folder);
  const allowed = Object.keys({ ...dependencies, ...peerDependencies }).filter(id => id !== 'typescript');
  const stray = output[0].imports.find(id => !allowed.includes(id));
  if (stray)
    throw new Error(
      `The declarations of ${name} import ${stray}, which its users may not have. Use a structural type.`,
    );
}

/** The bundler drops `type` from a re-export, which then promises a value that is not there. */
function markTypeExports(declarations: string, values: object): string {
  return declarations.replace(/(?<=^export \{ )[\w, ]+(?= \} from)/gm, names =>
    names.replace(/\w+/g, name => (name in values ? name : `type ${name}`)),
  );
}
