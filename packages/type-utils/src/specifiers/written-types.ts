import type { CompilerNode, Type } from '../checker';
import { isInProject, type ProjectTypes } from '../declarations/locations';
import { perChecker } from '../declarations/per-checker';
import { aliasesBehind } from './lost-aliases';
import { matchesSymbol, type Wanted } from './match-symbol';

/** What one annotation or declaration writes with a wanted name, and the declarations that it leads on to. */
interface Findings {
  readonly written: Type[];
  readonly next: CompilerNode[];
}

export function writtenTypeFinder(
  wanted: readonly Wanted[],
): (types: ProjectTypes, annotation: CompilerNode) => Set<Type> {
  const findingsFor = perChecker(() => new Map<CompilerNode, Findings>());
  return (types, annotation) => {
    const known = findingsFor(types.checker, types.project.rootDir);
    const nodes = new Set([annotation]);
    const written = new Set<Type>();
    for (const node of nodes) {
      const findings = known.get(node) ?? examine(types, node, wanted);
      known.set(node, findings);
      for (const type of findings.written) written.add(type);
      for (const declaration of findings.next) nodes.add(declaration);
    }
    return written;
  };
}

function examine(types: ProjectTypes, root: CompilerNode, wanted: readonly Wanted[]): Findings {
  const { checker } = types;
  const findings: Findings = { written: [], next: [] };
  for (const { node, name } of checker.typeReferencesIn(root)) {
    const local = checker.symbolAt(name);
    const symbol = local && checker.resolveAlias(local);
    if (!symbol) continue;
    const isAlias = checker.symbolIs(symbol, 'type-alias');
    if (isAlias && [...aliasesBehind(checker, symbol)].some(alias => matchesSymbol(types, alias, wanted))) {
      findings.written.push(checker.typeAt(node));
    } else if ((isAlias || checker.symbolIs(symbol, 'interface')) && !checker.isBuiltIn(symbol)) {
      findings.next.push(...checker.declarationsOf(symbol).flatMap(at => (isInProject(types, at) ? at.node : [])));
    }
  }
  return findings;
}
