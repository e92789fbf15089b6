import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';
import { type Grammar, kindTest, type KindName, type Syntax } from './syntax';

/** What the members of classes, interfaces and object literals say about `this`, and about each other. */
export interface MethodQuestions {
  /**
   * How a method, or a property that is initialised with a `function`, declares `this`: not at all, as `void`, or as
   * another type. `undefined` for any other member.
   */
  declaredThis(member: TypeSymbol): 'none' | 'void' | 'typed' | undefined;
  /** The members to which a class's constructor always assigns an arrow function or the result of `bind`. */
  boundMembers(owner: TypeSymbol): readonly string[];
  /** The types that the class or interface which declares a member extends or implements; for a static one, their statics. */
  heritageOf(member: TypeSymbol): readonly Type[];
}

interface MemberSyntax extends Syntax {
  readonly parent?: MemberSyntax;
  readonly initializer?: MemberSyntax;
  readonly expression?: MemberSyntax;
  readonly left?: MemberSyntax;
  readonly right?: MemberSyntax;
  readonly body?: MemberSyntax;
  readonly statements?: readonly MemberSyntax[];
  readonly operatorToken?: Syntax;
  readonly parameters?: readonly Syntax[];
  readonly members?: readonly MemberSyntax[];
  readonly modifiers?: readonly Syntax[];
  readonly heritageClauses?: readonly Syntax[];
}

const MAY_BE_METHOD: KindName[] = ['MethodDeclaration', 'MethodSignature', 'PropertyDeclaration', 'PropertyAssignment'];
const CLASSES: KindName[] = ['ClassDeclaration', 'ClassExpression'];

/** @param declarations Gives those of a symbol that have one of these kinds, or any kind. */
function methodQuestions<Symbol, Type>(
  grammar: Grammar,
  declarations: (symbol: Symbol, kinds?: KindName[]) => readonly (object | undefined)[],
  typeAt: (node: never) => Type,
) {
  const is = kindTest(grammar);
  const nodesOf = declarations as (...parameters: Parameters<typeof declarations>) => (MemberSyntax | undefined)[];

  function boundBy({ expression }: MemberSyntax): string[] {
    const { left, operatorToken } = expression ?? {};
    if (!is(operatorToken, 'EqualsToken') || !is(left?.expression, 'ThisKeyword')) return [];
    let value = expression?.right;
    while (is(value, 'AsExpression', 'ParenthesizedExpression', 'NonNullExpression')) value = value?.expression;
    const isBound =
      is(value, 'ArrowFunction') || (is(value, 'CallExpression') && value?.expression?.name?.text === 'bind');
    const name = left?.name ?? (is(left?.argumentExpression, 'StringLiteral') ? left?.argumentExpression : undefined);
    return isBound && name?.text ? [name.text] : [];
  }

  return {
    declaredThis(member: Symbol): ReturnType<MethodQuestions['declaredThis']> {
      const [node] = nodesOf(member, MAY_BE_METHOD);
      const fn = is(node?.initializer, 'FunctionExpression') ? node?.initializer : node;
      if (!fn?.parameters) return undefined;
      const [first] = fn.parameters;
      if (first?.name?.text !== 'this') return 'none';
      return is(first.type, 'VoidKeyword') ? 'void' : 'typed';
    },
    boundMembers: (owner: Symbol): string[] =>
      nodesOf(owner, CLASSES)
        .flatMap(node => Array.from(node?.members ?? []))
        .flatMap(member => (is(member, 'Constructor') ? Array.from(member.body?.statements ?? []) : []))
        .flatMap(boundBy),
    heritageOf(member: Symbol): Type[] {
      const [node] = nodesOf(member);
      const holder = is(node?.parent, 'Constructor') ? node?.parent?.parent : node?.parent;
      const isStatic = Array.from(node?.modifiers ?? []).some(modifier => is(modifier, 'StaticKeyword'));
      return Array.from(holder?.heritageClauses ?? [])
        .flatMap(({ types = [] }) => Array.from(types))
        .map(written => typeAt(((isStatic ? written.expression : undefined) ?? written) as never));
    },
  };
}

export function classicMethodQuestions({ checker, compiler }: Classic): OnClassic<MethodQuestions> {
  return methodQuestions(
    compiler,
    ({ declarations = [] }: ts.Symbol, kinds) =>
      declarations.filter(({ kind }) => kinds?.some(name => compiler.SyntaxKind[name] === kind) ?? true),
    (node: ts.Node) => checker.getTypeAtLocation(node),
  );
}

export function nativeMethodQuestions({ checker, compiler }: Native): OnNative<MethodQuestions> {
  const values = compiler.SyntaxKind as unknown as Record<KindName, unknown>;
  return methodQuestions(
    compiler,
    ({ declarations }: OnNative<TypeSymbol>, kinds) =>
      declarations.filter(({ kind }) => kinds?.some(name => values[name] === kind) ?? true).map(at => at.resolve()),
    (node: nativeAst.Node) => checker.getTypeAtLocation(node),
  );
}
