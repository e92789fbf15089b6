/* How the value of a unit type is written at one place in a file. */
import { getTypeServices } from '@typeward/parser-services';
import type { Type, TypeSymbol } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { isEnumValue } from '../../conditions/kinds';
import { singleQuoted } from '../../strings/patterns';

function isValue({ defs: [definition] }: TSESLint.Scope.Variable): boolean {
  const nodes = [definition?.node, definition?.parent];
  return (
    !!definition?.isVariableDefinition &&
    !nodes.some(node => node && 'importKind' in node && node.importKind === 'type')
  );
}

/** The variables in scope that may be, or may hold, something of this name. */
function candidatesAt(sourceCode: TSESLint.SourceCode, place: TSESTree.Node, name: string): TSESLint.Scope.Variable[] {
  const visible = new Map<string, TSESLint.Scope.Variable>();
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(place); scope; scope = scope.upper) {
    for (const variable of scope.variables) if (!visible.has(variable.name)) visible.set(variable.name, variable);
  }
  return [...visible.values()].filter(
    variable => isValue(variable) && (variable.name === name || variable.defs[0]?.node.type.startsWith('Import')),
  );
}

function pathTo(context: AnalysisContext, place: TSESTree.Node, symbol: TypeSymbol): string | undefined {
  const types = getTypeServices(context);
  const { checker } = types;
  const name = checker.nameOf(symbol);
  const isWanted = (other: TypeSymbol | undefined): boolean =>
    !!other && checker.shareDeclaration(checker.resolveAlias(other), symbol);
  for (const {
    name: local,
    identifiers: [id],
  } of candidatesAt(context.sourceCode, place, name)) {
    if (!id) continue;
    if (isWanted(types.symbolAt(id))) return local;
    const isNamespace = id.parent.type === 'ImportNamespaceSpecifier';
    if (isNamespace && isWanted(checker.property(types.typeAt(id), name))) return `${local}.${name}`;
  }
  const ownerName = checker.declarationsOf(symbol)[0]?.owner;
  const owner = ownerName && checker.symbolAt(ownerName);
  const path = owner && owner !== symbol ? pathTo(context, place, owner) : undefined;
  return (
    path && (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? `${path}.${name}` : `${path}[${singleQuoted(name)}]`)
  );
}

/** `undefined` for an enum member or a symbol that no name in scope leads to. */
export function caseLabel(context: AnalysisContext, place: TSESTree.Node, type: Type): string | undefined {
  const { checker } = getTypeServices(context);
  const kind = checker.kindOf(type);
  if (kind === 'symbol' || isEnumValue(checker, type)) {
    const symbol = checker.symbolOf(type);
    const isWholeEnum = symbol && checker.symbolIs(symbol, 'enum');
    const member = isWholeEnum ? checker.properties(checker.typeOfSymbol(symbol))[0] : symbol;
    return member && pathTo(context, place, member);
  }
  const value = checker.literalValue(type);
  if (value === undefined) return kind;
  return typeof value === 'bigint' ? `${String(value)}n` : JSON.stringify(value);
}
