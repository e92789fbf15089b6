import type { Checker, CompilerNode, TypeSymbol } from '@typeward/type-utils';
import { pathOnDisk } from '../disk/components';
import { childrenOf, type Grammar, type Syntax } from '../nodes/compiler-syntax';

/** An import for which the compiler found no types. */
export interface FailedImport {
  /** As it is written. */
  readonly name: string;
  /** The file that it is written in, which may be one that the linted file depends on. */
  readonly file: string;
}

interface FileSyntax extends Syntax {
  readonly fileName: string;
  readonly imports?: readonly Syntax[];
}

/** Any compile error gives the same type as a failed import, so a search has to be cheap where it finds none. */
const MOST_STEPS = 300;
const IMPORTS = 'ImportDeclaration ExportDeclaration ImportEqualsDeclaration JSDocImportTag JSImportDeclaration';
const IMPORTED_NAMES = 'ImportSpecifier ImportClause NamespaceImport ExportSpecifier NamespaceExport';
const CALLS = 'CallExpression NewExpression';

const fileOf = (node: Syntax): FileSyntax => (node as unknown as { getSourceFile(): FileSyntax }).getSourceFile();

/** Follows a type that the compiler could not work out back to the import that it comes from. */
export class ImportTracer {
  readonly #checker: Checker;
  readonly #grammar: Grammar;
  /** The symbols that are known to lead to no failed import. */
  readonly #innocent = new Set<TypeSymbol>();
  readonly #loadsInVain = new WeakMap<Syntax, boolean>();

  constructor(checker: Checker, grammar: Grammar) {
    this.#checker = checker;
    this.#grammar = grammar;
  }

  /** Whether the file of a node has an `import()` or `require()` that fails. Those give a plain `any`. */
  hasFailedCall(node: CompilerNode): boolean {
    const tree = fileOf(node as unknown as Syntax);
    let answer = this.#loadsInVain.get(tree);
    answer ??= (tree.imports ?? []).some(name => this.#grammar.is(name.parent, CALLS) && !this.#symbolAt(name));
    this.#loadsInVain.set(tree, answer);
    return answer;
  }

  /** The nearest one that a node's type may come from. */
  find(start: CompilerNode): FailedImport | undefined {
    const symbols = new Set<TypeSymbol>();
    const declarations = (symbol: TypeSymbol | undefined): Syntax[] => {
      if (!symbol || symbols.has(symbol) || this.#innocent.has(symbol) || this.#checker.isBuiltIn(symbol)) return [];
      symbols.add(symbol);
      return this.#checker.declarationsOf(symbol).map(({ node }) => node as unknown as Syntax);
    };
    const queue = new Set([start as unknown as Syntax]);
    let steps = 0;
    for (const node of queue) {
      if (++steps > MOST_STEPS) return undefined;
      const specifier = this.#specifierOf(node);
      const module = specifier && this.#symbolAt(specifier);
      if (specifier && !module) return { name: specifier.text ?? '', file: pathOnDisk(fileOf(specifier).fileName) };
      const next = module ? this.#behindImport(node, module, declarations) : this.#sourcesOf(node, declarations);
      for (const source of next) if (source) queue.add(source);
    }
    for (const symbol of symbols) this.#innocent.add(symbol);
    return undefined;
  }

  /** The name of the module that a node imports from. */
  #specifierOf(node: Syntax): Syntax | undefined {
    const grammar = this.#grammar;
    let holder: Syntax | undefined = node;
    if (grammar.is(node, IMPORTED_NAMES)) while (holder && !grammar.is(holder, IMPORTS)) holder = holder.parent;
    if (grammar.is(holder, IMPORTS) && holder?.moduleSpecifier) return holder.moduleSpecifier;
    const isText = grammar.is(node, 'StringLiteral NoSubstitutionTemplateLiteral');
    return isText && fileOf(node).imports?.includes(node) ? node : undefined;
  }

  #behindImport(node: Syntax, module: TypeSymbol, declarations: Declarations): (Syntax | undefined)[] {
    const grammar = this.#grammar;
    const isStar = grammar.is(node, 'ExportDeclaration') && !node.exportClause;
    if (!isStar && !grammar.is(node, 'ImportClause ImportSpecifier ExportSpecifier')) return [];
    const name = grammar.is(node, 'ImportClause') ? 'default' : (node.propertyName ?? node.name)?.text;
    const exported = this.#checker.exportsOf(module).find(other => other.name === name);
    return exported ? declarations(exported.symbol) : this.#starExportsOf(module);
  }

