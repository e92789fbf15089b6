import type ts from 'typescript';
import { digest, digestOf } from '../disk/observations';
import type { DiskView } from '../disk/disk-view';
import type { Dependency, SourceTree, SyntaxKinds } from '../engines/engine';
import { ancestorsOf, childOf, isJavaScriptFile } from '../paths';
import type { ProjectState } from '../projects/project';
import { shapeOf } from './shape';

/** One file of a program. */
export interface GraphNode {
  readonly text: string;
  readonly shape: string;
  /** It declares something that other files see without importing it. */
  readonly isGlobal: boolean;
  /** What the imports outside hidden bodies resolve to: a path, or `?name` for one that fails. */
  readonly imports: readonly string[];
  readonly hiddenImports: readonly string[];
}

/** In the order of the program, which decides how declarations merge. */
export type Graph = Readonly<Record<string, GraphNode>>;

interface ModuleTree extends SourceTree {
  readonly externalModuleIndicator?: unknown;
  readonly commonJsModuleIndicator?: unknown;
  /** What a JavaScript module adds to globals by assigning to them, as in `globalThis.ready = …`. */
  readonly jsGlobalAugmentations?: ReadonlyMap<unknown, unknown>;
  readonly moduleAugmentations?: readonly unknown[];
}

/** @param known Nodes whose imports are known to resolve as before. Those whose text is the same are used again. */
export function buildGraph({ program, disk }: ProjectState, kinds: SyntaxKinds, known: Graph): Graph {
  const files = program.fileNames();
  const texts = new Map(files.map(file => [file, textDigest(disk, file)]));
  // An import whose target has left the program may now lead to another copy of the same package.
  const hasLeft = (target: string): boolean => target in known && !texts.has(target);
  const changed = files.filter(file => {
    const node = known[file];
    return !node || node.text !== texts.get(file) || node.imports.some(hasLeft) || node.hiddenImports.some(hasLeft);
  });
  // What a JavaScript file declares is known only once it is bound, which creating the checker does.
  if (changed.some(isJavaScriptFile)) (program.classicProgram as ts.Program | undefined)?.getTypeChecker();
  const dependencies = program.dependenciesOf(changed);
  const fresh = changed.map((file, index): [string, GraphNode] => {
    const tree = program.treeOf(file) as ModuleTree;
    const { digest: shape, hidden } = shapeOf(file, tree, kinds);
    const all = dependencies[index] ?? [];
    const isHidden = ({ at }: Dependency): boolean => hidden.some(([start, end]) => start < at && at <= end);
    const targets = (list: Dependency[]): string[] => list.map(({ name, file: target }) => target ?? `?${name}`);
    const imports = targets(all.filter(dependency => !isHidden(dependency)));
    const hiddenImports = targets(all.filter(isHidden));
    return [file, { text: texts.get(file) ?? '', shape, isGlobal: isGlobal(file, tree), imports, hiddenImports }];
  });
  const nodes: Graph = { ...known, ...Object.fromEntries(fresh) };
  return Object.fromEntries(files.map(file => [file, nodes[file] as GraphNode]));
}

function isGlobal(file: string, tree: ModuleTree): boolean {
  const { externalModuleIndicator, commonJsModuleIndicator, jsGlobalAugmentations, moduleAugmentations = [] } = tree;
  if (file.endsWith('.json')) return false;
  // JSX imports its runtime without saying so.
  if (/jsx-(?:dev-)?runtime/.test(file) || /\b(?:namespace|as) JSX\b/.test(tree.text)) return true;
  if (!externalModuleIndicator && !commonJsModuleIndicator) return true;
  if (moduleAugmentations.length > 0 || jsGlobalAugmentations?.size) return true;
  return /\bexport\s+as\s+namespace\b/.test(tree.text);
}

function textDigest(disk: DiskView, file: string): string {
  const overlay = disk.overlaid.get(file);
  const seen = disk.seen.files.get(file);
  return overlay === undefined ? (seen ? digestOf(seen) : '') : digest(overlay);
}

/** The package.json that tells whether a file is ESM or CommonJS, if the compiler had reason to read one. */
export function packageDigest(disk: DiskView, file: string): string {
  for (const directory of ancestorsOf(file)) {
    const found = textDigest(disk, childOf(directory, 'package.json'));
    if (found) return found;
  }
  return '';
}
