import Module from 'node:module';
import { TypewardError } from '../errors';
import type { EngineName } from '../settings';

/** A compiler that has been found but not loaded. */
export interface InstalledCompiler {
  readonly engine: EngineName | 'unsupported';
  readonly version: string;
  readonly manifestPath: string;
  /** Loads the package, or a subpath of it such as `/sync`. */
  load(subpath?: string): unknown;
}

/** Jest hands out a subclass, whose `require` cannot load the ES modules of TypeScript 7. */
const { createRequire } =
  [Object.getPrototypeOf(Module) as typeof Module].find(base => 'createRequire' in base) ?? Module;

const found = new Map<string, InstalledCompiler>();

function engineFor(version: string): InstalledCompiler['engine'] {
  const [major = 0, minor = 0] = version.split('.').map(part => parseInt(part));
  // The API took its shape with the first release candidate. 7.1.0 has only builds from before that.
  if (version.startsWith('7.1.0-')) return 'unsupported';
  if (major > 7 || (major === 7 && minor >= 1)) return 'native';
  return major === 6 || (major === 5 && minor >= 4) ? 'classic' : 'unsupported';
}

/** Beside Typeward first, since that is the copy that other plugins load, and otherwise beside the linted file. */
function locate(name: string, lintedFile: string): InstalledCompiler | undefined {
  for (const from of [__filename, lintedFile]) {
    const key = `${name} ${from}`;
    const known = found.get(key);
    if (known) return known;
    const load = createRequire(from);
    let manifestPath: string;
    try {
      manifestPath = load.resolve(`${name}/package.json`);
    } catch {
      continue;
    }
    const { version } = load(manifestPath) as { version: string };
    const compiler: InstalledCompiler = {
      engine: engineFor(version),
      version,
      manifestPath,
      load: (subpath = '') => load(name + subpath) as unknown,
    };
    found.set(key, compiler);
    return compiler;
  }
  return undefined;
}

export function findClassicCompiler(lintedFile: string): InstalledCompiler | undefined {
  const compiler = locate('typescript', lintedFile);
  return compiler?.engine === 'classic' ? compiler : undefined;
}

/** The compiler for a choice of engine, or an error that says what to install. */
export function requireCompiler(choice: EngineName | 'auto', lintedFile: string): InstalledCompiler {
  const main = locate('typescript', lintedFile);
  if (main && (main.engine === choice || (choice === 'auto' && main.engine !== 'unsupported'))) return main;
  const alias = choice === 'classic' ? undefined : locate('@typescript/native', lintedFile);
  if (alias?.engine === 'native') return alias;

  const present = choice === 'native' ? (alias ?? main) : (main ?? alias);
  const situation = present ? `TypeScript ${present.version} is installed` : 'TypeScript is not installed';
  throw new TypewardError(`Cannot get the types of ${lintedFile}: ${situation}. ${ADVICE[choice]}`);
}

/** The engines that can give a file its types. With none, it throws an error that says what to install. */
export function installedEngines(lintedFile: string): EngineName[] {
  requireCompiler('auto', lintedFile);
  const present = ['typescript', '@typescript/native'].map(name => locate(name, lintedFile)?.engine);
  return (['classic', 'native'] as const).filter(engine =>
    engine === 'classic' ? present[0] === engine : present.includes(engine),
  );
}

const ADVICE = {
  auto:
    'Typeward needs TypeScript 5.4 to 6.0, or a release of 7.1 or later: run `npm install --save-dev typescript@latest`, ' +
    'or keep yours and run `npm install --save-dev @typescript/native@npm:typescript@latest`.',
  classic:
    "`engine: 'classic'` needs TypeScript 5.4 to 6.0: run `npm install --save-dev typescript@6`, or remove the option.",
  native:
    "`engine: 'native'` needs TypeScript 7.1 or later: run `npm install --save-dev @typescript/native@npm:typescript@latest`, or remove the option.",
};
