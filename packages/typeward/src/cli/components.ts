import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ownParser from '@typeward/parser';
import type { ESLint, Linter } from 'eslint';

const PARSERS = new Map([
  ['.vue', 'vue-eslint-parser'],
  ['.svelte', 'svelte-eslint-parser'],
]);

/** How to parse a kind of component, if the project has installed its parser. */
export async function componentLanguage(extension: string): Promise<Linter.LanguageOptions | undefined> {
  const name = PARSERS.get(extension);
  if (name === undefined) return undefined;
  try {
    const url = pathToFileURL(createRequire(path.resolve('package.json')).resolve(name));
    const loaded = (await import(url.href)) as Linter.Parser & { default?: Linter.Parser };
    return { parser: loaded.default ?? loaded, parserOptions: { parser: ownParser } };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}

/** A preset that also covers each kind of component whose parser is installed. */
export async function withComponents(preset: readonly Linter.Config[]): Promise<Linter.Config[]> {
  const extraFileExtensions: string[] = [];
  const languages: Linter.Config[] = [];
  for (const extension of PARSERS.keys()) {
    const languageOptions = await componentLanguage(extension);
    if (!languageOptions) continue;
    extraFileExtensions.push(extension);
    languages.push({ files: [`**/*${extension}`], languageOptions });
  }
  const patterns = extraFileExtensions.map(extension => `**/*${extension}`);
  // An entry for TypeScript alone turns off checks that the compiler makes, and a component may be in JavaScript.
  const widened = preset.map(entry =>
    entry.files?.includes('**/*.js') ? { ...entry, files: [...entry.files, ...patterns] } : entry,
  );
  return [...widened, { languageOptions: { parserOptions: { extraFileExtensions } } }, ...languages];
}

/** Notes the components that ESLint comes across and that are not ignored, so that none is skipped without a word. */
export class ComponentWatch {
  readonly #files = new Set<string>();

  /** It ignores nothing. ESLint asks it only about what the entries before it have not ignored. */
  readonly config: Linter.Config = {
    ignores: [
      ((file: string): boolean => {
        if (PARSERS.has(path.extname(file))) this.#files.add(file);
        return false;
      }) as unknown as string,
    ],
  };

  /** @param config The project's ESLint config, if that was used. */
  async tellOfSkipped(eslint: ESLint, config: string | undefined): Promise<void> {
    for (const [extension, parser] of PARSERS) {
      const files = [...this.#files].filter(file => file.endsWith(extension));
      const count = (await Promise.all(files.map(file => eslint.isPathIgnored(file)))).filter(Boolean).length;
      if (count === 0) continue;
      const mend =
        config === undefined
          ? `Run \`npm install --save-dev ${parser}\`.`
          : `Give them ${parser} in ${path.relative('.', config)}, or add them to its \`ignores\`.`;
      process.stderr.write(
        `typeward: ${count} ${extension} ${count === 1 ? 'file is' : 'files are'} not linted. ${mend}\n`,
      );
    }
  }
}
