import { type Checker, perType, type Type, type TypeSymbol, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AllowList } from '../../options/allow-list';
import { type Content, contentsOf } from './contents';

export interface ReadonlyPolicy {
  /** The same object for every file of one config. */
  readonly options: { readonly treatMethodsAsReadonly: boolean };
  readonly allow: AllowList;
}

/** A type, and how the search got to it. */
interface Place extends Content {
  readonly parent?: Place;
}

/*
 * `interface Tree<T> { readonly next: Tree<T[]> }` makes a new type at every step. So a member of one declaration is
 * followed only so deep inside itself, and, since a type may grow in several directions, only so often.
 */
const MAX_NESTING = 12;
const MAX_REENTRIES = 300;

/** For each type and config: what can be written, or `undefined` for nothing. */
const verdictsFor = perType(() => new WeakMap<object, string | undefined>());

/** The nearest thing that can be written through a value of this type, in words; `undefined` if it is deeply readonly. */
export function findMutation(
  checker: Checker,
  root: Type,
  annotation: TSESTree.TypeNode | undefined,
  policy: ReadonlyPolicy,
): string | undefined {
  const verdicts = verdictsFor(checker, root);
  if (!verdicts.has(policy.options)) verdicts.set(policy.options, search(checker, root, policy));
  const mutation = verdicts.get(policy.options);
  const excused = mutation && annotation ? policy.allow.typesWrittenIn(annotation) : undefined;
  return excused?.size ? search(checker, root, policy, excused) : mutation;
}

/** @param excused Types that count as readonly for this parameter alone. */
function search(
  checker: Checker,
  root: Type,
  { options, allow }: ReadonlyPolicy,
  excused?: ReadonlySet<Type>,
): string | undefined {
  const queue: Place[] = [{ type: root, step: '' }];
  const seen = new Set([root]);
  const mayEnter = growthLimit();
  let holdsEverywhere = !excused;
  for (const place of queue) {
    if (excused?.has(place.type)) continue;
    const verdicts = verdictsFor(checker, place.type);
    if (verdicts.has(options) && verdicts.get(options) === undefined) continue;
    const { writable, contents } = contentsOf(checker, place.type, allow, options.treatMethodsAsReadonly);
    if (writable) return describe(place, writable);
    const isExcusedMember = excusedMembers(checker, place.type, excused);
    for (const content of contents) {
      if (seen.has(content.type) || isExcusedMember(content.type)) continue;
      const next = { ...content, parent: place };
      if (mayEnter(next)) {
        seen.add(next.type);
        queue.push(next);
      } else {
        holdsEverywhere = false;
      }
    }
  }
  if (holdsEverywhere) for (const type of seen) verdictsFor(checker, type).set(options, undefined);
  return undefined;
}

/** An excused union is flattened into any union that it is written in, such as that of an optional property. */
function excusedMembers(
  checker: Checker,
  type: Type,
  excused: ReadonlySet<Type> | undefined,
): (member: Type) => boolean {
  if (!excused || checker.kindOf(type) !== 'union') return () => false;
  const members = checker.membersOf(type);
  const covered = [...excused]
    .map(part => unionMembers(checker, part))
    .filter(part => part.every(one => members.includes(one)))
    .flat();
  return member => covered.includes(member);
}

function growthLimit(): (place: Place) => boolean {
  const reentries = new Map<TypeSymbol | undefined, Map<string, number>>();
  return ({ parent, holder, step }) => {
    let nesting = 0;
    for (let at = parent; at && step; at = at.parent) if (at.holder === holder && at.step === step) nesting++;
    if (nesting === 0) return true;
    const counts = reentries.get(holder) ?? new Map<string, number>();
    const count = (counts.get(step) ?? 0) + 1;
    reentries.set(holder, counts.set(step, count));
    return nesting < MAX_NESTING && count <= MAX_REENTRIES;
  };
}

function describe(place: Place, writable: string): string {
  let path = writable;
  for (let at: Place | undefined = place; at; at = at.parent) path = at.step + path;
  return `\`${path.replace(/^\./, '')}\` can be assigned`;
}
