import type * as scopeManager from '@typescript-eslint/scope-manager';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { ParserOptions } from './parser-options';
import type { Program } from './syntax';

interface CompilerOptions {
  readonly lib?: readonly string[];
  readonly target?: number;
  readonly jsx?: number;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
}

const TARGET = { es2015: 2, esNext: 99 };

/** `react-jsx` and `react-jsxdev`, with which the compiler imports the factory itself. */
const AUTOMATIC_JSX: readonly unknown[] = [4, 5];

let analyze: typeof scopeManager.analyze | undefined;

export function analyzeScopes(
  ast: Program,
  options: ParserOptions,
  compilerOptions: CompilerOptions | undefined,
): object {
  // eslint-disable-next-line typeward/no-require-imports -- It is loaded only when it is needed.
  analyze ??= (require('@typescript-eslint/scope-manager') as typeof scopeManager).analyze;
  const rootOf = (factory: string | undefined): string | undefined => factory?.split('.')[0]?.trim();
  const needsNoFactory = AUTOMATIC_JSX.includes(compilerOptions?.jsx) && !asksForClassicJsx(ast);
  const pragma = rootOf(compilerOptions?.jsxFactory) ?? (needsNoFactory ? null : undefined);
  return analyze(ast as unknown as Parameters<typeof analyze>[0], {
    childVisitorKeys: visitorKeys,
    sourceType: ast.sourceType,
    globalReturn: options.ecmaFeatures?.globalReturn,
    lib: (options.lib ?? (compilerOptions && libsOf(compilerOptions))) as scopeManager.AnalyzeOptions['lib'],
    jsxPragma: options.jsxPragma === undefined ? pragma : options.jsxPragma,
    jsxFragmentName:
      options.jsxFragmentName === undefined ? rootOf(compilerOptions?.jsxFragmentFactory) : options.jsxFragmentName,
  });
}

function asksForClassicJsx({ comments }: Program): boolean {
  return comments.some(({ value }) => /@jsxRuntime\s+classic\b/.test(value));
}

function libsOf({ lib, target = 0 }: CompilerOptions): string[] {
  if (lib) return lib.map(file => file.replace(/^lib\.|\.d\.ts$/g, ''));
  if (target < TARGET.es2015) return ['lib'];
  if (target === TARGET.es2015) return ['es6'];
  return [target === TARGET.esNext ? 'esnext.full' : `es${2015 + target - TARGET.es2015}.full`];
}
