import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { CompilerNode, Signature, Type, TypeSymbol } from './handles';
import { remembered } from './remembered';

/** What a place in the code is. Rules ask these through `getTypeServices`, which takes ESTree nodes. */
export interface NodeQuestions {
  /** The type of an expression after narrowing, of a declaration, or that a type node stands for. */
  typeAt(node: CompilerNode): Type;
  /** The symbol that a name declares or refers to. An import stays an alias: see `resolveAlias`. */
  symbolAt(node: CompilerNode): TypeSymbol | undefined;
  /** The type that the surrounding code expects of an expression. */
  contextualType(expression: CompilerNode): Type | undefined;
  /** The overload that a call, `new`, tagged template or JSX element uses, with its type arguments filled in. */
  resolvedSignature(call: CompilerNode): Signature | undefined;
  /** The signature that one function-like node declares, whatever overloads it has. */
  declaredSignature(declaration: CompilerNode): Signature | undefined;
  /** What a class implements, by its `implements` clause or, in JavaScript, by `@implements` tags. */
  implementedTypes(declaration: CompilerNode): readonly Type[];
}

export function classicNodeQuestions({ checker, compiler }: Classic): OnClassic<NodeQuestions> {
  return {
    typeAt: remembered((node: ts.Node) => {
      // The compiler throws on a whole module, which is all that is found for code that it could not parse.
      const module = compiler.isSourceFile(node) ? checker.getSymbolAtLocation(node) : undefined;
      return module ? checker.getTypeOfSymbol(module) : checker.getTypeAtLocation(node);
    }),
    symbolAt: remembered((node: ts.Node) => checker.getSymbolAtLocation(node)),
    contextualType: node => checker.getContextualType(node as ts.Expression),
    resolvedSignature: call => checker.getResolvedSignature(call as ts.CallLikeExpression),
    declaredSignature: node => (compiler.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined),
    implementedTypes(node) {
      const { heritageClauses = [] } = node as ts.ClassLikeDeclaration;
      const written = heritageClauses.filter(({ token }) => token === compiler.SyntaxKind.ImplementsKeyword);
      const tags = node.flags & compiler.NodeFlags.JavaScriptFile ? compiler.getJSDocImplementsTags(node) : [];
      const types = [...written.flatMap(clause => clause.types), ...tags.map(tag => tag.class)];
      return types.map(type => checker.getTypeFromTypeNode(type));
    },
  };
}

export function nativeNodeQuestions({ checker, compiler }: Native): OnNative<NodeQuestions> {
  return {
    typeAt: node => checker.getTypeAtLocation(node),
    symbolAt: node => checker.getSymbolAtLocation(node),
    contextualType: node => checker.getContextualType(node as nativeAst.Expression),
    resolvedSignature: call => checker.getResolvedSignature(call),
    declaredSignature: node =>
      // eslint-disable-next-line typeward/no-unnecessary-condition -- The declared type promises too much.
      (node as nativeAst.FunctionDeclaration).parameters ? checker.getSignatureFromDeclaration(node) : undefined,
    // The compiler turns the tags into a clause.
    implementedTypes: node =>
      [...((node as nativeAst.ClassDeclaration).heritageClauses ?? [])]
        .filter(({ token }) => token === compiler.SyntaxKind.ImplementsKeyword)
        .flatMap(clause => [...clause.types])
        .map(type => checker.getTypeAtLocation(type)),
  };
}
