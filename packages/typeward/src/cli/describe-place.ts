import path from 'node:path';
import { mendFor, type TypeServices } from '@typeward/parser-services';
import {
  type DeclarationLocation,
  specifierForSymbol,
  specifierForType,
  symbolLocations,
  typeLocations,
} from '@typeward/type-utils';
import type { Rule, SourceCode } from 'eslint';
import { shortPath } from './file-paths';

type Node = NonNullable<ReturnType<SourceCode['getNodeByRangeIndex']>>;

function describeLocation(location: DeclarationLocation): string {
  if (location.from === 'lib') return `the built-in ${path.basename(location.file)}`;
  return location.from === 'package'
    ? `the package ${location.package} (${shortPath(location.file)})`
    : shortPath(location.file);
}

/** The lines that `typeward explain` prints. Specifiers are JSON, which can be pasted into any config. */
export function describePlace(types: TypeServices, node: Node, sourceCode: SourceCode): string[] {
  const { project } = types;
  const rows = [
    ['Project', `${project.configFile === undefined ? 'none' : shortPath(project.configFile)}: ${project.reason}`],
    ['Engine', `${project.engine}: ${project.engineReason}`],
    ['Code', sourceCode.getText(node).replace(/\s+/g, ' ').slice(0, 80)],
    ...(whyUntyped(types, node) ?? describeType(types, node)),
  ];
  return rows.map(([label = '', value = '']) => `${label}:`.padEnd(18) + value);
}

/** Code that has no type, for which the compiler answers `any`. */
const NO_EXPRESSION =
  /(?:Statement|Clause|Body|Block|Case)$|^(?:Variable|Import|Export\w+)Declaration$|^(?:TS(?:ExportAssignment|TypeParameter(?:Declaration|Instantiation))|Decorator)$/;

const HAS_TYPE = /Expression$|Identifier$|Pattern$|Specifier$|^TSTypeReference$|^VariableDeclarator$|^Property/;

function whyUntyped(types: TypeServices, node: Node): string[][] | undefined {
  const { checker } = types;
  const isNoExpression = NO_EXPRESSION.test(node.type);
  const failed = isNoExpression && !('source' in node) ? undefined : types.failedImportAt(node);
  if (failed) {
    return [
      ['Type', 'any, since an import did not resolve'],
      ['Failed import', `'${failed.name}' in ${shortPath(failed.file)}: ${mendFor(failed)}`],
    ];
  }
  const isError = checker.kindOf(types.typeAt(node)) === 'error';
  const isImported = node.type === 'Literal' && /^(?:Import|Export)/.test((node as Rule.Node).parent?.type ?? '');
  if (isNoExpression || (isError && (isImported || !HAS_TYPE.test(node.type))))
    return [['Type', 'no expression here. Point at a name, a call or a type.']];
  return isError ? [['Type', 'any, since the compiler could not work it out. Run `tsc` to see why.']] : undefined;
}

function describeType(types: TypeServices, node: Node): string[][] {
  const { checker } = types;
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
  return [
    ['Type', checker.printType(type)],
    ['Declared in', declared || typeDeclared || 'no single place'],
    ...(declared && typeDeclared && declared !== typeDeclared ? [['Type declared in', typeDeclared]] : []),
    ...offered.map(([label, specifier]) => [label, JSON.stringify(specifier)]),
    ...(offered.length === 0
      ? [['Specifier', 'none: the type has no name. Give it one with an interface or an alias.']]
      : []),
  ];
}
