import { getTypeServices, type RuleContextLike, type SyntaxNode } from '@typeward/parser-services';
import { someSupertype, type Type, type TypeOrValueSpecifier, type TypeSymbol } from '@typeward/type-utils';
import type { JSONSchema, TSESTree } from '@typescript-eslint/utils';

/** The specifiers of one option, for the file that is being linted. An empty list never asks for types. */
export interface AllowList {
  readonly isEmpty: boolean;
  matchesType(type: Type, options?: { readonly subtypes?: boolean }): boolean;
  /** @param node An expression that names a value: for a call, its callee. */
  matchesValue(node: SyntaxNode): boolean;
}

/** The schema of an option that lists specifiers. It lets any entry through, since `allowList` explains faults better. */
export function specifierListSchema(description: string): JSONSchema.JSONSchema4 {
  return { type: 'array', description, tsType: 'TypeOrValueSpecifier[]' } as JSONSchema.JSONSchema4;
}

export function allowList(
  context: RuleContextLike & { readonly id: string },
  _optionName: string,
  specifiers: readonly TypeOrValueSpecifier[] = [],
): AllowList {
  const types = getTypeServices(context);
  const names = specifiers.flatMap(entry => (typeof entry === 'string' ? entry : entry.name));
  const isEmpty = names.length === 0;
  const isListed = (symbol: TypeSymbol | undefined): boolean =>
    !!symbol && names.includes(types.checker.nameOf(types.checker.resolveAlias(symbol)));
  const isNamed = (type: Type): boolean =>
    isListed(types.checker.aliasOf(type)) || isListed(types.checker.symbolOf(type));
  return {
    isEmpty,
    matchesType: (type, { subtypes } = {}) =>
      !isEmpty && (subtypes ? someSupertype(types.checker, type, isNamed) : isNamed(type)),
    matchesValue: node => !isEmpty && isListed(types.symbolAt((node as TSESTree.MemberExpression).property ?? node)),
  };
}
