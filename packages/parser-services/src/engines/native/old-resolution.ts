/*
 * TypeScript 7 ignores `baseUrl` and `moduleResolution: node`, which would turn imports that rely on them into `any`. So
 * both are said again with options that it has.
 */
import type * as native from '@typescript/native/sync';
import type { DiskView } from '../../disk/disk-view';
import { absolute, childOf, parentOf } from '../../paths';
import type { CompilerOptions } from '../engine';

/** The value of `moduleResolution: node` in every compiler. */
const NODE_10 = 2;

interface ResolutionOptions {
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  readonly moduleResolution?: number;
}

/** As they are written in a tsconfig. */
function replacementsFor({ baseUrl, paths, moduleResolution }: ResolutionOptions): object | undefined {
  if (!baseUrl && moduleResolution !== NODE_10) return undefined;
  const anchored = (base: string): [string, string[]][] =>
    Object.entries({ '*': ['*'], ...paths }).map(([pattern, targets]) => [
      pattern,
      targets.map(target => absolute(base, target)),
    ]);
  return {
    ...(baseUrl && { paths: Object.fromEntries(anchored(baseUrl)) }),
    ...(moduleResolution === NODE_10 && {
      moduleResolution: 'bundler',
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
  };
}

function optionsOf(api: native.API, config: object, configDirectory: string): CompilerOptions {
  return { ...api.parseJsonConfigFileContent({ ...config, files: [], include: [] }, { configDirectory }).options };
}

/** The `compilerOptions` that a config which extends this one needs. */
export function replacementsIn(api: native.API, file: string): object | undefined {
  return replacementsFor(optionsOf(api, { extends: file }, parentOf(file)));
}

export function withOldResolution(api: native.API, options: CompilerOptions): CompilerOptions {
  const compilerOptions = replacementsFor(options);
  if (!compilerOptions) return options;
  const { baseUrl, ...rest } = options as ResolutionOptions;
  const { paths, moduleResolution, resolvePackageJsonExports, resolvePackageJsonImports } = {
    ...rest,
    ...optionsOf(api, { compilerOptions }, baseUrl ?? '/'),
  } as CompilerOptions;
  const resolution = { moduleResolution, resolvePackageJsonExports, resolvePackageJsonImports };
  return { ...rest, ...resolution, ...(baseUrl && { paths, pathsBasePath: baseUrl }) };
}

export function configAt(reference: string): string {
  return reference.endsWith('.json') ? reference : childOf(reference, 'tsconfig.json');
}

export interface References {
  readonly configs: readonly string[];
  /** The texts of configs that are not on the disk. */
  readonly standIns: ReadonlyMap<string, string>;
}

/**
 * The compiler reads a referenced config by itself. If any needs replacements, each gets a stand-in that extends it: a
 * changed text under the same name would also change the configs that extend that one.
 */
export function referencesWithOldResolution(api: native.API, configs: readonly string[], disk: DiskView): References {
  const standInFor = (file: string): string => `${file}.typeward.json`;
  const standIns = new Map<string, string>();
  const files = new Set(configs);
  let isNeeded = false;
  for (const file of files) {
    if (!disk.fileExists(file)) continue;
    const { config } = api.parseConfigFileTextToJson(file, disk.readFile(file) ?? '');
    const { references } = (config ?? {}) as { references?: unknown };
    const next = (Array.isArray(references) ? (references as ({ path?: unknown } | null)[]) : []).flatMap(entry =>
      typeof entry?.path === 'string' ? configAt(absolute(parentOf(file), entry.path)) : [],
    );
    for (const other of next) files.add(other);
    const compilerOptions = replacementsIn(api, file);
    isNeeded ||= compilerOptions !== undefined;
    const standIn = { extends: file, compilerOptions, references: next.map(other => ({ path: standInFor(other) })) };
    standIns.set(standInFor(file), JSON.stringify(standIn));
  }
  return isNeeded ? { configs: configs.map(standInFor), standIns } : { configs, standIns: new Map() };
}
