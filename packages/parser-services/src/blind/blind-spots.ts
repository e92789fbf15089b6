import type { Checker, CompilerNode, Type } from '@typeward/type-utils';
import { recordFailedImports } from '../cache/tokens';
import { withoutBatches } from '../engines/native/batching/running';
import { Grammar } from '../nodes/compiler-syntax';
import type { Binding, LintedFile } from '../services/linted-file';
import { type FailedImport, ImportTracer } from './failed-imports';

const tracers = new WeakMap<Checker, ImportTracer>();

/** The failed import that a node has its type from, if it has. */
export function failedImportBehind(
  { checker, syntaxKinds }: Binding,
  node: CompilerNode,
  type: Type,
): FailedImport | undefined {
  const kind = checker.kindOf(type);
  if (kind !== 'error' && kind !== 'any') return undefined;
  const tracer = tracers.get(checker) ?? new ImportTracer(checker, new Grammar(syntaxKinds));
  tracers.set(checker, tracer);
  return withoutBatches(() => (kind === 'error' || tracer.hasFailedCall(node) ? tracer.find(node) : undefined));
}

const metIn = new WeakMap<LintedFile, Map<string, FailedImport>>();

/** To be called with each type that a rule is given for a node. */
export function watchForBlindness(file: LintedFile, binding: Binding, node: CompilerNode, type: Type): void {
  const failed = file.options.warnOnUnresolvedImports === false ? undefined : failedImportBehind(binding, node, type);
  if (!failed) return;
  const met = metIn.get(file) ?? new Map<string, FailedImport>();
  const key = `${failed.file}\0${failed.name}`;
  if (met.has(key)) return;
  metIn.set(file, met.set(key, failed));
  recordFailedImports(file.path, [...met.values()]);
}
