/*
 * A Vue or Svelte component is in a program as the text of its scripts. TypeScript 7 goes by a file's extension, so there
 * `App.vue` is called `App.vue.typeward.ts`, a name that no import leads to.
 */

export type ScriptLanguage = 'ts' | 'tsx' | 'js';

/** The text that stands for a component in one program, in place of its saved scripts. */
export interface ComponentScript {
  readonly file: string;
  readonly text: string;
}

const LANGUAGES: readonly ScriptLanguage[] = ['ts', 'tsx', 'js'];
const SCRIPT_NAME = /(?<=\.(?:vue|svelte))\.typeward\.(?:tsx?|js)$/;
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>])*?)(?:\/>|>([^]*?)<\/script\s*>)/g;
const ENDING = '\nexport {}; // ';

export const isComponent = (path: string): boolean => /\.(?:vue|svelte)$/.test(path);

export const isRuneModule = (path: string): boolean => /\.svelte\.[jt]s$/.test(path);

export const scriptName = (component: string, language: ScriptLanguage): string => `${component}.typeward.${language}`;

/** All that a file may be called in a program. */
export function namesOf(file: string): string[] {
  return isComponent(file) ? [file, ...LANGUAGES.map(language => scriptName(file, language))] : [file];
}

/** The component behind the name of its scripts. Any other path stays as it is. */
export function pathOnDisk(path: string): string {
  return path.includes('.typeward.') ? path.replace(SCRIPT_NAME, '') : path;
}

/** Code as the compiler gets it: a module even if it imports nothing, with its language at the end. */
export function asScript(code: string, language: ScriptLanguage): string {
  return code + ENDING + language;
}

export function languageOf(script: string): ScriptLanguage {
  return LANGUAGES.find(language => script.endsWith(ENDING + language)) ?? 'ts';
}

function partsOf(source: string): { bodies: string[]; langs: string[]; rest: string } {
  const bodies: string[] = [];
  const langs: string[] = [];
  const rest = source.replace(COMMENT_OR_SCRIPT, (_, attributes: string | undefined, body: string | undefined) => {
    if (attributes === undefined) return '';
    bodies.push(body ?? '');
    langs.push(/\slang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? 'js');
    return attributes;
  });
  return { bodies, langs, rest };
}

/**
 * The outer parser does not pass `lang` on, so it is read from the saved component. Svelte's parser would compile
 * JavaScript again by itself if it were not given as such. In Vue, only JSDoc makes it worth being misled by a `lang`
 * that is not saved yet.
 */
export function languageFor(path: string, source: string | undefined, code: string, hasJsx: boolean): ScriptLanguage {
  const isPlain = source !== undefined && !partsOf(source).langs.some(lang => /^(?:tsx?|typescript)$/.test(lang));
  if (isPlain && (path.endsWith('.svelte') || code.includes('/**'))) return 'js';
  return hasJsx ? 'tsx' : 'ts';
}

/** The scripts of a saved component. They import all that the outer parser's text can, which the cache relies on. */
export function savedScript(path: string, source: string): string {
  const { bodies, langs, rest } = partsOf(source);
  const imports = Array.from(rest.matchAll(/\bimport\s*\(\s*(["'`])([^"'`\n]+)\1/g), match => match[2]);
  if (path.endsWith('.svelte')) imports.push('svelte', 'svelte/elements');
  const code = [...bodies, ...imports.map(name => `import(${JSON.stringify(name)})`)].join('\n;\n');
  const hasJsx = langs.some(lang => lang.endsWith('x'));
  return asScript(code, languageFor(path, source, code, hasJsx));
}
