import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { type Checker, isAny, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { returnedExpressions } from '../ast/returns';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';

type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

export default createRule<[], 'useThisType'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `this` as the return type of a method that only returns `this`',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      useThisType: 'On a subclass, a chain of calls loses its members here. Write `this` as the return type.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    function check(member: Member): void {
      const node = needlessClassName(types, member);
      if (!node) return;
      // An override that gives another instance would no longer fit.
      const isFixable = overridesOf(sourceCode, member).every(override => {
        const written = functionOf(override)?.returnType?.typeAnnotation;
        return (
          written?.type === 'TSThisType' || needlessClassName(types, override) !== undefined || givesOnlyThis(override)
        );
      });
      const fix = keepingComments(sourceCode, fixer =>
        fixer.replaceTextRange(rangeToReplace(sourceCode, node), 'this'),
      );
      context.report({ node, messageId: 'useThisType', fix: isFixable ? fix : null });
    }

    function givesOnlyThis(member: Member): boolean {
      const fn = functionOf(member);
      return (
        !!fn && !fn.returnType && returnedExpressions(fn).every(value => isThisType(types.checker, types.typeAt(value)))
      );
    }

    return { AccessorProperty: check, MethodDefinition: check, PropertyDefinition: check };
  },
});

/** A `function` that a field holds has no `this` type. */
function functionOf({ type, value }: Member): FunctionNode | undefined {
  if (value?.type === 'FunctionExpression') return type === 'MethodDefinition' ? value : undefined;
  return value?.type === 'ArrowFunctionExpression' ? value : undefined;
}

/** The class's name in the return type of a member, if `this` can take its place. */
function needlessClassName(types: TypeServices, member: Member): TSESTree.TypeNode | undefined {
  const fn = member.static ? undefined : functionOf(member);
  if (!fn?.returnType || fn.params.some(first => first.type === 'Identifier' && first.name === 'this'))
    return undefined;
  const written = constituents(fn.returnType.typeAnnotation);
  const className = member.parent.parent.id?.name;
  const named = written.find(
    node => node.type === 'TSTypeReference' && node.typeName.type === 'Identifier' && node.typeName.name === className,
  );
  if (!named) return undefined;
  const { checker } = types;
  const results = returnedExpressions(fn).map(types.typeAt);
  const stillFits = (type: Type): boolean =>
    isThisType(checker, type) ||
    isAny(checker, type) ||
    checker.kindOf(type) === 'never' ||
    written.some(other => other !== named && checker.isAssignable(type, types.typeAt(other)));
  const isSound = (): boolean => results.every(result => unionMembers(checker, result).every(stillFits));
  return results.some(result => isThisType(checker, result)) && isSound() ? named : undefined;
}

/** In the head of an arrow function, `(this) =>` would read as a function type. */
function rangeToReplace(sourceCode: TSESLint.SourceCode, node: TSESTree.TypeNode): TSESTree.Range {
  const { parent } = node;
  if (parent.type !== 'TSTypeAnnotation' || parent.parent.type !== 'ArrowFunctionExpression') return node.range;
  return [(sourceCode.getFirstToken(parent, 1) ?? node).range[0], parent.range[1]];
}

function constituents(node: TSESTree.TypeNode): TSESTree.TypeNode[] {
  return node.type === 'TSUnionType' ? node.types.flatMap(constituents) : [node];
}

function isThisType(checker: Checker, type: Type): boolean {
  const symbol = checker.kindOf(type) === 'type-parameter' ? checker.symbolOf(type) : undefined;
  return symbol !== undefined && checker.symbolIs(symbol, 'class');
}

/** The members of that name in the classes of this file that extend the member's class. */
function overridesOf(sourceCode: TSESLint.SourceCode, member: Member): Member[] {
  const name = staticKey(member);
  const classes = new Set([member.parent.parent]);
  for (const base of classes) {
    for (const { identifier } of sourceCode.getDeclaredVariables(base).flatMap(({ references }) => references)) {
      const { parent } = identifier;
      if (parent.type === 'ClassDeclaration' || parent.type === 'ClassExpression') classes.add(parent);
    }
  }
  return [...classes]
    .slice(1)
    .flatMap(({ body }) => body.body)
    .filter(other => other.type === 'MethodDefinition' || other.type === 'PropertyDefinition')
    .filter(other => !other.static && staticKey(other) === name);
}
