import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../ast/descendants';
import { isFunction } from '../ast/functions';
import { outermostWrapper } from '../ast/wrappers';
import { type Definition, kindOf, type Reference, type Variable } from './definitions';

const LOOPS = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** A use of one of these from inside itself keeps nothing alive. */
const SELF_CONTAINED: ReadonlySet<string> = new Set([
  'FunctionDeclaration',
  'ClassDeclaration',
  'TSEnumDeclaration',
  'TSModuleDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
]);

/** Whether a variable is exported, cannot be left out, or is read by more than its own declaration and updates. */
export function isUsed(variable: Variable): boolean {
  return (
    variable.eslintUsed ||
    variable.defs.some(needsNoUse) ||
    isExportedInPlace(variable) ||
    variable.references.some(reference => isUse(reference, variable))
  );
}

/** Whether a reference takes no more than the type of a value, as `typeof value` and `value is T` do. */
export function onlyLendsItsType({ identifier, isValueReference }: Reference, { defs }: Variable): boolean {
  let { parent } = identifier;
  while (parent.type === 'TSQualifiedName') parent = parent.parent;
  if (parent.type === 'TSTypeQuery' || parent.type === 'TSTypePredicate') return true;
  // Other parsers do not say what kind a reference is.
  return (
    (isValueReference as boolean | undefined) === false && defs.some(definition => kindOf(definition) === 'Variable')
  );
}

/** Whether the expression is a statement, or a part of a comma expression whose value nothing takes. */
function isDiscarded(expression: TSESTree.Node): boolean {
  const { parent } = expression;
  if (parent?.type !== 'SequenceExpression') return parent?.type === 'ExpressionStatement';
  return parent.expressions.at(-1) !== expression || isDiscarded(parent);
}

/** The name of an expression is there for stack traces; a setter or a signature cannot do without its parameters. */
export function needsNoUse(definition: Definition): boolean {
  const { node, name } = definition;
  if (kindOf(definition) !== 'Parameter')
    return /^(?:FunctionExpression|ClassExpression|TSEnumMember)$/.test(node.type);
  if (!isFunction(node) || (name.type === 'Identifier' && name.name === 'this')) return true;
  const holder = name.parent.type === 'AssignmentPattern' ? name.parent.parent : name.parent;
  return holder.type === 'TSParameterProperty' || ('kind' in node.parent && node.parent.kind === 'set');
}

/** To export a type does not export the variable of the same name. */
function isExportedInPlace({ defs }: Variable): boolean {
  const values = defs.filter(definition => kindOf(definition) !== 'Type');
  return (values.length > 0 ? values : defs).some(definition => {
    const { node } = definition;
    const statement = node.type === 'VariableDeclarator' ? node.parent : node;
    return kindOf(definition) !== 'Parameter' && statement.parent.type.startsWith('Export');
  });
}

function isUse(reference: Reference, variable: Variable): boolean {
  const { identifier } = reference;
  if (!reference.isRead()) return isTestForEntries(identifier, variable);
  const isImport = variable.defs.every(definition => kindOf(definition) === 'ImportBinding');
  return (
    (isImport || !onlyLendsItsType(reference, variable)) &&
    !variable.defs.some(definition => isInOwnDeclaration(identifier, definition)) &&
    !onlyUpdatesItself(identifier, variable)
  );
}

/** `for (const key in object) return true;` needs a variable, and has no use for it. */
function isTestForEntries(identifier: TSESTree.Node, variable: Variable): boolean {
  const declarator = variable.defs.find(({ name }) => name === identifier)?.node;
  const loop = declarator?.type === 'VariableDeclarator' ? declarator.parent.parent : identifier.parent;
  if (loop?.type !== 'ForInStatement' && loop?.type !== 'ForOfStatement') return false;
  const statements = loop.body.type === 'BlockStatement' ? loop.body.body : [loop.body];
  if (statements.length !== 1 || statements[0]?.type !== 'ReturnStatement') return false;
  const first = variable.scope.variables.find(({ defs }) => defs.some(({ node }) => node === declarator));
  return !declarator || first === variable;
}

function isInOwnDeclaration(identifier: TSESTree.Node, definition: Definition): boolean {
  const { node } = definition;
  if (node.type === 'VariableDeclarator')
    return !!node.init && isFunction(node.init) && contains(node.init, identifier);
  // A decorator may register its class anywhere.
  if ('decorators' in node && node.decorators.some(decorator => contains(decorator, identifier))) return false;
  return kindOf(definition) !== 'Parameter' && SELF_CONTAINED.has(node.type) && contains(node, identifier);
}

/** `count++`, `count += 1` and `count = count + 1`, as statements. */
function onlyUpdatesItself(identifier: TSESTree.Node, variable: Variable): boolean {
  const target = outermostWrapper(identifier);
  const { parent } = target;
  if (parent?.type === 'UpdateExpression') return isDiscarded(parent);
  if (parent?.type === 'AssignmentExpression' && parent.left === target) {
    return !['&&=', '||=', '??='].includes(parent.operator) && isDiscarded(parent);
  }
  return variable.references.some(write => feedsOnly(identifier, write, variable.scope));
}

/** Whether a read does nothing but compute the value of a write that runs once. */
function feedsOnly(read: TSESTree.Node, { identifier, from }: Reference, scope: TSESLint.Scope.Scope): boolean {
  const assignment = identifier.parent;
  if (assignment.type !== 'AssignmentExpression' || assignment.left !== identifier) return false;
  if (!contains(assignment.right, read) || !isDiscarded(assignment)) return false;
  if (from.variableScope !== scope.variableScope || isInLoop(assignment)) return false;
  let holder = read;
  while (holder !== assignment && !isFunction(holder) && holder.parent) holder = holder.parent;
  return holder === assignment || !isHandedOver(holder, assignment.right);
}

/** A function that other code is given, on its way up to `top`, may read the variable at any later time. */
function isHandedOver(node: TSESTree.Node, top: TSESTree.Node): boolean {
  const { parent } = node;
  if (node === top || !parent) return false;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') return parent.callee !== node;
  if (parent.type === 'SequenceExpression' && parent.expressions.at(-1) !== node) return false;
  return (
    /^(?:Assignment|TaggedTemplate|Yield)Expression$|(?:Statement|Declaration)$/.test(parent.type) ||
    isHandedOver(parent, top)
  );
}

function isInLoop(node: TSESTree.Node): boolean {
  for (let up = node.parent; up && !isFunction(up); up = up.parent) {
    if (LOOPS.test(up.type)) return true;
  }
  return false;
}
