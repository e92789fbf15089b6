import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Kind } from './selectors';

type NameNode = TSESTree.Identifier | TSESTree.PrivateIdentifier | TSESTree.Literal;

/** A name, where the code declares it. */
export interface Name {
  readonly kind: Kind;
  readonly node: NameNode;
  /** Without quotes, and without the `#` of a private name. */
  readonly text: string;
  /** The member, declarator, specifier or declaration; for a parameter, its function. */
  readonly declaration: TSESTree.Node;
}

type Found = (kind: Kind, node: NameNode, declaration: TSESTree.Node) => void;
type NodeType = `${TSESTree.Node['type']}`;

/** The kinds of name that some types of node declare, and how to find them. */
interface Source {
  readonly kinds: readonly Kind[];
  readonly nodeTypes: readonly NodeType[];
  readonly find: (node: never, found: Found) => void;
}

function isFunctionValue(value: TSESTree.Node | null): boolean {
  return value?.type === 'FunctionExpression' || value?.type === 'ArrowFunctionExpression';
}

function findBindings(pattern: TSESTree.Node | null, kind: Kind, declaration: TSESTree.Node, found: Found): void {
  switch (pattern?.type) {
    case 'Identifier':
      // A `this` parameter is a keyword, which nobody can rename.
      if (pattern.name !== 'this') found(kind, pattern, declaration);
      return;
    case 'AssignmentPattern':
      return findBindings(pattern.left, kind, declaration, found);
    case 'RestElement':
      return findBindings(pattern.argument, kind, declaration, found);
    case 'Property':
      return findBindings(pattern.value, kind, declaration, found);
    case 'ObjectPattern':
      for (const property of pattern.properties) findBindings(property, kind, declaration, found);
      return;
    case 'ArrayPattern':
      for (const element of pattern.elements) findBindings(element, kind, declaration, found);
  }
}

/** Members with a key. `kindOf` gives `undefined` for one that declares no name. */
function members<Member extends TSESTree.Node & { key: TSESTree.Node; computed: boolean }>(
  kinds: readonly Kind[],
  nodeTypes: readonly `${Member['type']}`[],
  kindOf: (member: Member) => Kind | undefined,
): Source {
  return {
    kinds,
    nodeTypes,
    find(member: Member, found) {
      // eslint-disable-next-line typeward/no-deprecated -- Other parsers still give such nodes.
      const kind = member.computed ? undefined : kindOf(member);
      if (kind) found(kind, member.key as NameNode, member);
    },
  };
}

/** Declarations with an `id`. */
function declarations(kind: Kind, ...nodeTypes: NodeType[]): Source {
  return {
    kinds: [kind],
    nodeTypes,
    find(node: TSESTree.Node & { id: NameNode | null }, found) {
      if (node.id) found(kind, node.id, node);
    },
  };
}

const NAMED_FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'TSDeclareFunction'] as const;

const SOURCES: readonly Source[] = [
  {
    kinds: ['variable'],
    nodeTypes: ['VariableDeclarator'],
    find: (node: TSESTree.VariableDeclarator, found) => findBindings(node.id, 'variable', node, found),
  },
  declarations('function', ...NAMED_FUNCTIONS),
  {
    kinds: ['parameter'],
    nodeTypes: [...NAMED_FUNCTIONS, 'ArrowFunctionExpression', 'TSEmptyBodyFunctionExpression'],
    find(node: TSESTree.FunctionLike, found) {
      for (const parameter of node.params) findBindings(parameter, 'parameter', node, found);
    },
  },
  {
    kinds: ['parameterProperty'],
    nodeTypes: ['TSParameterProperty'],
    find: (node: TSESTree.TSParameterProperty, found) => findBindings(node.parameter, 'parameterProperty', node, found),
  },
  members<TSESTree.Property>(
    ['objectLiteralProperty', 'objectLiteralMethod', 'classicAccessor'],
    ['Property'],
    ({ parent, kind, value }) => {
      if (parent.type !== 'ObjectExpression') return undefined;
      if (kind !== 'init') return 'classicAccessor';
      return isFunctionValue(value) ? 'objectLiteralMethod' : 'objectLiteralProperty';
    },
  ),
  members<TSESTree.PropertyDefinition | TSESTree.TSAbstractPropertyDefinition>(
    ['classProperty', 'classMethod'],
    ['PropertyDefinition', 'TSAbstractPropertyDefinition'],
    ({ value }) => (isFunctionValue(value) ? 'classMethod' : 'classProperty'),
  ),
  members<TSESTree.MethodDefinition | TSESTree.TSAbstractMethodDefinition>(
    ['classMethod', 'classicAccessor'],
    ['MethodDefinition', 'TSAbstractMethodDefinition'],
    ({ kind }) => (kind === 'constructor' ? undefined : kind === 'method' ? 'classMethod' : 'classicAccessor'),
  ),
  members(['autoAccessor'], ['AccessorProperty', 'TSAbstractAccessorProperty'], () => 'autoAccessor'),
  members<TSESTree.TSPropertySignature>(['typeProperty', 'typeMethod'], ['TSPropertySignature'], node =>
    node.typeAnnotation?.typeAnnotation.type === 'TSFunctionType' ? 'typeMethod' : 'typeProperty',
  ),
  members(['typeMethod'], ['TSMethodSignature'], () => 'typeMethod'),
  {
    kinds: ['enumMember'],
    nodeTypes: ['TSEnumMember'],
    find(node: TSESTree.TSEnumMember, found) {
      // The compiler also takes a template in brackets.
      if ((node.id as TSESTree.Node).type !== 'TemplateLiteral') found('enumMember', node.id, node);
    },
  },
  declarations('class', 'ClassDeclaration', 'ClassExpression'),
  declarations('interface', 'TSInterfaceDeclaration'),
  declarations('typeAlias', 'TSTypeAliasDeclaration'),
  declarations('enum', 'TSEnumDeclaration'),
  {
    kinds: ['typeParameter'],
    nodeTypes: ['TSTypeParameter', 'TSMappedType'],
    find: (node: TSESTree.TSTypeParameter | TSESTree.TSMappedType, found) =>
      found('typeParameter', node.type === 'TSMappedType' ? node.key : node.name, node),
  },
  {
    kinds: ['import'],
    nodeTypes: ['ImportDeclaration'],
    find({ specifiers }: TSESTree.ImportDeclaration, found) {
      for (const specifier of specifiers) {
        if (specifier.type !== 'ImportSpecifier' || textOf(specifier.imported) === 'default') {
          found('import', specifier.local, specifier);
        }
      }
    },
  },
];

function textOf(node: NameNode): string {
  return node.type === 'Literal' ? String(node.value) : node.name;
}

/** Listeners that visit each name of the wanted kinds, and look at no other type of node. */
export function onNames(wanted: { has(kind: Kind): boolean }, visit: (name: Name) => void): TSESLint.RuleListener {
  const found: Found = (kind, node, declaration) => {
    if (wanted.has(kind)) visit({ kind, node, text: textOf(node), declaration });
  };
  const listeners: Record<string, (node: never) => void> = {};
  for (const { kinds, nodeTypes, find } of SOURCES) {
    if (!kinds.some(kind => wanted.has(kind))) continue;
    for (const nodeType of nodeTypes) {
      const earlier = listeners[nodeType];
      listeners[nodeType] = node => {
        earlier?.(node);
        find(node, found);
      };
    }
  }
  return listeners;
}
