import { getTypeServices, type RuleContextLike, type SyntaxNode, withoutBatches } from '@typeward/parser-services';
import {
  compileSpecifiers,
  type Type,
  type TypeMatchOptions,
  type TypeOrValueSpecifier,
  type TypeSymbol,
  uncheckedSpecifiersSchema,
} from '@typeward/type-utils';
import type { JSONSchema } from '@typescript-eslint/utils';

/** The specifiers of one option, for the file that is being linted. An empty list never asks for types. */
export interface AllowList {
  readonly isEmpty: boolean;
  matchesType(type: Type, options?: TypeMatchOptions): boolean;
  /** The alternatives of a type that the list does not cover. An empty list gives the type itself. */
  unmatchedTypes(type: Type, options?: TypeMatchOptions): readonly Type[];
  /** @param node An expression that names a value: for a call, its callee. */
  matchesValue(node: SyntaxNode): boolean;
  matchesSymbol(symbol: TypeSymbol): boolean;
  /** The types that an annotation writes with a listed alias, of which the compiler may have kept no trace. */
  typesWrittenIn(annotation: SyntaxNode): ReadonlySet<Type>;
}

/** The schema of an option that lists specifiers. It lets any entry through, since `allowList` explains faults better. */
export function specifierListSchema(description: string): JSONSchema.JSONSchema4 {
  return { ...uncheckedSpecifiersSchema, description };
}

/** Call it in `create`, so that a malformed entry is an error whatever the file holds. */
export function allowList(
  context: RuleContextLike,
  optionName: string,
  specifiers: readonly TypeOrValueSpecifier[] | undefined,
): AllowList {
  const matcher = compileSpecifiers(specifiers, optionName);
  const types = getTypeServices(context);
  // The matcher remembers searches that are under way, so it must not be broken off.
  return {
    isEmpty: matcher.isEmpty,
    matchesType: (type, options) => withoutBatches(() => matcher.matchesType(types, type, options)),
    unmatchedTypes: (type, options) => withoutBatches(() => matcher.unmatchedTypes(types, type, options)),
    typesWrittenIn: node =>
      withoutBatches(() => matcher.typesWrittenIn(types, matcher.isEmpty ? undefined : types.nodeOf(node))),
    matchesSymbol: symbol => !matcher.isEmpty && withoutBatches(() => matcher.matchesSymbol(types, symbol)),
    matchesValue: node => !matcher.isEmpty && withoutBatches(() => matcher.matchesValue(types, types.nodeOf(node))),
  };
}
