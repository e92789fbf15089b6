import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingModules, isDeclarationFile } from '../ast/ambient';
import { typeDeclarationsOf } from '../scopes/type-names';

type Context = Readonly<Pick<TSESLint.RuleContext<string, []>, 'filename' | 'sourceCode'>>;
type Mergeable = TSESTree.ClassDeclaration | TSESTree.TSInterfaceDeclaration;

/** Globals that scripts often add to, and that the scope analysis need not know. */
const OPEN_GLOBALS = /^(?:Window|Document|Navigator|ImportMeta|HTMLElementTagNameMap|\w+EventMap|JSX|NodeJS|Express)$/;

/** Whether an interface is only a part of its type, here or together with other files. An alias cannot be. */
export function isMerged(context: Context, node: TSESTree.TSInterfaceDeclaration): boolean {
  return isAugmentation(context, node) || mergePartners(context, node).length > 0;
}

/** Whether an interface stands where it adds to the types of other files. */
export function isAugmentation({ sourceCode, filename }: Context, node: TSESTree.TSInterfaceDeclaration): boolean {
  const modules = enclosingModules(node);
  if (modules.some(({ kind }) => kind === 'global')) return true;
  const isModule = /\.[cm]ts$/.test(filename) || sourceCode.ast.body.some(makesModule);
  // In a script, the outermost of these declares its module.
  const named = modules.filter(({ id }) => id.type === 'Literal');
  if (isModule || named.length > 0) return named.length > (isModule ? 0 : 1);
  const root = modules.at(-1) ?? node;
  const [name = ''] = sourceCode.getText(root.id).split('.');
  const global = sourceCode.scopeManager?.globalScope?.set.get(name);
  const isBuiltIn = global !== undefined && 'eslintImplicitGlobalSetting' in global;
  return root.parent.type === 'Program' && (isBuiltIn || OPEN_GLOBALS.test(name));
}

function makesModule(node: TSESTree.Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference';
  return /^(?:Import|Export|TSExportAssignment)/.test(node.type);
}

/** The other interfaces and the class of this file that an interface merges with. */
export function mergePartners(context: Context, node: TSESTree.TSInterfaceDeclaration): Mergeable[] {
  const inScope = typeDeclarationsOf(context.sourceCode, node.parent, node.id.name).filter(isMergeable);
  const inOtherBlocks = namespaceMembers(context).get(node) ?? [];
  return [...new Set([...inScope, ...inOtherBlocks])].filter(other => other !== node);
}

function isMergeable(node: TSESTree.Node | null): node is Mergeable {
  return node?.type === 'TSInterfaceDeclaration' || node?.type === 'ClassDeclaration';
}

const membersByFile = new WeakMap<object, Map<TSESTree.Node, Mergeable[]>>();

/** Each block of a namespace is a scope of its own, yet what they export merges. This gives each member's namesakes. */
function namespaceMembers({ sourceCode, filename }: Context): Map<TSESTree.Node, Mergeable[]> {
  const known = membersByFile.get(sourceCode);
  if (known) return known;
  const byPath = new Map<string, Mergeable[]>();
  const members = new Map<TSESTree.Node, Mergeable[]>();
  function visit(statements: readonly TSESTree.Node[], path: string, exportsAll: boolean): void {
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      const isShared = exportsAll || node !== statement || path === '';
      if (!(isMergeable(node) || node?.type === 'TSModuleDeclaration') || !node.id) continue;
      const name = node.id.type === 'Literal' ? `"${node.id.value}"` : sourceCode.getText(node.id);
      const own = `${isShared ? path : node.parent.range[0]}.${name}`;
      if (node.type === 'TSModuleDeclaration') {
        visit(node.body?.body ?? [], own, exportsAll || node.declare);
      } else {
        const namesakes = byPath.get(own) ?? [];
        namesakes.push(node);
        byPath.set(own, namesakes);
        members.set(node, namesakes);
      }
    }
  }
  visit(sourceCode.ast.body, '', isDeclarationFile(filename));
  membersByFile.set(sourceCode, members);
  return members;
}
