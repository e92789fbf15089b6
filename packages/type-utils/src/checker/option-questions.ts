import type * as nativeAst from '@typescript/native/ast';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { CompilerNode } from './handles';

/** What the compiler's options permit. */
export interface OptionQuestions {
  /** Whether `await` compiles at the top level of the file that holds this node. */
  allowsTopLevelAwait(node: CompilerNode): boolean;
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

export function classicOptionQuestions({ program, compiler }: Classic): OnClassic<OptionQuestions> {
  return {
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

export function nativeOptionQuestions({ program }: Native): OnNative<OptionQuestions> {
  return {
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
