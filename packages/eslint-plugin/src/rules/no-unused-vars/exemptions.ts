import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { type Definition, kindOf, type Variable } from '../../scopes/definitions';
import { needsNoUse } from '../../scopes/usage';
import type { Options, PatternOption } from './options';

/** The names that declare or assign a variable. */
function targetsOf(variable: Variable, definition: Definition): TSESTree.Node[] {
  return [definition.name, ...variable.references.map(({ identifier }) => identifier)];
}

/** The options whose patterns apply to a variable. */
export function patternOptionsOf(variable: Variable, definition: Definition, options: Options): PatternOption[] {
  const isElement = targetsOf(variable, definition).some(({ parent }) => parent?.type === 'ArrayPattern');
  const asElement: PatternOption[] = isElement ? ['destructuredArrayIgnorePattern'] : [];
  if (isSwitchedOff(definition, options)) return asElement;
  const kind = kindOf(definition);
  if (kind === 'Parameter') return [...asElement, 'argsIgnorePattern'];
  return [...asElement, kind === 'CatchClause' ? 'caughtErrorsIgnorePattern' : 'varsIgnorePattern'];
}

function isSwitchedOff(definition: Definition, options: Options): boolean {
  const { node } = definition;
  if (kindOf(definition) === 'Parameter') return options.args === 'none';
  if (node.type === 'CatchClause') return options.caughtErrors === 'none';
  if (node.type !== 'ClassDeclaration') return node.type === 'TSEnumMember';
  return options.ignoreClassWithStaticInitBlock === true && node.body.body.some(({ type }) => type === 'StaticBlock');
}

/** Whether the options let a variable go unused, whatever its name. */
export function mayGoUnused(
  sourceCode: TSESLint.SourceCode,
  variable: Variable,
  definition: Definition,
  options: Options,
): boolean {
  const { node, name } = definition;
  if (isSwitchedOff(definition, options)) return true;
  if (options.ignoreRestSiblings && targetsOf(variable, definition).some(isBesideRest)) return true;
  if (node.type === 'VariableDeclarator')
    return options.ignoreUsingDeclarations === true && node.parent.kind.endsWith('using');
  if (kindOf(definition) !== 'Parameter' || options.args === 'all' || !isFunction(name.parent)) return false;
  const parameters = sourceCode.getDeclaredVariables(node);
  return parameters
    .slice(parameters.indexOf(variable) + 1)
    .some(later => later.references.length > 0 || later.eslintUsed || later.defs.some(needsNoUse));
}

function isBesideRest({ parent }: TSESTree.Node): boolean {
  return (
    parent?.type === 'Property' &&
    parent.parent.type === 'ObjectPattern' &&
    parent.parent.properties.at(-1)?.type === 'RestElement'
  );
}

/** Whether a name is declared or used in the parameters of a signature, as in `(...args: infer Args) => infer Result`. */
export function isPartOfSignature({ defs, references }: Variable): boolean {
  const names = [...defs.map(({ name }) => name), ...references.map(({ identifier }) => identifier)];
  return names.some(isInSignatureParameter);
}

function isInSignatureParameter(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent || node.type === 'BlockStatement') return false;
  if (!('params' in parent) || parent.type.startsWith('TSTypeParameter')) return isInSignatureParameter(parent);
  const needsNoBody = !isFunction(parent) || ('kind' in parent.parent && parent.parent.kind === 'set');
  return (needsNoBody && parent.params.some(parameter => parameter === node)) || isInSignatureParameter(parent);
}
