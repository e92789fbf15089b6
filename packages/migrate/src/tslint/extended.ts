import { createRequire } from 'node:module';
import path from 'node:path';
import { MigrationError } from '../errors';
import { type Json, readConfigFile } from './config-file';
import presets from './presets.json';

export interface ConfigSource {
  /** An absolute path, or the name of a preset that is built in here. */
  readonly file: string;
  readonly config: Json;
}

/** The config that an `extends` names. The project's own copy of a preset comes first, since versions differ. */
export function readExtended(name: string, from: string): ConfigSource {
  const builtIn = Object.hasOwn(presets, name) && { file: name, config: presets[name as keyof typeof presets] };
  const isPreset = name.startsWith('tslint:');
  const requests = isPreset ? [`tslint/lib/configs/${name.slice('tslint:'.length)}`] : [name, `./${name}`];
  const file = requests.map(request => tryResolve(request, from)).find(found => found !== undefined);
  if (file) {
    try {
      const config = readConfigFile(file);
      // A preset is a module, and exports more than its settings.
      const { extends: bases, rules, jsRules, defaultSeverity } = config;
      return { file, config: builtIn ? { extends: bases, rules, jsRules, defaultSeverity } : config };
    } catch (error) {
      // `tslint:all` loads every rule, which fails beside a TypeScript that is too new for TSLint.
      if (!builtIn) throw error;
    }
  }
  if (builtIn) return builtIn;
  const wayOut = isPreset
    ? 'Use tslint:recommended, tslint:latest or tslint:all.'
    : 'Install the package that has it, or mend the path.';
  throw new MigrationError(`${from} extends ${JSON.stringify(name)}, which cannot be found. ${wayOut}`);
}

function tryResolve(request: string, from: string): string | undefined {
  try {
    const found = path.isAbsolute(from) ? createRequire(from).resolve(request) : undefined;
    return found !== undefined && path.isAbsolute(found) ? found : undefined;
  } catch {
    return undefined;
  }
}
