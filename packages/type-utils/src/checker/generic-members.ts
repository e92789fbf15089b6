import type * as native from '@typescript/native/sync';
import type ts from 'typescript';
import type { Classic } from './engines';

/**
 * Whether the generic class or interface behind a type lacks something, so that the type lacks it too. Generic code
 * makes thousands of instances of one declaration, and looking into each makes the compiler instantiate its members.
 *
 * @param what Names the question, so that it is asked once for each declaration.
 */
export type DeclarationLacks<T> = (type: T, what: string, isPresent: (declared: T) => boolean) => boolean;

interface TypeGraph<T> {
  /** The generic type that a type is an instance of, or the type itself. */
  readonly targetOf: (type: T) => T;
  readonly baseTypes: (type: T) => readonly T[];
  readonly isObject: (type: T) => boolean;
}

function declarationLacks<T>({ targetOf, baseTypes, isObject }: TypeGraph<T>): DeclarationLacks<T> {
  // A base that is a type parameter, as that of a mixin can be, adds members only once it is filled in.
  const hasFixedMembers = (target: T): boolean =>
    baseTypes(target).every(base => isObject(base) && hasFixedMembers(targetOf(base)));
  const byTarget = new Map<T, Map<string, boolean> | undefined>();
  return (type, what, isPresent) => {
    const target = targetOf(type);
    if (target === type) return false;
    if (!byTarget.has(target)) byTarget.set(target, hasFixedMembers(target) ? new Map<string, boolean>() : undefined);
    const answers = byTarget.get(target);
    if (answers && !answers.has(what)) answers.set(what, !isPresent(target));
    return answers?.get(what) ?? false;
  };
}

export function classicDeclarationLacks({ compiler: { TypeFlags, ObjectFlags } }: Classic): DeclarationLacks<ts.Type> {
  const isObject = (type: ts.Type): type is ts.ObjectType => (type.flags & TypeFlags.Object) !== 0;
  return declarationLacks<ts.Type>({
    targetOf: type =>
      isObject(type) && type.objectFlags & ObjectFlags.Reference ? (type as ts.TypeReference).target : type,
    baseTypes: type => type.getBaseTypes() ?? [],
    isObject,
  });
}

export function nativeDeclarationLacks(): DeclarationLacks<native.Type> {
  return declarationLacks<native.Type>({
    targetOf: type => (type.isTypeReference() ? type.getTarget() : type),
    baseTypes: type => type.getBaseTypes() ?? [],
    isObject: type => type.isObjectType(),
  });
}
