import type { Checker, Type } from '@typeward/type-utils';

/** `T` for `Readonly<T>`, which is the same value at run time. Any other type gives itself. */
export function withoutReadonly(checker: Checker, type: Type): Type {
  const alias = checker.aliasOf(type);
  const isWrapper = alias && checker.nameOf(alias) === 'Readonly' && checker.isBuiltIn(alias);
  const [inner] = isWrapper ? checker.aliasTypeArguments(type) : [];
  return inner ? withoutReadonly(checker, inner) : type;
}
