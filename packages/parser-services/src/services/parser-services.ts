import type ts from 'typescript';
import type { CompilerOptions } from '../engines/engine';
import { TypewardError } from '../errors';
import type { SyntaxNode } from '../nodes/node-locator';
import { declinesTypes, type ProjectOptions } from '../settings';
import { ClassicAccess } from './classic-access';
import { LintedFile } from './linted-file';

type Flags = Record<'emitDecoratorMetadata' | 'experimentalDecorators' | 'isolatedDeclarations', boolean>;

interface NodeMap<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: unknown): boolean;
}

/**
 * The contract of typescript-eslint's parser services. The objects are those of the classic compiler, typed loosely
 * here so that these declarations also compile beside TypeScript 7.
 */
export interface ParserServices extends Readonly<Flags> {
  /** `null` if `project: false` has switched types off. */
  readonly program: object | null;
  readonly esTreeNodeToTSNodeMap: NodeMap<SyntaxNode, object>;
  readonly tsNodeToESTreeNodeMap: NodeMap<object, SyntaxNode>;
  getTypeAtLocation(node: SyntaxNode): object;
  getSymbolAtLocation(node: SyntaxNode): object | undefined;
  getContextualType(node: SyntaxNode): object | undefined;
  getResolvedSignature(node: SyntaxNode): object | undefined;
  getTypeFromTypeNode(node: SyntaxNode): object;
  getTypeOfSymbolAtLocation(symbol: object, node: SyntaxNode): object;
}

export interface CreatedServices {
  readonly services: ParserServices;
  /** The options of the file's tsconfig, if `project`, `projectService` or `programs` asks for one. */
  readonly namedCompilerOptions: CompilerOptions | undefined;
}

/** For a parser: the `services` to hand ESLint with the tree of this text. Each member does its work when first used. */
export function createParserServices(
  filePath: string,
  text: string,
  ast: SyntaxNode,
  options: ProjectOptions & Partial<Flags>,
): CreatedServices {
  const file = new LintedFile(filePath, text, ast, options);
  const hasTypes = !declinesTypes(options);
  const classic = new ClassicAccess(file, ast, hasTypes);
  const checker = (): ts.TypeChecker => classic.program().getTypeChecker();
  const compilerOptions = (): CompilerOptions | undefined => {
    try {
      return hasTypes ? file.compilerOptions() : undefined;
    } catch (error) {
      // A broken setup is reported by the first rule that needs types, and need not stop the others.
      if (error instanceof TypewardError) return undefined;
      throw error;
    }
  };
  const flag = (name: keyof Flags): boolean => Boolean(compilerOptions()?.[name] ?? options[name]);
  const services: ParserServices & { typeward: LintedFile } = {
    typeward: file,
    get program() {
      return hasTypes ? classic.program() : null;
    },
    get emitDecoratorMetadata() {
      return flag('emitDecoratorMetadata');
    },
    get experimentalDecorators() {
      return flag('experimentalDecorators');
    },
    get isolatedDeclarations() {
      return flag('isolatedDeclarations');
    },
    esTreeNodeToTSNodeMap: nodeMap(node => classic.toCompiler(node)),
    tsNodeToESTreeNodeMap: nodeMap(node => classic.toEstree(node as ts.Node)),
    getTypeAtLocation: node => checker().getTypeAtLocation(classic.toCompiler(node) as ts.Node),
    getSymbolAtLocation: node => checker().getSymbolAtLocation(classic.toCompiler(node) as ts.Node),
    getContextualType: node => checker().getContextualType(classic.toCompiler(node) as ts.Expression),
    getResolvedSignature: node => checker().getResolvedSignature(classic.toCompiler(node) as ts.CallExpression),
    getTypeFromTypeNode: node => checker().getTypeFromTypeNode(classic.toCompiler(node) as ts.TypeNode),
    getTypeOfSymbolAtLocation: (symbol, node) =>
      checker().getTypeOfSymbolAtLocation(symbol as ts.Symbol, classic.toCompiler(node) as ts.Node),
  };
  const namesProject = Boolean(options.project || options.projectService || options.programs);
  return { services, namedCompilerOptions: namesProject ? compilerOptions() : undefined };
}

function nodeMap<Key, Value>(find: (key: Key) => Value | undefined): NodeMap<Key, Value> {
  const get = (key: unknown): Value | undefined =>
    typeof key === 'object' && key !== null ? find(key as Key) : undefined;
  return { get, has: key => get(key) !== undefined };
}
