import type { Linter } from 'eslint';
import type { Config } from './flat-config';

export interface ConfigWithExtends extends Config {
  extends?: InfiniteDepthConfigWithExtends[];
}

export type InfiniteDepthConfigWithExtends = ConfigWithExtends | InfiniteDepthConfigWithExtends[];

const isObject = (value: unknown): value is ConfigWithExtends => typeof value === 'object' && value !== null;

/** Whether ESLint takes the entry for a list of files to ignore everywhere. */
function ignoresGlobally(entry: Config): boolean {
  return Object.keys(entry).every(key => key === 'name' || key === 'ignores' || key === 'basePath');
}

/**
 * Flattens configs into a list, and puts what each `extends` before it. Unlike in ESLint's `defineConfig`, the `files` and
 * `ignores` of a config replace those of the configs that it extends.
 */
export function config(...configs: InfiniteDepthConfigWithExtends[]): Linter.Config[] {
  return (configs as unknown[])
    .flat(Infinity)
    .flatMap((entry, index) =>
      isObject(entry) && 'extends' in entry ? expand(entry, index) : [entry],
    ) as Linter.Config[];
}

function expand({ extends: extended, ...own }: ConfigWithExtends, index: number): Config[] {
  const fault = (cause: string): TypeError =>
    new TypeError(
      `tseslint.config(): the config ${own.name === undefined ? `at index ${index}` : JSON.stringify(own.name)} ${cause}`,
    );
  if (extended == null) return [own];
  if (!Array.isArray(extended)) throw fault('has an `extends` that is no list. Put it in brackets.');

  const { name, files, ignores, basePath } = own;
  const bases = (extended as unknown[]).flat(Infinity).map((base): Config => {
    if (!isObject(base))
      throw fault(
        `extends ${typeof base === 'string' ? `the string "${base}"` : String(base)}. Pass the config itself, and check its spelling.`,
      );
    const misplaced = ['extends', 'basePath'].find(key => key in base);
    if (misplaced) throw fault(`extends a config that has \`${misplaced}\`. Move that to the outer config.`);
    const fullName = [name, base.name].filter(Boolean).join('__');
    const scope = ignoresGlobally(base)
      ? {}
      : { ...(files && { files }), ...(ignores && { ignores }), ...(basePath && { basePath }) };
    return { ...base, ...scope, ...(fullName && { name: fullName }) };
  });
  // What is left of the outer config must not become a global ignore.
  return ignoresGlobally(own) ? bases : [...bases, own];
}
