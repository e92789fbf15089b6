import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { TypeSymbol } from './handles';

/** Where a symbol is declared. */
export interface DeclarationQuestions {
  /** Whether one of the compiler's own lib files declares the symbol. Others may add to it. */
  isBuiltIn(symbol: TypeSymbol): boolean;
}

export function classicDeclarationQuestions({ program }: Classic): OnClassic<DeclarationQuestions> {
  return {
    isBuiltIn: symbol =>
      symbol.declarations?.some(at => program.isSourceFileDefaultLibrary(at.getSourceFile())) ?? false,
  };
}

export function nativeDeclarationQuestions({ program }: Native): OnNative<DeclarationQuestions> {
  return {
    isBuiltIn: symbol => symbol.declarations.some(at => program.getSourceFileMetadataByPath(at.path)?.isDefaultLibrary),
  };
}
