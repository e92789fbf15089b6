import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import type { Name } from './names';

type Variable = TSESLint.Scope.Variable;
type Reference = TSESLint.Scope.Reference;

const EXPORTS: ReadonlySet<string> = new Set([
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'ExportSpecifier',
  'TSExportAssignment',
]);

const LOOPS: ReadonlySet<string> = new Set([
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
]);

/** A use of one of these from inside itself keeps nothing alive. */
const SELF_CONTAINED: ReadonlySet<string> = new Set(['FunctionName', 'ClassName', 'TSEnumName', 'TSModuleName']);

function variableOf({ declaration, node }: Name, sourceCode: TSESLint.SourceCode): Variable | undefined {
  return sourceCode.getDeclaredVariables(declaration).find(({ identifiers }) => identifiers.some(id => id === node));
}

function hasExportKeyword(declaration: TSESTree.Node): boolean {
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration;
  return EXPORTS.has(statement.parent?.type ?? '');
}

function isExportedLater({ references }: Variable): boolean {
  return references.some(({ identifier }) => EXPORTS.has(identifier.parent.type));
}

/** Whether a name is exported where it is declared, or by a statement of its own. */
export function isExported(name: Name, sourceCode: TSESLint.SourceCode): boolean {
  if (hasExportKeyword(name.declaration)) return true;
  const variable = variableOf(name, sourceCode);
  return variable !== undefined && isExportedLater(variable);
}

/** Whether nothing reads a name, other than its own declaration and updates of itself. */
export function isUnused(name: Name, sourceCode: TSESLint.SourceCode): boolean {
  const variable = needsNoUse(name) ? undefined : variableOf(name, sourceCode);
  if (!variable || variable.eslintUsed) return false;
  const isExportedInPlace = variable.defs.some(({ type, node }) => type !== 'Parameter' && hasExportKeyword(node));
  return !isExportedInPlace && !variable.references.some(reference => isUse(reference, variable));
}

/** The name of an expression is there for stack traces; a setter or a signature cannot do without its parameters. */
function needsNoUse({ kind, declaration }: Name): boolean {
  if (kind !== 'parameter') return declaration.type === 'FunctionExpression' || declaration.type === 'ClassExpression';
  const { parent } = declaration;
  return !isFunction(declaration) || (parent !== undefined && 'kind' in parent && parent.kind === 'set');
}

function isUse(reference: Reference, variable: Variable): boolean {
  const { identifier } = reference;
  if (!reference.isRead()) return isTestForEntries(identifier);
  return (
    !onlyLendsItsType(identifier) &&
    !isInOwnDeclaration(identifier, variable) &&
    !onlyUpdatesItself(reference, variable)
  );
}

/** `for (const key in object) return true;` needs a variable, and has no use for it. */
function isTestForEntries({ parent }: TSESTree.Node): boolean {
  const loop = parent?.type === 'VariableDeclarator' ? parent.parent.parent : parent;
  if (loop?.type !== 'ForInStatement' && loop?.type !== 'ForOfStatement') return false;
  const statements = loop.body.type === 'BlockStatement' ? loop.body.body : [loop.body];
  return statements.length === 1 && statements[0]?.type === 'ReturnStatement';
}

/** `typeof value` in a type, and `value is T`, never read the value. */
function onlyLendsItsType(identifier: TSESTree.Node): boolean {
  let { parent } = identifier;
  while (parent?.type === 'TSQualifiedName') parent = parent.parent;
  return parent?.type === 'TSTypeQuery' || parent?.type === 'TSTypePredicate';
}

function contains({ range }: TSESTree.Node, inner: TSESTree.Node): boolean {
  return range[0] <= inner.range[0] && inner.range[1] <= range[1];
}

function isInOwnDeclaration(identifier: TSESTree.Node, variable: Variable): boolean {
  return variable.defs.some(({ type, node }) => {
    if (node.type === 'VariableDeclarator')
      return !!node.init && isFunction(node.init) && contains(node.init, identifier);
    const isType = node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
    return (isType || SELF_CONTAINED.has(type)) && contains(node, identifier);
  });
}

function isDiscarded(expression: TSESTree.Node): boolean {
  const { parent } = expression;
  if (parent?.type !== 'SequenceExpression') return parent?.type === 'ExpressionStatement';
  return parent.expressions.at(-1) !== expression || isDiscarded(parent);
}

/** `count++`, `count += 1` and `count = count + 1`, as statements. */
function onlyUpdatesItself({ identifier }: Reference, variable: Variable): boolean {
  const { parent } = identifier;
  if (parent.type === 'UpdateExpression') return isDiscarded(parent);
  if (parent.type === 'AssignmentExpression' && parent.left === identifier) {
    return !['&&=', '||=', '??='].includes(parent.operator) && isDiscarded(parent);
  }
  return variable.references.some(write => feedsOnly(identifier, write, variable));
}

/** Whether a read does nothing but compute the value of a write that runs once. */
function feedsOnly(read: TSESTree.Node, { identifier, from }: Reference, variable: Variable): boolean {
  const assignment = identifier.parent;
  if (assignment.type !== 'AssignmentExpression' || assignment.left !== identifier) return false;
  if (!contains(assignment.right, read) || !isDiscarded(assignment)) return false;
  if (from.variableScope !== variable.scope.variableScope || isInLoop(assignment)) return false;
  for (let node = read; node !== assignment.right && node.parent; node = node.parent) {
    if (isFunction(node) && isHandedOver(node)) return false;
  }
  return true;
}

/** A function that other code is given may read the variable at any later time. */
function isHandedOver(fn: TSESTree.Node): boolean {
  const { parent } = fn;
  return !(parent?.type === 'CallExpression' && parent.callee === fn);
}

function isInLoop(node: TSESTree.Node): boolean {
  for (let up = node.parent; up && !isFunction(up); up = up.parent) {
    if (LOOPS.has(up.type)) return true;
  }
  return false;
}
