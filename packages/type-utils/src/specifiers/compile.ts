import type { CompilerNode, Type, TypeSymbol } from '../checker';
import type { ProjectTypes } from '../declarations/locations';
import { perType } from '../predicates/per-type';
import type { TypeOrValueSpecifier } from './format';
import type { Wanted } from './match-symbol';
import { type TypeMatchOptions, unmatchedTypes } from './match-type';
import { matchesCallableType, matchesReference, matchesValueSymbol } from './match-value';
import { parseName } from './names';
import { originOf } from './origins';
import { validateSpecifiers } from './validate';
import { writtenTypeFinder } from './written-types';

/** A malformed specifier. The message names each faulty entry, and its mend. */
export class SpecifierError extends Error {
  override readonly name = 'SpecifierError';

  constructor(faults: readonly string[]) {
    super(faults.join('\n'));
    // ESLint prints the stack, and frames inside Typeward would only bury the message.
    this.stack = `${this.name}: ${this.message}`;
  }
}

/** A list of specifiers, ready for matching in any program. An empty one never touches `types`. */
export interface SpecifierMatcher {
  readonly isEmpty: boolean;
  matchesType(types: ProjectTypes, type: Type, options?: TypeMatchOptions): boolean;
  /** The alternatives of a type that no entry covers, for a rule that accepts some types for reasons of its own. */
  unmatchedTypes(types: ProjectTypes, type: Type, options?: TypeMatchOptions): readonly Type[];
  /** @param node What `nodeOf` gives for an expression that names a value: for a call, for its callee. */
  matchesValue(types: ProjectTypes, node: CompilerNode | undefined): boolean;
  matchesSymbol(types: ProjectTypes, symbol: TypeSymbol): boolean;
  /**
   * The types that an annotation, or a type of the project that it refers to, writes with a listed name. An alias of a
   * conditional type, or of a mapped one such as `Readonly<T>`, leaves no trace on the type that it gives.
   */
  typesWrittenIn(types: ProjectTypes, annotation: CompilerNode | undefined): ReadonlySet<Type>;
}

const matchers = new WeakMap<object, SpecifierMatcher>();

/**
 * Checks a list of specifiers and prepares it, once for each array.
 *
 * @param label What error messages call the list.
 * @throws {SpecifierError}
 * @example
 * const allowed = compileSpecifiers(options.allow, 'allow');
 * allowed.matchesType(types, types.typeAt(node));
 */
export function compileSpecifiers(specifiers: readonly TypeOrValueSpecifier[] = [], label?: string): SpecifierMatcher {
  let matcher = matchers.get(specifiers);
  if (!matcher) {
    const faults = validateSpecifiers(specifiers, label);
    if (faults.length > 0) throw new SpecifierError(faults);
    matchers.set(specifiers, (matcher = createMatcher(specifiers.flatMap(wantedBy))));
  }
  return matcher;
}

export function wantedBy(specifier: TypeOrValueSpecifier): Wanted[] {
  const origin = originOf(specifier);
  const names = typeof specifier === 'string' ? [specifier] : [specifier.name].flat();
  return names.map(name => ({ name: parseName(name), origin }));
}

function createMatcher(wanted: readonly Wanted[]): SpecifierMatcher {
  const isEmpty = wanted.length === 0;
  const answersFor = perType(() => new Map<string, readonly Type[]>());

  const writtenIn = writtenTypeFinder(wanted);

  function unmatched(types: ProjectTypes, type: Type, options: TypeMatchOptions = {}): readonly Type[] {
    if (isEmpty) return [type];
    const answers = answersFor(types.checker, type);
    const key = `${options.subtypes ?? false} ${types.project.rootDir}`;
    const answer = answers.get(key) ?? unmatchedTypes(types, type, wanted, options);
    answers.set(key, answer);
    return answer;
  }

  return {
    isEmpty,
    matchesType: (types, type, options) => unmatched(types, type, options).length === 0,
    unmatchedTypes: unmatched,
    matchesValue: (types, node) =>
      !isEmpty &&
      node !== undefined &&
      (matchesReference(types, node, wanted) || matchesCallableType(types, types.checker.typeAt(node), wanted)),
    typesWrittenIn: (types, annotation) => (isEmpty || !annotation ? new Set() : writtenIn(types, annotation)),
    matchesSymbol: (types, symbol) => !isEmpty && matchesValueSymbol(types, symbol, wanted),
  };
}
