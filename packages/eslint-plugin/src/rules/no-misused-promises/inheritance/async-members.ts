import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, mayReturnThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Member } from '../../../contracts/inherited-members';
import { isPrimitiveSyntax } from '../../../void-slots/declarations/primitives';
import type { Context } from '../options';
import { couldReturnPromise, isExcused, returnsPromise } from '../promise-values';

/** A member of a class, an interface or a type literal that has a key. */
export type Named = Exclude<Member, TSESTree.Property>;

export function namedMembers(element: TSESTree.Node): Named[] {
  switch (element.type) {
    case 'MethodDefinition':
      if (element.kind !== 'constructor') return [element];
      return element.value.params.filter(parameter => parameter.type === 'TSParameterProperty');
    case 'AccessorProperty':
    case 'PropertyDefinition':
    case 'TSAbstractAccessorProperty':
    case 'TSAbstractMethodDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'TSMethodSignature':
    case 'TSPropertySignature':
      return [element];
    default:
      return [];
  }
}

export function isStatic(member: Named | TSESTree.TSIndexSignature): boolean {
  return 'static' in member && member.static;
}

/** The parts of a member that tell what calling it returns. An accessor or a parameter has none of them. */
function partsOf(member: Named): {
  value?: TSESTree.Node | undefined;
  result?: TSESTree.TypeNode | undefined;
  type?: TSESTree.TypeNode | undefined;
} {
  switch (member.type) {
    case 'TSParameterProperty':
      return {};
    case 'TSMethodSignature':
      return member.kind === 'method' ? { result: member.returnType?.typeAnnotation } : {};
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      if (member.kind !== 'method') return {};
      return member.value.body ? { value: member.value } : { result: member.value.returnType?.typeAnnotation };
    case 'TSPropertySignature':
      return { type: member.typeAnnotation?.typeAnnotation };
    default:
      return { type: member.typeAnnotation?.typeAnnotation, value: member.value ?? undefined };
  }
}

export function couldBeAsync(context: Context, member: Named): boolean {
  const { value, result, type = result } = partsOf(member);
  if (type) return !isPrimitiveSyntax(type);
  return !value || couldReturnPromise(context, value);
}

export function isAsync(context: Context, member: Named): boolean {
  const { checker, typeAt } = getTypeServices(context);
  const { value, result, type } = partsOf(member);
  if (result) return hasThenable(checker, typeAt(result));
  const isFound = value && !type ? returnsPromise(context, value) : mayReturnThenable(checker, typeAt(type ?? member));
  return isFound && !(value && isExcused(context, value));
}
