import {
  type Checker,
  isThenable,
  perType,
  type Signature,
  type Type,
  type TypeSymbol,
  unionMembers,
} from '@typeward/type-utils';

/**
 * What a search is after.
 * - `mention`: the type at hand is in a return type, so any trace of the parameter will do.
 * - `result`: it is not, so the parameter has yet to get into one.
 */
type Goal = 'mention' | 'result';

/** An inferred type can unfold without end. A search that gets this far leaves the argument alone. */
const MOST_DEPTH = 50;
const MOST_TYPES = 5000;

/** Follows type parameters through aliases, interfaces and classes, to see whether they end up in a return type. */
class FlowSearch {
  readonly #checker: Checker;
  readonly #countsThis: boolean;
  /** The parameters that are being followed, or have been in vain: a cycle adds no new way to a result. */
  readonly #followed = new Map<Type, Set<Type>>();
  readonly #mentions = new Map<Type, Map<Type, boolean>>();
  #depth = 0;
  #visited = 0;

  constructor(checker: Checker, countsThis: boolean) {
    this.#checker = checker;
    this.#countsThis = countsThis;
  }

  inDeclaration(generic: TypeSymbol, parameter: Type): boolean {
    const checker = this.#checker;
    if (!this.#isNew(parameter, parameter)) return false;
    const reference = checker.aliasedReference(generic);
    if (!reference) return this.#inStructure(checker.declaredType(generic), parameter, 'result');
    const target = checker.resolveAlias(reference.generic);
    const parameters = checker.declaredTypeParameters(target);
    return parameters.length === 0 || this.#inArguments(target, parameters, reference.filled, parameter, 'result');
  }

  /** What `new` returns is the object itself, so only its members can make a result of the parameter. */
  inConstructor(signature: Signature, parameter: Type): boolean {
    const parts = [this.#checker.returnType(signature), ...this.#parameterTypes(signature)];
    return parts.some(part => this.#inType(part, parameter, 'result'));
  }

  inSignature(signature: Signature, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    const result = checker.returnType(signature);
    // A fluent method gives back the object that the caller already has.
    if (this.#inType(result, parameter, 'mention') && !checker.returnsThis(signature)) return true;
    const predicate = checker.predicateType(signature);
    if (predicate && this.#inType(predicate, parameter, 'mention')) return true;
    const self = checker.thisParameter(signature);
    if (self && this.#inType(checker.typeOfSymbol(self), parameter, this.#countsThis ? 'mention' : goal)) return true;
    return this.#parameterTypes(signature).some(type => this.#inType(type, parameter, goal));
  }

  #parameterTypes(signature: Signature): Type[] {
    return this.#checker.parameters(signature).map(symbol => this.#checker.typeOfSymbol(symbol));
  }

  #isNew(parameter: Type, type: Type): boolean {
    const seen = this.#followed.get(parameter) ?? new Set();
    this.#followed.set(parameter, seen);
    return !seen.has(type) && !!seen.add(type);
  }

  #inType(type: Type, parameter: Type, goal: Goal): boolean {
    if (isSameParameter(this.#checker, type, parameter)) return goal === 'mention';
    if (goal === 'result') return this.#isNew(parameter, type) && this.#descend(type, parameter, goal);
    const known = this.#mentions.get(parameter) ?? new Map<Type, boolean>();
    this.#mentions.set(parameter, known);
    if (known.has(type)) return known.get(type) === true;
    const earlier = known.size;
    known.set(type, false);
    if (!this.#descend(type, parameter, goal)) return false;
    // A type that was dismissed on the way may have led back to this one.
    for (const part of [...known.keys()].slice(earlier)) if (!known.get(part)) known.delete(part);
    known.set(type, true);
    return true;
  }

  #descend(type: Type, parameter: Type, goal: Goal): boolean {
    if (this.#depth >= MOST_DEPTH || ++this.#visited > MOST_TYPES) return true;
    this.#depth++;
    const isFound = this.#inInstance(type, parameter, goal);
    this.#depth--;
    return isFound;
  }

  /** A generic can get at the parameter only through its arguments. */
  #inInstance(type: Type, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    if (checker.kindOf(type) === 'error') return true;
    const alias = checker.aliasOf(type);
    const filled = alias ? checker.aliasTypeArguments(type) : [];
    if (alias && filled.length > 0) {
      return this.#inArguments(alias, checker.declaredTypeParameters(alias), filled, parameter, goal);
    }
    const generic = checker.genericOf(type);
    return generic ? this.#inReference(type, generic, parameter, goal) : this.#inStructure(type, parameter, goal);
  }

  #inReference(type: Type, generic: Type, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    const parameters = checker.typeArguments(generic);
    // `T[]` only holds its elements, as `void[]` does, although methods of arrays return them.
    const symbol = checker.isArray(type) ? undefined : checker.symbolOf(generic);
    return this.#inArguments(symbol, parameters, checker.typeArguments(type), parameter, goal);
  }

  #inArguments(
    generic: TypeSymbol | undefined,
    parameters: readonly Type[],
    filled: readonly Type[],
    parameter: Type,
    goal: Goal,
  ): boolean {
    return parameters.some((slot, index) => {
      const argument = filled[index];
      if (!argument || !this.#inType(argument, parameter, 'mention')) return false;
      if (goal === 'mention' || this.#inType(argument, parameter, goal)) return true;
      return generic !== undefined && this.inDeclaration(generic, slot);
    });
  }

  #inStructure(type: Type, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    const inPart = (part: Type): boolean => this.#inType(part, parameter, goal);
    switch (checker.kindOf(type)) {
      case 'error':
        return true;
      case 'union':
      case 'intersection':
        return checker.membersOf(type).some(inPart);
      case 'type-parameter':
        return checker.operandsOf(type).some(inPart);
      case 'deferred':
        return checker.operandsOf(type).some(inPart) || this.#inConditional(type, parameter, goal);
      case 'object': {
        const generic = checker.genericOf(type);
        if (generic && generic !== type) return this.#inReference(type, generic, parameter, goal);
        return checker.operandsOf(type).some(inPart) || this.#inMembers(type, parameter, goal);
      }
      default:
        return false;
    }
  }

  /** `Exclude<T, void>`, and an argument that the generic tests for being `void`, are tests of conditional types. */
  #inConditional(type: Type, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    const parts = checker.conditionalParts(type);
    if (!parts) return false;
    const tested = checker.tupleElements(parts.against)?.map(element => element.type) ?? [parts.against];
    const testsForVoid = tested.flatMap(one => unionMembers(checker, one)).some(one => checker.kindOf(one) === 'void');
    return (
      this.#inType(parts.against, parameter, 'mention') ||
      this.#inType(parts.checked, parameter, testsForVoid ? 'mention' : goal) ||
      parts.branches.some(branch => this.#inType(branch, parameter, goal))
    );
  }

  #inMembers(type: Type, parameter: Type, goal: Goal): boolean {
    const checker = this.#checker;
    const awaited = isThenable(checker, type) ? checker.awaitedType(type) : undefined;
    if (awaited && this.#inType(awaited, parameter, 'mention')) return true;
    const inSignature = (signature: Signature): boolean => this.inSignature(signature, parameter, goal);
    return (
      checker.baseTypes(type).some(base => this.#inType(base, parameter, goal)) ||
      checker.callSignatures(type).some(inSignature) ||
      checker.constructSignatures(type).some(inSignature) ||
      checker.indexSignatures(type).some(({ value }) => this.#inType(value, parameter, goal)) ||
      checker
        .properties(type)
        .some(property =>
          this.#inType(checker.typeOfSymbol(property), parameter, checker.hasGetter(property) ? 'mention' : goal),
        )
    );
  }
}

/** In a distributive conditional type, TypeScript 7 has a copy of the tested parameter. */
function isSameParameter(checker: Checker, type: Type, parameter: Type): boolean {
  return (
    type === parameter ||
    (checker.kindOf(type) === 'type-parameter' && checker.symbolOf(type) === checker.symbolOf(parameter))
  );
}

/** A generic, as far as one use of it goes. */
export type Generic = { readonly symbol: TypeSymbol } | { readonly signature: Signature; readonly use: 'call' | 'new' };

const knownAnswers = perType(() => new Map<boolean, boolean>());

/**
 * Whether a type parameter ends up in a return type or as the result of a thenable. Where it gets into a type that
 * cannot be resolved, it may, so the answer is yes.
 *
 * @param countsThis Whether a `this` parameter is as good as a return type.
 */
export function endsInResult(checker: Checker, generic: Generic, parameter: Type, countsThis: boolean): boolean {
  const search = new FlowSearch(checker, countsThis);
  if ('signature' in generic) {
    const { signature, use } = generic;
    return use === 'new'
      ? search.inConstructor(signature, parameter)
      : search.inSignature(signature, parameter, 'result');
  }
  const answers = knownAnswers(checker, parameter);
  if (!answers.has(countsThis)) answers.set(countsThis, search.inDeclaration(generic.symbol, parameter));
  return answers.get(countsThis) === true;
}
