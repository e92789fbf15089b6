import path from 'node:path';
import type { TypeServices } from '@typeward/parser-services';
import {
  type DeclarationLocation,
  specifierForSymbol,
  specifierForType,
  symbolLocations,
  typeLocations,
} from '@typeward/type-utils';
import type { SourceCode } from 'eslint';

type Node = NonNullable<ReturnType<SourceCode['getNodeByRangeIndex']>>;

const shortPath = (file: string): string => path.relative('.', file).replaceAll('\\', '/');

function describeLocation(location: DeclarationLocation): string {
  if (location.from === 'lib') return `the built-in ${path.basename(location.file)}`;
  return location.from === 'package'
    ? `the package ${location.package} (${shortPath(location.file)})`
    : shortPath(location.file);
}

/** The lines that `typeward explain` prints. Specifiers are JSON, which can be pasted into any config. */
export function describePlace(types: TypeServices, node: Node, sourceCode: SourceCode): string[] {
  const { checker, project } = types;
  const type = types.typeAt(node);
  const symbol = types.symbolAt(node);
  const [signature] = checker.callSignatures(type);
  const result = signature && checker.returnType(signature);
  const specifiers: [label: string, specifier: object | undefined][] = [
    ['Value specifier', symbol && specifierForSymbol(types, symbol)],
    ['Type specifier', specifierForType(types, type)],
    ['Result specifier', result && specifierForType(types, result)],
  ];
  const places = (locations: DeclarationLocation[]): string => [...new Set(locations.map(describeLocation))].join(', ');
  const declared = symbol ? places(symbolLocations(types, symbol)) : '';
  const typeDeclared = places(typeLocations(types, type));
  const offered = specifiers.filter(([, specifier]) => specifier !== undefined);
  // A variable that is not called is allowed by its type, so that goes first.
  if (!signature) offered.reverse();
  const rows = [
    ['Project', `${project.configFile === undefined ? 'none' : shortPath(project.configFile)}: ${project.reason}`],
    ['Engine', `${project.engine}: ${project.engineReason}`],
    ['Code', sourceCode.getText(node).replace(/\s+/g, ' ').slice(0, 80)],
    ['Type', checker.printType(type)],
    ['Declared in', declared || typeDeclared || 'no single place'],
    ...(declared && typeDeclared && declared !== typeDeclared ? [['Type declared in', typeDeclared]] : []),
    ...offered.map(([label, specifier]) => [label, JSON.stringify(specifier)]),
    ...(offered.length === 0
      ? [['Specifier', 'none: the type has no name. Give it one with an interface or an alias.']]
      : []),
  ];
  return rows.map(([label, value]) => `${label}:`.padEnd(18) + value);
}
