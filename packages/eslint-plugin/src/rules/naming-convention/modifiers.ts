import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isInherited } from './inherited';
import type { Name } from './names';
import type { Modifier } from './selectors';
import { isExported, isUnused } from './declared-variable';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export type NameTest = (name: Name, context: Context) => boolean;

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

/** Whether a key could not be written as an identifier, as `'content-type'` and `404` cannot. */
export function requiresQuotes({ node, text }: Name): boolean {
  return node.type === 'Literal' && !IDENTIFIER.test(text);
}

/** The keywords before a declaration. A JavaScript parser leaves out those of TypeScript. */
function keywordsOf({ declaration }: Name): {
  accessibility?: TSESTree.Accessibility | undefined;
  abstract?: boolean;
  override?: boolean;
  readonly?: boolean;
  static?: boolean;
} {
  return declaration as object;
}

function isAsync({ declaration, node }: Name): boolean {
  let value: TSESTree.Node | null = declaration;
  if (declaration.type === 'VariableDeclarator') value = declaration.id === node ? declaration.init : null;
  else if ('key' in declaration && 'value' in declaration) value = declaration.value;
  return value !== null && 'async' in value && value.async;
}

function isDestructured({ node }: Name): boolean {
  const holder = node.parent.type === 'AssignmentPattern' ? node.parent.parent : node.parent;
  return holder.type === 'Property' && holder.shorthand;
}

function isGlobal({ declaration }: Name, { sourceCode }: Context): boolean {
  if (declaration.type === 'FunctionExpression') return false;
  return sourceCode.getScope(declaration.parent ?? declaration).block.type === 'Program';
}

/** Each test is asked only about the kinds of name that can have its modifier. */
export const MODIFIER_TESTS: Readonly<Record<Modifier, NameTest>> = {
  const: ({ declaration: { parent } }) => parent?.type === 'VariableDeclaration' && parent.kind === 'const',
  readonly: name => keywordsOf(name).readonly === true,
  static: name => keywordsOf(name).static === true,
  public: name => name.node.type !== 'PrivateIdentifier' && (keywordsOf(name).accessibility ?? 'public') === 'public',
  protected: name => keywordsOf(name).accessibility === 'protected',
  private: name => keywordsOf(name).accessibility === 'private',
  '#private': ({ node }) => node.type === 'PrivateIdentifier',
  abstract: name => keywordsOf(name).abstract === true || name.declaration.type.startsWith('TSAbstract'),
  destructured: isDestructured,
  global: isGlobal,
  exported: isExported,
  unused: (name, { sourceCode }) => isUnused(name, sourceCode),
  requiresQuotes,
  override: name => keywordsOf(name).override === true,
  async: isAsync,
  default: ({ declaration }) => declaration.type !== 'ImportNamespaceSpecifier',
  namespace: ({ declaration }) => declaration.type === 'ImportNamespaceSpecifier',
  inherited: (name, context) => keywordsOf(name).override === true || isInherited(name, getTypeServices(context)),
};

/** These go through a variable's references, or ask for types. */
export const COSTLY_MODIFIERS: ReadonlySet<Modifier> = new Set(['exported', 'unused', 'inherited']);
