import { digest, digestOf } from '../disk/observations';
import { includesPath } from '../paths';
import type { ProjectState } from '../projects/project';
import { closureDigests } from './closures';
import { type Graph, packageDigest } from './graph';

/** Gives each file of a program a digest of all that can change the types in it. */
export function programPrints({ spec, disk }: ProjectState, graph: Graph): (file: string) => string {
  const files = Object.keys(graph);
  const closures = closureDigests(
    files,
    file => graph[file]?.imports ?? [],
    file => (graph[file] ? `${graph[file].shape} ${packageDigest(disk, file)}` : ''),
  );
  const reached = (file: string): string => closures.get(file) ?? file;

  // A file that nothing is seen to import came in by another way (`types`, a reference), and may matter anywhere.
  const imported = new Set(Object.values(graph).flatMap(node => [...node.imports, ...node.hiddenImports]));
  const everywhere = files.filter(
    file => graph[file]?.isGlobal || !(imported.has(file) || includesPath(spec.rootFiles, file)),
  );
  const referencedConfigs = [...disk.seen.files]
    .filter(([path]) => path.endsWith('.json') && !path.endsWith('/package.json') && !graph[path])
    .map(([path, seen]) => `${path} ${digestOf(seen)}`);
  const shared = digest(
    JSON.stringify([spec.options, spec.references, referencedConfigs.sort(), everywhere.map(reached)]),
  );
  return file =>
    digest(JSON.stringify([shared, graph[file]?.text, reached(file), graph[file]?.hiddenImports.map(reached)]));
}