  #starExportsOf(module: TypeSymbol): Syntax[] {
    return this.#checker
      .declarationsOf(module)
      .flatMap(({ node }) => [...((node as unknown as Syntax).statements ?? [])])
      .filter(statement => this.#grammar.is(statement, 'ExportDeclaration') && !statement.exportClause);
  }

  /** What a node takes its type from. */
  #sourcesOf(node: Syntax, declarations: Declarations): (Syntax | undefined)[] {
    const grammar = this.#grammar;
    if (grammar.is(node, 'Identifier PrivateIdentifier')) {
      const isMember = grammar.is(node.parent, 'PropertyAccessExpression') && node.parent?.name === node;
      return [...declarations(this.#symbolAt(node)), isMember ? node.parent : undefined];
    }
    if (grammar.is(node, 'PropertyAccessExpression') && node.expression && node.name) {
      const member = this.#symbolAt(node.name);
      if (member) return [...declarations(member), this.#hasSound(node.expression) ? undefined : node.expression];
      const holder = this.#checker.typeAt(node.expression as unknown as CompilerNode);
      if (this.#hasSound(node.expression)) {
        // A member is missing if it was to come from a base class, or from `export *`.
        const type = this.#checker.symbolOf(this.#checker.apparentType(holder));
        return type ? [...declarations(type), ...this.#starExportsOf(type)] : [];
      }
      return [node.expression];
    }
    if (grammar.is(node, CALLS) && node.expression) {
      const loadsModule = grammar.is(node.expression, 'ImportKeyword') || node.expression.text === 'require';
      return loadsModule || this.#hasSound(node.expression) ? childrenOf(node) : [node.expression];
    }
    if (grammar.is(node, 'BindingElement')) return [node.parent?.parent];
    if (grammar.is(node, 'ExportSpecifier')) {
      const symbol = node.name && this.#symbolAt(node.name);
      const local = (node.propertyName ?? node.name)?.text;
      return [...declarations(symbol && this.#checker.resolveAlias(symbol)), ...this.#importsOf(local, fileOf(node))];
    }
    if (grammar.is(node, 'ClassDeclaration ClassExpression InterfaceDeclaration'))
      return [...(node.heritageClauses ?? [])];
    if (grammar.isFunction(node)) return [node.type ?? node.body];
    if (grammar.is(node, 'VariableDeclaration Parameter PropertyDeclaration PropertySignature'))
      return [node.type ?? node.initializer ?? this.#giverOf(node)];
    if (grammar.is(node, 'Block')) return childrenOf(node).filter(child => !grammar.is(child, NO_RESULT));
    return grammar.is(node, 'SourceFile ModuleDeclaration') ? [] : childrenOf(node);
  }

  /** For a variable without a type or a value of its own: the list of its loop, or the callee that gets its function. */
  #giverOf({ parent }: Syntax): Syntax | undefined {
    return this.#grammar.is(parent?.parent, `ForOfStatement ${CALLS}`) ? parent?.parent?.expression : undefined;
  }

  #importsOf(name: string | undefined, { statements = [] }: Syntax): Syntax[] {
    const grammar = this.#grammar;
    const nodes = statements.filter(statement => grammar.is(statement, 'ImportDeclaration'));
    for (const node of nodes) nodes.push(...childrenOf(node));
    return nodes.filter(node => grammar.is(node, IMPORTED_NAMES) && node.name?.text === name);
  }

  #hasSound(node: Syntax): boolean {
    const kind = this.#checker.kindOf(this.#checker.typeAt(node as unknown as CompilerNode));
    return kind !== 'error' && kind !== 'any';
  }

  #symbolAt(node: Syntax): TypeSymbol | undefined {
    return this.#checker.symbolAt(node as unknown as CompilerNode);
  }
}

type Declarations = (symbol: TypeSymbol | undefined) => Syntax[];

/** Statements that give a function no result. */
const NO_RESULT = 'ExpressionStatement VariableStatement FunctionDeclaration ClassDeclaration ThrowStatement';
