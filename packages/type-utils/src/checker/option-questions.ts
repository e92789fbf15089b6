import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { CompilerNode } from './handles';

/** What the project's options, and its choice of files, mean for one file. */
export interface OptionQuestions {
  /** Whether `await` compiles at the top level of the file that holds this node. */
  allowsTopLevelAwait(node: CompilerNode): boolean;
  /**
   * Whether other source files can use what the file that holds this node declares: one imports it, or it is a script,
   * whose declarations are global. The answer may take a look at every file of the project.
   */
  isSeenByOtherFiles(node: CompilerNode): boolean;
}

// The values of ModuleKind and ScriptTarget are written to build-info files, so they are the same in every version.
const MODULE = { system: 4, es2022: 7, esNext: 99, node16: 100, nodeNext: 199, preserve: 200 };
const TARGET_ES2017 = 4;

interface EmitOptions {
  readonly module?: number | undefined;
  readonly target?: number | undefined;
}

function emitsTopLevelAwait(
  options: EmitOptions,
  hasModernDefaults: boolean,
  format: () => number | undefined,
): boolean {
  const { module = hasModernDefaults ? MODULE.es2022 : 0, target } = options;
  const followsNode = module >= MODULE.node16 && module <= MODULE.nodeNext;
  if (target === undefined ? !hasModernDefaults && !followsNode : target < TARGET_ES2017) return false;
  if (followsNode) return format() === MODULE.esNext;
  return [MODULE.system, MODULE.es2022, MODULE.esNext, MODULE.preserve].includes(module);
}

function isOwnSource(fileName: string): boolean {
  return !fileName.includes('/node_modules/') && !/\.(?:d\.[cm]?ts|json)$/.test(fileName);
}

/** Reads the imports of no more files than an answer needs, and of each only once. */
function importerSearch<File, Module>(
  importsOf: (file: File) => readonly Module[],
): (files: readonly File[], module: Module | undefined) => boolean {
  const known = new Map<File, ReadonlySet<Module>>();
  return (files, module) =>
    files.some(file => {
      if (module === undefined) return true;
      if (!known.has(file)) known.set(file, new Set(importsOf(file)));
      return known.get(file)?.has(module);
    });
}

function moduleSpecifiers(compiler: typeof ts, file: ts.SourceFile): ts.Node[] {
  const found: ts.Node[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (compiler.isImportDeclaration(node) || compiler.isExportDeclaration(node)) {
      if (node.moduleSpecifier) found.push(node.moduleSpecifier);
    } else if (compiler.isExternalModuleReference(node)) {
      found.push(node.expression);
    } else if (compiler.isImportTypeNode(node) && compiler.isLiteralTypeNode(node.argument)) {
      found.push(node.argument.literal);
    } else if (compiler.isCallExpression(node) && node.arguments[0]) {
      const callee = node.expression;
      const isRequire = compiler.isIdentifier(callee) && callee.text === 'require';
      if (isRequire || callee.kind === compiler.SyntaxKind.ImportKeyword) found.push(node.arguments[0]);
    }
    node.forEachChild(child => void pending.push(child));
  }
  return found;
}

export function classicOptionQuestions({ program, checker, compiler }: Classic): OnClassic<OptionQuestions> {
  const hasImporter = importerSearch((file: ts.SourceFile) =>
    moduleSpecifiers(compiler, file).map(specifier => checker.getSymbolAtLocation(specifier)),
  );
  return {
    isSeenByOtherFiles(node) {
      const file = node.getSourceFile();
      const others = program.getSourceFiles().filter(other => other !== file && isOwnSource(other.fileName));
      return hasImporter(others, checker.getSymbolAtLocation(file));
    },
    allowsTopLevelAwait(node) {
      const file = node.getSourceFile();
      return (
        compiler.isExternalModule(file) &&
        !/\.c[jt]s$/.test(file.fileName) &&
        emitsTopLevelAwait(program.getCompilerOptions(), parseInt(compiler.version) >= 6, () => file.impliedNodeFormat)
      );
    },
  };
}

export function nativeOptionQuestions({ program, checker }: Native): OnNative<OptionQuestions> {
  let sources: readonly string[] | undefined;
  const hasImporter = importerSearch((fileName: string) => {
    const specifiers = program.getSourceFile(fileName)?.imports ?? [];
    return specifiers.length > 0 ? checker.getSymbolAtLocation([...specifiers]) : [];
  });
  return {
    isSeenByOtherFiles(node) {
      const file: nativeAst.SourceFile = node.getSourceFile();
      sources ??= program.getSourceFileNames().filter(isOwnSource);
      const others = sources.filter(name => name !== file.fileName);
      return hasImporter(others, checker.getSymbolAtLocation(file));
    },
    allowsTopLevelAwait(node) {
      const file: nativeAst.SourceFile = node.getSourceFile();
      const format = (): number | undefined => program.getSourceFileMetadataByPath(file.path)?.impliedNodeFormat;
      return (
        file.externalModuleIndicator !== undefined &&
        !/\.c[jt]s$/.test(file.fileName) &&
        emitsTopLevelAwait(program.getCompilerOptions(), true, format)
      );
    },
  };
}
