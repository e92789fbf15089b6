import type { Classic, Native } from './engines';

/** These follow `strict` unless they are set themselves. */
const STRICT_FLAGS = [
  'noImplicitAny',
  'noImplicitThis',
  'strictBindCallApply',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'useUnknownInCatchVariables',
] as const;

export type CompilerFlag =
  | (typeof STRICT_FLAGS)[number]
  | 'emitDecoratorMetadata'
  | 'erasableSyntaxOnly'
  | 'exactOptionalPropertyTypes'
  | 'experimentalDecorators'
  | 'isolatedDeclarations'
  | 'isolatedModules'
  | 'noImplicitOverride'
  | 'noImplicitReturns'
  | 'noPropertyAccessFromIndexSignature'
  | 'noUncheckedIndexedAccess'
  | 'noUnusedLocals'
  | 'noUnusedParameters'
  | 'verbatimModuleSyntax';

/** How strictly the project is checked. */
export interface FlagQuestions {
  /** Whether a flag of tsconfig.json is in force: set, implied by another, or on by default in this compiler. */
  hasFlag(flag: CompilerFlag): boolean;
}

type Flags = Readonly<Partial<Record<CompilerFlag | 'strict', boolean | undefined>>>;

function isOn(options: Flags, flag: CompilerFlag, isStrictByDefault: boolean): boolean {
  if (flag === 'isolatedModules' && options.verbatimModuleSyntax) return true;
  return options[flag] ?? (STRICT_FLAGS.some(name => name === flag) && (options.strict ?? isStrictByDefault));
}

export function classicFlagQuestions({ program, compiler }: Classic): FlagQuestions {
  const isStrictByDefault = parseInt(compiler.version) >= 6;
  return { hasFlag: flag => isOn(program.getCompilerOptions(), flag, isStrictByDefault) };
}

export function nativeFlagQuestions({ program }: Native): FlagQuestions {
  return { hasFlag: flag => isOn(program.getCompilerOptions(), flag, true) };
}
