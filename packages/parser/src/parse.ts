import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { createParserServices, type ParserServices, parsingForLint } from '@typeward/parser-services';
import { refuseUtf16 } from './encoding';
import { type Language, parseWithOxc, tooDeep } from './oxc';
import { loadOxc } from './oxc-loading';
import type { ParserOptions } from './parser-options';
import { analyzeScopes } from './scopes';
import type { Program } from './syntax';
import { buildTree } from './tree';

export interface ParseResult {
  ast: Program;
  services: ParserServices;
  scopeManager: object;
  visitorKeys: Readonly<Record<string, readonly string[] | undefined>>;
}

function languagesFor({ filePath = '', ecmaFeatures }: ParserOptions): Language[] {
  if (/\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(filePath)) return ['dts'];
  if (/\.[cm]?ts$/i.test(filePath)) return ['ts'];
  if (/\.tsx$/i.test(filePath)) return ['tsx'];
  // TypeScript parses type annotations in JavaScript too, but reads `f<a>(b)` there as two comparisons.
  if (/\.(?:[cm]?js|jsx)$/i.test(filePath)) return ['jsx', 'tsx'];
  // A component says `lang="tsx"` in a tag that is not part of the text.
  if (/\.(?:vue|svelte)$/i.test(filePath)) return ecmaFeatures?.jsx ? ['tsx', 'ts'] : ['ts', 'tsx'];
  return [ecmaFeatures?.jsx ? 'tsx' : 'ts'];
}

/** ESLint would report what a parser throws once for every file. What it meets in the tree ends the run. */
function endingTheRun(error: unknown): ParseResult {
  const fail = (): never => {
    throw error;
  };
  return { ast: new Proxy({}, { get: fail }), visitorKeys } as ParseResult;
}

/** What ESLint calls. It loads no compiler unless an option names a project, and builds no program. */
export function parseForESLint(code: string, parserOptions?: ParserOptions | null): ParseResult {
  const options = parserOptions ?? {};
  // eslint-disable-next-line typeward/no-unnecessary-type-conversion -- The declared type promises too much.
  const text = String(code);
  refuseUtf16(text);
  try {
    loadOxc();
  } catch (error) {
    if ('eslintScopeManager' in options) return endingTheRun(error);
    throw error;
  }
  const parseText = (): ParseResult => parseWithServices(text, options);
  const { filePath } = options;
  return 'eslintScopeManager' in options && filePath !== undefined
    ? parsingForLint(filePath, text, parseText)
    : parseText();
}

function parseWithServices(text: string, options: ParserOptions): ParseResult {
  const sourceType = options.sourceType === 'module' ? 'module' : 'script';
  try {
    const ast = buildTree(text, parseWithOxc(text, languagesFor(options)), sourceType);
    const filePath = options.filePath ?? (options.ecmaFeatures?.jsx ? 'estree.tsx' : 'estree.ts');
    const { services, namedCompilerOptions } = createParserServices(filePath, text, ast, options);
    return { ast, services, scopeManager: analyzeScopes(ast, options, namedCompilerOptions), visitorKeys };
  } catch (error) {
    // The limit on depth leaves room on Node's default stack, but not on a smaller or a partly used one.
    throw error instanceof RangeError && error.message.includes('call stack') ? tooDeep(text, 0) : error;
  }
}

export function parse(code: string, options?: ParserOptions | null): Program {
  return parseForESLint(code, options).ast;
}
