import type ts from 'typescript';
import { digest, digestOf } from '../disk/observations';
import type { DiskView } from '../disk/disk-view';
import type { Dependency, SourceTree, SyntaxKinds } from '../engines/engine';
import { Grammar, type Syntax } from '../nodes/compiler-syntax';
import { isDeclarationFile, isJavaScriptFile } from '../paths';
import type { ProjectState } from '../projects/project';
import { type Shape, shapeOf } from './shape';

/** One file of a program. */
export interface GraphNode {
  readonly text: string;
  readonly shape: string;
  /** It declares something that other files see without importing it. */
  readonly isGlobal: boolean;
  /** What the imports outside hidden bodies resolve to: a path, or `?name` for one that fails. */
  readonly imports: readonly string[];
  readonly hiddenImports: readonly string[];
  /** The imports by a name such as `kit/net`, with what they resolve to. */
  readonly subpaths: readonly (readonly [name: string, target: string])[];
}

/** In the order of the program, which decides how declarations merge. */
export type Graph = Readonly<Record<string, GraphNode>>;

interface ModuleTree extends SourceTree {
  readonly externalModuleIndicator?: unknown;
  readonly commonJsModuleIndicator?: unknown;
  /** What a JavaScript module adds to globals by assigning to them, as in `globalThis.ready = …`. */
  readonly jsGlobalAugmentations?: ReadonlyMap<unknown, unknown>;
  readonly moduleAugmentations?: readonly unknown[];
  readonly statements?: readonly Syntax[];
}

const SUBPATH = /^(?:@[^/]+\/)?[^./@][^/]*\//;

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
  const grammar = new Grammar(kinds);
  const fresh = changed.map((file, index): [string, GraphNode] => {
    const tree = program.treeOf(file) as ModuleTree;
    const shape = shapeOf(file, tree, grammar);
    const all = dependencies[index] ?? [];
    const isHidden = ({ at }: Dependency): boolean => shape.hidden.some(([start, end]) => start < at && at <= end);
    const targets = (list: Dependency[]): string[] => list.map(({ name, file: target }) => target ?? `?${name}`);
    return [
      file,
      {
        text: texts.get(file) ?? '',
        shape: `${shape.digest} ${isModule(tree)}`,
        isGlobal: isGlobal(file, tree, shape, grammar),
        imports: targets(all.filter(dependency => !isHidden(dependency))),
        hiddenImports: targets(all.filter(isHidden)),
        subpaths: all.flatMap(({ name, file: target }) => (target && SUBPATH.test(name) ? [[name, target]] : [])),
      },
    ];
  });
  const nodes: Graph = { ...known, ...Object.fromEntries(fresh) };
  return Object.fromEntries(files.map(file => [file, nodes[file] as GraphNode]));
}

function isModule({ externalModuleIndicator, commonJsModuleIndicator }: ModuleTree): boolean {
  return Boolean(externalModuleIndicator ?? commonJsModuleIndicator);
}

function isGlobal(file: string, tree: ModuleTree, { declaresNothing }: Shape, grammar: Grammar): boolean {
  const { jsGlobalAugmentations, moduleAugmentations = [], statements = [] } = tree;
  if (moduleAugmentations.length > 0 || jsGlobalAugmentations?.size) return true;
  if (!isModule(tree)) return !declaresNothing;
  return isDeclarationFile(file) && statements.some(statement => grammar.is(statement, 'NamespaceExportDeclaration'));
}

function textDigest(disk: DiskView, file: string): string {
  const overlay = disk.overlaid.get(file);
  const seen = disk.seen.files.get(file);
  return overlay === undefined ? (seen ? digestOf(seen) : '') : digest(overlay);
}
