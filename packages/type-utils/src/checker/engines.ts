import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type ts from 'typescript';
import type { CompilerNode, Signature, Type, TypeSymbol } from './handles';

export interface Classic {
  readonly compiler: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

export interface Native {
  readonly compiler: typeof native & Pick<typeof nativeAst, 'SyntaxKind' | 'NodeFlags'>;
  readonly program: native.Program;
  readonly checker: native.Checker;
}

/** `T` with each opaque handle replaced by the engine's type for it. */
type Revealed<T, Handles extends readonly unknown[]> = T extends Type
  ? Handles[0]
  : T extends TypeSymbol
    ? Handles[1]
    : T extends Signature
      ? Handles[2]
      : T extends CompilerNode
        ? Handles[3]
        : T extends (...parameters: infer Parameters) => infer Result
          ? (...parameters: { [K in keyof Parameters]: Revealed<Parameters[K], Handles> }) => Revealed<Result, Handles>
          : T extends object
            ? { [K in keyof T]: Revealed<T[K], Handles> }
            : T;

export type OnClassic<T> = Revealed<T, [ts.Type, ts.Symbol, ts.Signature, ts.Node]>;
export type OnNative<T> = Revealed<T, [native.Type, native.Symbol, native.Signature, nativeAst.Node]>;
