import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { CompilerNode, TypeSymbol } from './handles';
import { type Grammar, kindTest, type KindName, type Syntax } from './syntax';

const FLAG_OF_MEANING = { value: 'Value', type: 'Type', namespace: 'Namespace' } as const;

/** One name can stand for a value, a type and a namespace at once. */
export type Meaning = keyof typeof FLAG_OF_MEANING;

/** How names reach what they stand for. */
export interface NameQuestions {
  /** What the text of an identifier would refer to if it stood alone in its place. */
  symbolInScope(identifier: CompilerNode, meaning: Meaning): TypeSymbol | undefined;
  /** An import has no meaning of its own: see `aliasChain`. */
  hasMeaning(symbol: TypeSymbol, meaning: Meaning): boolean;
  /** The symbol, then each import or re-export that it leads through, then their end, if that resolves. */
  aliasChain(symbol: TypeSymbol): readonly TypeSymbol[];
  /** Whether an import or a re-export is written with `type`. */
  isTypeOnlyAlias(alias: TypeSymbol): boolean;
  /** Whether loading a module may do more than declare things. A declaration file tells of no such work. */
  hasSideEffects(module: TypeSymbol): boolean;
}

interface ModuleSyntax extends Syntax {
  readonly parent?: ModuleSyntax;
  readonly statements?: readonly ModuleSyntax[];
  readonly isDeclarationFile?: boolean;
  readonly isTypeOnly?: boolean;
  readonly phaseModifier?: number;
  readonly importClause?: Syntax;
  readonly exportClause?: Syntax;
  readonly moduleSpecifier?: Syntax;
}

const RUNS_NOTHING: KindName[] = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunction', 'MethodDeclaration'];
const DOES_WORK: KindName[] = [
  'ExpressionStatement',
  'ThrowStatement',
  'CallExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'AwaitExpression',
  'Decorator',
];

/** On any other node of the native compiler, `isTypeOnly` reads a bit that means something else. */
const MAY_SAY_TYPE: KindName[] = [
  'ImportSpecifier',
  'ExportSpecifier',
  'ImportClause',
  'ExportDeclaration',
  'ImportEqualsDeclaration',
];

function isTypeOnly(grammar: Grammar, declaration: object | undefined): boolean {
  const { TypeKeyword } = grammar.SyntaxKind as Record<KindName, number>;
  const is = kindTest(grammar);
  for (let at = declaration as ModuleSyntax | undefined; at; at = at.parent) {
    if (is(at, ...MAY_SAY_TYPE) && (at.isTypeOnly === true || at.phaseModifier === TypeKeyword)) return true;
  }
  return false;
}

/** @param moduleAt The files that a module specifier leads to. */
function anyDoesWork(grammar: Grammar, start: readonly unknown[], moduleAt: (node: never) => unknown[]): boolean {
  const is = kindTest(grammar);
  const files = new Set(start as readonly (ModuleSyntax | undefined)[]);
  for (const file of files) {
    if (!file || !is(file, 'SourceFile') || file.isDeclarationFile) continue;
    const nodes = Array.from(file.statements ?? []);
    for (const node of nodes) {
      if (is(node, ...DOES_WORK) || (is(node, 'ImportDeclaration') && !node.importClause)) return true;
      if (is(node, 'ExportDeclaration') && node.moduleSpecifier && !node.exportClause && !node.isTypeOnly)
        for (const next of moduleAt(node.moduleSpecifier as never)) files.add(next as ModuleSyntax);
      if (!is(node, ...RUNS_NOTHING)) node.forEachChild(child => void nodes.push(child));
    }
  }
  return false;
}

function chainFrom<T>(start: T, next: (symbol: T) => T | undefined): T[] {
  const chain = new Set([start]);
  for (const symbol of chain) chain.add(next(symbol) ?? symbol);
  return [...chain];
}

export function classicNameQuestions({ checker, compiler }: Classic): OnClassic<NameQuestions> {
  const { SymbolFlags } = compiler;
  return {
    symbolInScope(node, meaning) {
      const found = checker.resolveName(
        (node as ts.Identifier).text,
        node,
        SymbolFlags[FLAG_OF_MEANING[meaning]],
        false,
      );
      return found && checker.getExportSymbolOfSymbol(found);
    },
    hasMeaning: ({ flags }, meaning) => (flags & SymbolFlags[FLAG_OF_MEANING[meaning]]) !== 0,
    aliasChain: symbol =>
      chainFrom(symbol, at => {
        const next = at.flags & SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(at) : undefined;
        return next && !checker.isUnknownSymbol(next) ? next : undefined;
      }),
    isTypeOnlyAlias: ({ declarations = [] }) => declarations.some(at => isTypeOnly(compiler, at)),
    hasSideEffects: ({ declarations = [] }) =>
      anyDoesWork(compiler, declarations, (node: ts.Node) => checker.getSymbolAtLocation(node)?.declarations ?? []),
  };
}

export function nativeNameQuestions({ checker, compiler }: Native): OnNative<NameQuestions> {
  const { SymbolFlags } = compiler;
  return {
    symbolInScope: (node, meaning) =>
      checker
        .resolveName((node as nativeAst.Identifier).text, SymbolFlags[FLAG_OF_MEANING[meaning]], node)
        ?.getExportSymbol(),
    hasMeaning: ({ flags }, meaning) => (flags & SymbolFlags[FLAG_OF_MEANING[meaning]]) !== 0,
    aliasChain: symbol =>
      chainFrom(symbol, at => {
        const next = at.flags & SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(at) : undefined;
        return next && !checker.isUnknownSymbol(next) ? next : undefined;
      }),
    isTypeOnlyAlias: ({ declarations }) => declarations.some(at => isTypeOnly(compiler, at.resolve())),
    hasSideEffects: ({ declarations }) =>
      anyDoesWork(
        compiler,
        declarations.map(at => at.resolve()),
        (node: nativeAst.Node) => checker.getSymbolAtLocation(node)?.declarations.map(at => at.resolve()) ?? [],
      ),
  };
}
