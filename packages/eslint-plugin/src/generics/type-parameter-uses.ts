import type { Checker, Signature, Type } from '@typeward/type-utils';

/** Where a type stands. A `shared` place, such as the argument of `Set<T>`, stands for several uses. */
interface Place {
  readonly isShared?: boolean;
  readonly isResult?: boolean;
}

/** A type that is still unfolding after this many steps is taken to use the parameter. */
const MOST_STEPS = 2000;

/** Counts the uses of a type parameter in types, up to two. */
export class UseCounter {
  count = 0;
  readonly #checker: Checker;
  readonly #parameter: Type;
  readonly #sharesLists: boolean;
  readonly #visits = new Map<Type, number>();
  readonly #queue: [Type, Place][] = [];

  /** @param sharesLists Whether any array counts as shared. Otherwise only a mutable one that is returned does. */
  constructor(checker: Checker, parameter: Type, sharesLists = false) {
    this.#checker = checker;
    this.#parameter = parameter;
    this.#sharesLists = sharesLists;
  }

  addType(type: Type | undefined): this {
    this.#push([type]);
    return this.#drain();
  }

  addSignature(signature: Signature): this {
    this.#pushSignature(signature);
    return this.#drain();
  }

  #drain(): this {
    for (const [steps, [type, place]] of this.#queue.entries()) {
      if (steps > MOST_STEPS) this.count = 2;
      if (this.count >= 2) break;
      this.#visit(type, place);
    }
    this.#queue.length = 0;
    return this;
  }

  #push(types: readonly (Type | undefined)[], place: Place = {}): void {
    for (const type of types) if (type) this.#queue.push([type, place]);
  }

  #pushSignature(signature: Signature): void {
    const checker = this.#checker;
    const inputs = [checker.thisParameter(signature) ?? [], checker.parameters(signature)].flat();
    this.#push(inputs.map(input => checker.typeOfSymbol(input)));
    for (const own of checker.signatureTypeParameters(signature)) this.#push(checker.operandsOf(own));
    this.#push([checker.predicateType(signature) ?? checker.returnType(signature)], { isResult: true });
  }

  #visit(type: Type, { isShared = false, isResult = false }: Place): void {
    const checker = this.#checker;
    const kind = checker.kindOf(type);
    // The compiler copies a type parameter where a conditional type distributes over it.
    if (kind === 'type-parameter' && checker.symbolOf(type) === checker.symbolOf(this.#parameter))
      this.count += isShared ? 2 : 1;
    if (!['object', 'union', 'intersection', 'deferred', 'string'].includes(kind)) return;
    const visits = this.#visits.get(type) ?? 0;
    if (visits >= 2) return;
    this.#visits.set(type, visits + 1);

    const filled = checker.aliasTypeArguments(type);
    if (filled.length > 0) this.#push(filled, { isShared: true });
    else if (kind === 'object') this.#visitObject(type, isShared, isResult);
    else {
      const parts = checker.conditionalParts(type);
      this.#push(parts ? [parts.checked, parts.against, ...parts.branches] : checker.membersOf(type), { isShared });
      this.#push(kind === 'string' ? checker.templateHoles(type) : checker.operandsOf(type), { isShared });
    }
  }

  #visitObject(type: Type, isShared: boolean, isResult: boolean): void {
    const checker = this.#checker;
    if (checker.genericOf(type)) {
      const isList = checker.isArray(type) || checker.tupleElements(type) !== undefined;
      const sharesItems = !isList || this.#sharesLists || (isResult && !checker.isReadonlyList(type));
      this.#push(checker.typeArguments(type), { isShared: isShared || sharesItems, isResult });
      return;
    }
    const symbol = checker.symbolOf(type);
    if (symbol && (checker.symbolIs(symbol, 'enum') || checker.symbolIs(symbol, 'namespace'))) return;
    const members = checker.properties(type).map(property => checker.typeOfSymbol(property));
    const indexed = checker.indexSignatures(type).map(({ value }) => value);
    const mapped = checker.mappedParts(type);
    this.#push([...members, mapped?.keys, mapped?.value]);
    this.#push(indexed, { isShared: true });
    for (const signature of [...checker.callSignatures(type), ...checker.constructSignatures(type)])
      this.#pushSignature(signature);
  }
}

/** Whether a type depends on a type parameter. */
export function mentions(checker: Checker, type: Type | undefined, parameter: Type): boolean {
  return new UseCounter(checker, parameter).addType(type).count > 0;
}
