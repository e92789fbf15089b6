import { declarationReader, type DeclarationSyntax } from './declaration-syntax';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { TypeSymbol } from './handles';
import { classicMethodQuestions, type MethodQuestions, nativeMethodQuestions } from './method-questions';
import { classicModifierQuestions, type ModifierQuestions, nativeModifierQuestions } from './modifier-questions';
import { classicModuleQuestions, type ModuleQuestions, nativeModuleQuestions } from './module-questions';
import { classicNameQuestions, type NameQuestions, nativeNameQuestions } from './name-questions';
import { referenceQuestions, type ReferenceQuestions } from './reference-questions';

export interface Declaration extends DeclarationSyntax {
  readonly file: string;
  /** `external`: the compiler reached the file through `node_modules`, though a link may have led out of it. */
  readonly source: 'lib' | 'external' | 'project';
}

/** Where a symbol is declared. */
export interface DeclarationQuestions
  extends MethodQuestions, ModifierQuestions, NameQuestions, ModuleQuestions, ReferenceQuestions {
  /** Whether one of the compiler's own lib files declares the symbol. Others may add to it. */
  isBuiltIn(symbol: TypeSymbol): boolean;
  /** On the native engine this fetches each declaring file, so ask cheaper questions first. */
  declarationsOf(symbol: TypeSymbol): readonly Declaration[];
  /** Whether two symbols are one thing: the compiler copies symbols to merge them and to fill type parameters. */
  shareDeclaration(one: TypeSymbol, other: TypeSymbol): boolean;
}

function sourceOf(isLib: boolean | undefined, isExternal: boolean | undefined): Declaration['source'] {
  if (isLib) return 'lib';
  return isExternal ? 'external' : 'project';
}

export function classicDeclarationQuestions(engine: Classic): OnClassic<DeclarationQuestions> {
  const { program, compiler } = engine;
  const read = declarationReader(compiler);
  return {
    ...classicModifierQuestions(engine),
    ...classicMethodQuestions(engine),
    ...classicNameQuestions(engine),
    ...classicModuleQuestions(engine),
    ...(referenceQuestions(compiler) as unknown as OnClassic<ReferenceQuestions>),
    isBuiltIn: symbol =>
      symbol.declarations?.some(at => program.isSourceFileDefaultLibrary(at.getSourceFile())) ?? false,
    declarationsOf: ({ declarations = [] }) =>
      declarations.map(node => {
        const file = node.getSourceFile();
        return {
          ...(read(node) as unknown as OnClassic<DeclarationSyntax>),
          file: file.fileName,
          source: sourceOf(program.isSourceFileDefaultLibrary(file), program.isSourceFileFromExternalLibrary(file)),
        };
      }),
    shareDeclaration: (one, other) => one === other || !!one.declarations?.some(at => other.declarations?.includes(at)),
  };
}

export function nativeDeclarationQuestions(engine: Native): OnNative<DeclarationQuestions> {
  const { program, compiler } = engine;
  const read = declarationReader(compiler);
  return {
    ...nativeModifierQuestions(engine),
    ...nativeMethodQuestions(engine),
    ...nativeNameQuestions(engine),
    ...nativeModuleQuestions(engine),
    ...(referenceQuestions(compiler) as unknown as OnNative<ReferenceQuestions>),
    isBuiltIn: symbol => symbol.declarations.some(at => program.getSourceFileMetadataByPath(at.path)?.isDefaultLibrary),
    declarationsOf: symbol =>
      symbol.declarations.flatMap(handle => {
        const node = handle.resolve();
        if (!node) return [];
        const metadata = program.getSourceFileMetadataByPath(handle.path);
        return {
          ...(read(node) as unknown as OnNative<DeclarationSyntax>),
          file: node.getSourceFile().fileName,
          source: sourceOf(metadata?.isDefaultLibrary, metadata?.isFromExternalLibrary),
        };
      }),
    shareDeclaration: (one, other) =>
      one === other ||
      one.declarations.some(at => other.declarations.some(({ path, index }) => at.path === path && at.index === index)),
  };
}
