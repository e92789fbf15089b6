import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Type, type TypeSymbol } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../../ast/static-keys';
import { outermostWrapper } from '../../ast/wrappers';
import { isWritten } from '../../ast/write-targets';
import type { Finders } from '../../fault-finders';
import { hasDeprecatedOverload, ownReason, reasonOfSignature, reasonOfSymbol, type Usage } from './tags';

export interface DeprecatedUse {
  readonly node: TSESTree.Node;
  /** If it is not the node's text. */
  readonly name?: string;
  readonly symbol: TypeSymbol | undefined;
  readonly reason: string;
}

type Found = DeprecatedUse | undefined;

/** These are declared nowhere but in their own file. */
const LOCAL_DEFINITIONS: ReadonlySet<string> = new Set(['CatchClause', 'FunctionName', 'Parameter', 'Variable']);

/** For each type of node, finds out whether it uses something deprecated. */
export function useFinders(types: TypeServices, sourceCode: TSESLint.SourceCode): Finders<Found> {
  const hasOwnTags = sourceCode.text.includes('@deprecated');
  const references = new Map<TSESTree.Node, TSESLint.Scope.Reference>();
  for (const scope of sourceCode.scopeManager?.scopes ?? [])
    for (const reference of scope.references) if (!reference.init) references.set(reference.identifier, reference);

  /** @param whole The expression that ends in the name. */
  function useOf(node: TSESTree.Node, whole: TSESTree.Node, symbol: TypeSymbol | undefined): Found {
    const call = callOf(whole);
    if (!symbol && !call) return undefined;
    const { checker } = types;
    const usage: Usage = call ? 'call' : isWritten(whole) ? 'other' : 'read';
    let reason = symbol && reasonOfSymbol(checker, symbol, usage);
    if (call && hasDeprecatedOverload(checker, types.typeAt(whole)))
      reason ??= reasonOfSignature(checker, types.resolvedSignature(call));
    return reason === undefined ? undefined : { node, symbol, reason };
  }

  function variableSymbol(
    node: TSESTree.Node,
    variable: TSESLint.Scope.Variable | null | undefined,
  ): TypeSymbol | undefined {
    const definitions = variable?.defs ?? [];
    const [first] = definitions;
    if (first && !hasOwnTags && definitions.every(({ type }) => LOCAL_DEFINITIONS.has(type))) return undefined;
    // One question serves all uses of an import.
    if (first && definitions.length === 1 && (first.type as string) === 'ImportBinding')
      return types.symbolAt(first.name);
    const located = node.parent?.type === 'Property' && node.parent.shorthand ? types.nodeOf(node) : undefined;
    return located ? types.checker.symbolInScope(located, 'value') : types.symbolAt(node);
  }

  function named(node: TSESTree.Identifier | TSESTree.JSXIdentifier | TSESTree.PrivateIdentifier): Found {
    const { parent } = node;
    switch (parent.type) {
      case 'MemberExpression':
      case 'JSXMemberExpression':
        if (parent.property !== node || ('computed' in parent && parent.computed)) break;
        return isInClosingTag(parent) ? undefined : useOf(node, parent, types.symbolAt(node));
      case 'TSQualifiedName':
        if (isNamespaceName(parent)) return undefined;
        return parent.right === node || !references.has(node)
          ? useOf(node, node, types.symbolAt(node))
          : variable(node);
      case 'ExportSpecifier':
        return parent.exported === node ? exported(node) : undefined;
      case 'JSXOpeningElement':
        return /^[a-z]/.test(node.name) ? useOf(node, parent, types.symbolAt(node)) : variable(node);
      case 'TSImportType':
        return useOf(node, node, types.symbolAt(node));
      default:
        if (parent.type === 'BinaryExpression' && node.type === 'PrivateIdentifier')
          return useOf(node, node, types.symbolAt(node));
    }
    return references.has(node) && !isInClosingTag(node) ? variable(node) : undefined;
  }

  function variable(node: TSESTree.Node): Found {
    return useOf(node, node, variableSymbol(node, references.get(node)?.resolved));
  }

  /** An export that is deprecated itself passes the warning on. */
  function exported(node: TSESTree.Node): Found {
    const symbol = types.symbolAt(node);
    return symbol && ownReason(types.checker, symbol) === undefined ? useOf(node, node, symbol) : undefined;
  }

  function member(
    node: TSESTree.Node,
    whole: TSESTree.Node,
    holders: readonly Type[],
    name: string | undefined,
  ): Found {
    if (name === undefined) return undefined;
    const { checker } = types;
    checker.askAhead(holders, holder => checker.property(checker.apparentType(holder), name));
    for (const holder of holders) {
      const symbol = checker.property(checker.apparentType(holder), name);
      const use = symbol && useOf(node, whole, symbol);
      if (use) return { ...use, name };
    }
    return undefined;
  }

  function computed(key: TSESTree.Node, whole: TSESTree.Node, object: TSESTree.Node): Found {
    const name = nameAt(key);
    return name === undefined ? undefined : member(key, whole, alternatives(types.checker, types.typeAt(object)), name);
  }

  function nameAt(key: TSESTree.Node): string | undefined {
    return types.checker.literalValue(types.typeAt(key))?.toString();
  }

  function expectedOf(node: TSESTree.Node): readonly Type[] {
    const expected = types.contextualType(node);
    return expected ? alternatives(types.checker, expected) : [];
  }

  return {
    Identifier: named,
    JSXIdentifier: named,
    PrivateIdentifier: named,
    Super: node => (callOf(node) ? useOf(node, node, types.symbolAt(node)) : undefined),
    MemberExpression: node => (node.computed ? computed(node.property, node, node.object) : undefined),
    TSIndexedAccessType: node => computed(node.indexType, node, node.objectType),
    JSXAttribute: ({ name, parent }) => member(name, name, expectedOf(parent.name), sourceCode.getText(name)),
    Property(node) {
      const { key, parent } = node;
      const name = node.computed ? nameAt(key) : staticKey(node);
      if (parent.type === 'ObjectExpression') return member(key, node, expectedOf(parent), name);
      const source = parent.parent.type === 'AssignmentExpression' ? parent.parent.right : parent;
      return member(key, key, alternatives(types.checker, types.typeAt(source)), name);
    },
  };
}

function callOf(callee: TSESTree.Node): TSESTree.Node | undefined {
  const node = outermostWrapper(callee);
  const { parent } = node;
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? parent : undefined;
    case 'TaggedTemplateExpression':
      return parent.tag === node ? parent : undefined;
    case 'JSXOpeningElement':
      return parent;
    default:
      return undefined;
  }
}

function isInClosingTag({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'JSXMemberExpression' ? isInClosingTag(parent) : parent?.type === 'JSXClosingElement';
}

function isNamespaceName({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'TSQualifiedName' ? isNamespaceName(parent) : parent?.type === 'TSModuleDeclaration';
}
