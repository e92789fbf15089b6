import type ts from 'typescript';
import type { CompilerOptions } from '../engines/engine';
import { findClassicCompiler } from '../engines/installed';
import { TypewardError } from '../errors';
import type { SyntaxNode } from '../nodes/node-locator';
import { declinesTypes, type ProjectOptions } from '../settings';
import { ClassicAccess } from './classic-access';
import { LintedFile } from './linted-file';
import { noteMissingProgram } from './missing-program';
import { standInFor } from './stand-in';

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
  /**
   * `null` if `project: false` has switched types off, or if no classic compiler is installed. The `get…` functions are
   * then absent. Without that compiler, the node maps are empty too.
   */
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
  const installed = findClassicCompiler(file.path);
  const classic = installed && new ClassicAccess(installed, file, ast, hasTypes);
  noteMissingProgram(undefined);
  const compilerOptions = (): CompilerOptions | undefined =>
    hasTypes ? unlessBroken(() => file.compilerOptions()) : undefined;
  const flag = (name: keyof Flags): boolean => Boolean(compilerOptions()?.[name] ?? options[name]);
  let isBeingCopied = false;
  let isMissed = false;
  const services = {
    typeward: file,
    // Only what copies all members reads this one, as Vue's parser does, and it reads `program` next.
    get typewardCopy() {
      return (isBeingCopied = true);
    },
    get program() {
      const isForCopy = isBeingCopied;
      isBeingCopied = false;
      if (!hasTypes) return null;
      // Rules keep caches by the identity of the program, so only a copy gets a stand-in.
      if (classic) return isForCopy ? standInFor(() => classic.program()) : classic.program();
      // A cached result must not outlast the install of a classic compiler.
      if (!isMissed) unlessBroken(() => file.dependOnProject());
      isMissed = true;
      noteMissingProgram(file.path);
      return null;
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
    esTreeNodeToTSNodeMap: nodeMap((node: SyntaxNode) => classic?.toCompiler(node)),
    tsNodeToESTreeNodeMap: nodeMap((node: object) => classic?.toEstree(node as ts.Node)),
    ...((classic && hasTypes ? typeQuestions(classic) : {}) as TypeQuestions),
  };
  const namesProject = Boolean(options.project || options.projectService || options.programs);
  return { services, namedCompilerOptions: namesProject ? compilerOptions() : undefined };
}

/** A broken setup is reported by the first rule that needs types, and need not stop the others. */
function unlessBroken<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof TypewardError) return undefined;
    throw error;
  }
}

type TypeQuestions = Pick<ParserServices, Extract<keyof ParserServices, `get${string}`>>;

function typeQuestions(classic: ClassicAccess): TypeQuestions {
  const checker = (): ts.TypeChecker => classic.program().getTypeChecker();
  return {
    getTypeAtLocation: node => classic.typeAt(node),
    getSymbolAtLocation: node => checker().getSymbolAtLocation(classic.toCompiler(node) as ts.Node),
    getContextualType: node => checker().getContextualType(classic.toCompiler(node) as ts.Expression),
    getResolvedSignature: node => checker().getResolvedSignature(classic.toCompiler(node) as ts.CallExpression),
    getTypeFromTypeNode: node => checker().getTypeFromTypeNode(classic.toCompiler(node) as ts.TypeNode),
    getTypeOfSymbolAtLocation: (symbol, node) =>
      checker().getTypeOfSymbolAtLocation(symbol as ts.Symbol, classic.toCompiler(node) as ts.Node),
  };
}

function nodeMap<Key, Value>(find: (key: Key) => Value | undefined): NodeMap<Key, Value> {
  const get = (key: unknown): Value | undefined =>
    typeof key === 'object' && key !== null ? find(key as Key) : undefined;
  return { get, has: key => get(key) !== undefined };
}
