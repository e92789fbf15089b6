import type { CompilerNode } from './handles';
import { type Grammar, kindTest, type KindName, type Syntax } from './syntax';

/** What the code around a declaration says about it. */
export interface DeclarationSyntax<Node = CompilerNode> {
  readonly node: Node;
  /** The name as it is written, which the symbol of `export default function save` lacks. */
  readonly name: string | undefined;
  /** The name of the class, interface, enum, namespace, alias or variable that it is a member of. */
  readonly owner: Node | undefined;
  /** The `x` of the `declare module 'x'` that it is in. */
  readonly ambientModule: string | undefined;
}

/** What can stand between a member and its owner, as in `const owner = { member() {} } as const`. */
const BETWEEN: KindName[] = [
  'VariableDeclarationList',
  'VariableStatement',
  'ModuleBlock',
  'TypeLiteral',
  'IntersectionType',
  'UnionType',
  'ParenthesizedType',
  'ObjectLiteralExpression',
  'ParenthesizedExpression',
  'AsExpression',
  'SatisfiesExpression',
];

const OWNERS: KindName[] = [
  'ClassDeclaration',
  'ClassExpression',
  'InterfaceDeclaration',
  'EnumDeclaration',
  'ModuleDeclaration',
  'TypeAliasDeclaration',
  'VariableDeclaration',
  'PropertyAssignment',
  'PropertyDeclaration',
  'PropertySignature',
];

export function declarationReader(grammar: Grammar): (node: Syntax) => DeclarationSyntax<Syntax> {
  const is = kindTest(grammar);

  function ownerOf(node: Syntax): Syntax | undefined {
    let holder = is(node, 'Parameter') && is(node.parent, 'Constructor') ? node.parent?.parent : node.parent;
    while (is(holder, ...BETWEEN)) holder = holder?.parent;
    const name = is(holder, ...OWNERS) ? holder?.name : undefined;
    const isGlobalBlock = is(holder, 'ModuleDeclaration') && name?.text === 'global';
    return is(name, 'Identifier') && !isGlobalBlock ? name : undefined;
  }

  function ambientModuleOf(node: Syntax): string | undefined {
    for (let at: Syntax | undefined = node; at; at = at.parent) {
      if (is(at, 'ModuleDeclaration') && is(at.name, 'StringLiteral')) return at.name?.text;
    }
    return undefined;
  }

  return node => ({
    node,
    name: is(node.name, 'Identifier') ? node.name?.text : undefined,
    owner: ownerOf(node),
    ambientModule: ambientModuleOf(node),
  });
}
