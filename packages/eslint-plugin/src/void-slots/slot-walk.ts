import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  fixedParameterCount,
  hasMembers,
  iteratedTypes,
  type Signature,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { keyOf, propertyNamedBy } from '../contracts/inherited-members';
import { signaturesCovering } from '../contracts/index-keys';
import type { Step } from './routes';

const GENERIC_KINDS: ReadonlySet<string> = new Set(['type-parameter', 'deferred']);

/** Follows declared types, which takes no inference. It stops at each type that depends on a type parameter. */
export class SlotWalk {
  readonly #types: TypeServices;
  readonly #usesConstraints: boolean;
  /** The types at which the walk has stopped. */
  readonly generics: Type[] = [];
  /** Whether a member was missing, as it is from a mapped type before its keys are known. */
  hasMissedMember = false;

  /** @param usesConstraints For a place where nothing is inferred: there a generic expects what its constraint does. */
  constructor(types: TypeServices, usesConstraints = false) {
    this.#usesConstraints = usesConstraints;
    this.#types = types;
  }

  /** What a signature declares for its argument number `index`. */
  parameter(signature: Signature, index: number): Type[] {
    const { checker } = this.#types;
    const fixed = fixedParameterCount(checker, signature);
    const parameter = checker.parameterType(signature, Math.min(index, fixed));
    const declared = parameter ? [parameter] : [];
    return index < fixed ? declared : this.follow(declared, [{ kind: 'element', index: index - fixed }]);
  }

  follow(start: readonly Type[], steps: readonly Step[]): Type[] {
    let reached = this.#known(start);
    for (const step of steps) {
      const next: Type[] = [];
      this.#types.checker.askAhead(reached, type => new SlotWalk(this.#types).#take(type, step));
      for (const type of reached) next.push(...this.#take(type, step));
      reached = this.#known(next);
    }
    return reached;
  }

  #known(all: readonly Type[]): Type[] {
    const { checker } = this.#types;
    const isGeneric = (type: Type): boolean => GENERIC_KINDS.has(checker.kindOf(type));
    const known: Type[] = [];
    for (const type of all) {
      const members = (this.#usesConstraints ? alternatives : unionMembers)(checker, type);
      checker.askAhead(members, member => checker.membersOf(member));
      for (const member of members) {
        (isGeneric(member) ? this.generics : known).push(member);
        if (checker.kindOf(member) === 'intersection')
          this.generics.push(...checker.membersOf(member).filter(isGeneric));
      }
    }
    return known;
  }

  #take(type: Type, step: Step): readonly Type[] {
    const { checker } = this.#types;
    if (!hasMembers(checker, type)) return [];
    switch (step.kind) {
      case 'awaited':
        return [checker.awaitedType(type) ?? type];
      case 'result':
        return checker.callSignatures(type).map(signature => checker.returnType(signature));
      case 'element':
        return this.#noteIfMissing(elementSlots(checker, type, step.index));
      case 'member':
        return this.#noteIfMissing(
          namedSlots(this.#types, type, step.member) ?? indexSlots(this.#types, type, step.member),
        );
    }
  }

  #noteIfMissing(found: readonly Type[]): readonly Type[] {
    this.hasMissedMember ||= found.length === 0;
    return found;
  }
}

function elementSlots(checker: Checker, list: Type, index: number | undefined): readonly Type[] {
  const elements = checker.tupleElements(list);
  if (!elements) {
    const iterated = iteratedTypes(checker, list);
    return iterated.length > 0 ? iterated : checker.indexSignatures(list).map(({ value }) => value);
  }
  const open = elements.findIndex(({ kind }) => kind === 'rest' || kind === 'variadic');
  const isFixed = index !== undefined && (open < 0 || index < open);
  const candidates = isFixed ? elements.slice(index, index + 1) : elements.slice(index === undefined ? 0 : open);
  return candidates.map(({ type }) => type);
}

export function namedSlots(types: TypeServices, owner: Type, member: TSESTree.Property): Type[] | undefined {
  const symbol = propertyNamedBy(types, owner, member);
  return symbol && [types.checker.typeOfSymbol(symbol)];
}

export function indexSlots(types: TypeServices, owner: Type, member: TSESTree.Property): Type[] {
  const key = keyOf(types, member);
  return key === undefined ? [] : signaturesCovering(types.checker, owner, key).map(({ value }) => value);
}

/** The object types that an object literal is expected to be. Of a union, only those count that it fits. */
export function ownersOf(types: TypeServices, literal: TSESTree.Node): Type[] {
  const { checker } = types;
  const expected = types.contextualType(literal);
  const owners = expected ? alternatives(checker, expected).filter(type => hasMembers(checker, type)) : [];
  const fits = (owner: Type): boolean => checker.isAssignable(types.typeAt(literal), owner);
  checker.askAhead(owners, fits);
  const fitting = owners.length > 1 ? owners.filter(fits) : [];
  return fitting.length > 0 ? fitting : owners;
}
