import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';
import { isFunction } from '../../ast/functions';
import { overloadsOf } from '../../ast/overloads';
import { createRule } from '../../create-rule';
import { keepingComments } from '../../fix/comments';
import { UseCounter } from '../../generics/type-parameter-uses';
import { variableOf } from '../../scopes/variables';
import { breaksCallers, inlineConstraint } from './suggestion';

export default createRule<[], 'replaceUsagesWithConstraint' | 'sole'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a type parameter that links nothing',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      replaceUsagesWithConstraint: 'Write `{{constraint}}` in place of `{{name}}`.',
      sole: '`{{name}}` appears at most once in this signature, so it links nothing, and may hide an assertion. Use its constraint instead.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const referencesTo = ({ name }: TSESTree.TSTypeParameter): TSESTree.Node[] =>
      (variableOf(sourceCode, name)?.references ?? []).filter(one => one.isTypeReference).map(one => one.identifier);

    function linksNothing(node: TSESTree.TSTypeParameter): boolean {
      if (node.parent.type !== 'TSTypeParameterDeclaration') return false;
      const owner = node.parent.parent;
      if (!isChecked(sourceCode, owner)) return false;
      const end = isFunction(owner) || isClass(owner) ? owner.body.range[0] : owner.range[1];
      const written = referencesTo(node).filter(use => use.range[0] < end && !contains(node, use));
      return written.length < 2 && !written.some(isSharedArgument) && countUses(types, owner, node) < 2;
    }

    types.warmUp<TSESTree.Node>({ TSTypeParameter: linksNothing });
    return {
      TSTypeParameter(node) {
        if (!linksNothing(node)) return;
        const uses = referencesTo(node);
        const constraint = node.constraint?.type === 'TSAnyKeyword' ? undefined : node.constraint;
        const data = { name: node.name.name, constraint: constraint ? sourceCode.getText(constraint) : 'unknown' };
        const fix = keepingComments(sourceCode, fixer =>
          inlineConstraint(fixer, sourceCode, { node, constraint, uses }),
        );
        const suggest = breaksCallers(sourceCode, node, uses)
          ? []
          : [{ messageId: 'replaceUsagesWithConstraint', data, fix } as const];
        context.report({ node, messageId: 'sole', data, suggest });
      },
    };
  },
});

function isClass(node: TSESTree.Node): node is TSESTree.ClassDeclaration | TSESTree.ClassExpression {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

function isChecked(sourceCode: TSESLint.SourceCode, owner: TSESTree.Node): boolean {
  if (isFunction(owner)) return overloadsOf(sourceCode, owner).length === 0;
  switch (owner.type) {
    case 'TSFunctionType':
      // `(<T>() => T extends A ? 1 : 2) extends …` asks the compiler whether two types are identical.
      return owner.parent.type !== 'TSConditionalType' || owner.returnType?.typeAnnotation.type !== 'TSConditionalType';
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructorType':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
    case 'TSMethodSignature':
      return true;
    default:
      return false;
  }
}

/** As a type argument of anything but an array, it stands for all the uses that the generic makes of it. */
function isSharedArgument(name: TSESTree.Node): boolean {
  let holder = name.parent?.parent;
  while (holder?.type === 'TSUnionType' || holder?.type === 'TSIntersectionType') holder = holder.parent;
  if (holder?.type !== 'TSTypeParameterInstantiation') return false;
  const generic = holder.parent.type === 'TSTypeReference' ? holder.parent.typeName : undefined;
  return generic?.type !== 'Identifier' || !['Array', 'ReadonlyArray'].includes(generic.name);
}

/** The uses in the types that a function or class has, written or inferred. */
function countUses(types: TypeServices, owner: TSESTree.Node, parameter: TSESTree.TSTypeParameter): number {
  const counter = new UseCounter(types.checker, types.typeAt(parameter), isClass(owner));
  if (!isClass(owner)) {
    // The properties that are assigned to a function can give it out again.
    const self = owner.type === 'FunctionDeclaration' && owner.id ? types.typeAt(owner.id) : undefined;
    if (self && types.checker.properties(self).length > 0) return counter.addType(self).count;
    const signature = types.signatureOf(owner);
    return signature ? counter.addSignature(signature).count : 2;
  }
  for (const { constraint, default: fallback } of owner.typeParameters?.params ?? [])
    for (const bound of [constraint, fallback]) counter.addType(bound && types.typeAt(bound));
  for (const member of owner.body.body) {
    if (counter.count >= 2) break;
    if (member.type === 'TSIndexSignature')
      counter.addType(member.typeAnnotation && types.typeAt(member.typeAnnotation.typeAnnotation));
    else if (member.type === 'MethodDefinition' || member.type === 'TSAbstractMethodDefinition') {
      const signature = types.signatureOf(member.value);
      if (signature) counter.addSignature(signature);
    } else if (member.type !== 'StaticBlock') counter.addType(types.typeAt(member.key));
  }
  return counter.count;
}
