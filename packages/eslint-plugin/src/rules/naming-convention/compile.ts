import { getTypeServices } from '@typeward/parser-services';
import { compileSpecifiers } from '@typeward/type-utils';
import { allowList } from '../../options/allow-list';
import { standsInForPeer } from '../../stands-in';
import { compileDemands, type CompiledPattern, type Fault } from './demands';
import { type Context, COSTLY_MODIFIERS, MODIFIER_TESTS, type NameTest } from './modifiers';
import type { Name } from './names';
import { DEFAULT_ENTRIES, type Entry, type Pattern } from './options';
import { type Kind, KINDS, MODIFIERS, modifiersOf, type Selector, SELECTORS } from './selectors';
import { isConstrainedAway, isListedType, isTypeKeyword, KEYWORD_TESTS, TYPE_KEYWORDS } from './type-tests';

/** An entry, as it applies to one kind of name. */
export interface Convention {
  /** What a name must pass for the entry to be about it, as far as its declaration shows. */
  readonly quickTests: readonly NameTest[];
  /** The rest of that, which needs references or types. */
  readonly costlyTests: readonly NameTest[];
  readonly faultOf: (name: Name) => Fault | undefined;
}

/** For each kind of name that some entry is about, its conventions from the most specific to the least. */
export type Conventions = ReadonlyMap<Kind, readonly Convention[]>;

interface CacheNode {
  readonly next: WeakMap<Entry, CacheNode>;
  conventions?: Conventions;
}

/** ESLint makes a new list of options for each file, but of the same objects: so they are the keys, one a level. */
const cache: CacheNode = { next: new WeakMap() };

/** The conventions of a rule's options, which are checked and compiled once for all files that share them. */
export function conventionsOf(options: readonly Entry[], context: Context): Conventions {
  let node = cache;
  for (const entry of options) {
    let child = node.next.get(entry);
    if (!child) node.next.set(entry, (child = { next: new WeakMap() }));
    node = child;
  }
  return (node.conventions ??= compile(options.length > 0 ? options : DEFAULT_ENTRIES, context));
}

/** From the lightest to the heaviest. An inherited name cannot be changed, so that outweighs what its type asks. */
const CONDITIONS = [
  ...MODIFIERS.filter(modifier => modifier !== 'inherited'),
  ...TYPE_KEYWORDS,
  'specifier',
  'inherited',
  'filter',
];

/** An entry's heaviest condition decides between it and another of the same selector; then its next heaviest. */
function weightOf({ modifiers = [], types = [], filter }: Entry): number {
  const conditions: string[] = [...modifiers, ...types.map(type => (isTypeKeyword(type) ? type : 'specifier'))];
  if (filter) conditions.push('filter');
  return conditions.reduce((weight, condition) => weight | (1 << CONDITIONS.indexOf(condition)), 0);
}

function compile(entries: readonly Entry[], context: Context): Conventions {
  const compiled = entries
    .map((entry, index) => ({
      selectors: [entry.selector].flat(),
      weight: weightOf(entry),
      conventionFor: compileEntry(entry, index, context),
    }))
    .sort((first, second) => second.weight - first.weight);
  const conventions = new Map<Kind, Convention[]>();
  for (const selector of Object.keys(SELECTORS) as Selector[]) {
    for (const { conventionFor } of compiled.filter(({ selectors }) => selectors.includes(selector))) {
      for (const kind of SELECTORS[selector]) {
        const convention = conventionFor(kind);
        if (convention) conventions.set(kind, [...(conventions.get(kind) ?? []), convention]);
      }
    }
  }
  return conventions;
}

/** The result gives `undefined` for a kind of name that can never have the entry's modifiers. */
function compileEntry(entry: Entry, index: number, context: Context): (kind: Kind) => Convention | undefined {
  const place = `entry ${index + 1} (selector ${JSON.stringify(entry.selector)})`;
  const fail = (problem: string, cause?: unknown): never => {
    throw new Error(`Invalid options for ${context.id}, ${place}: ${problem}`, { cause });
  };
  const compilePattern = (key: string, { regex, match }: Pattern): CompiledPattern => {
    try {
      return { regex: new RegExp(regex, 'u'), match };
    } catch (cause) {
      const advice = 'Correct the pattern; it is compiled with the `u` flag, which rejects needless escapes.';
      return fail(`\`${key}\` is broken. ${(cause as Error).message}. ${advice}`, cause);
    }
  };
  const mismatch = mismatchIn(entry);
  if (mismatch) fail(mismatch);

  const { modifiers = [], filter, custom, types } = entry;
  const testsOf = (isCostly: boolean): NameTest[] =>
    MODIFIERS.filter(modifier => modifiers.includes(modifier) && COSTLY_MODIFIERS.has(modifier) === isCostly).map(
      modifier => MODIFIER_TESTS[modifier],
    );
  const quickTests = testsOf(false);
  if (filter) {
    const pattern = compilePattern('filter', typeof filter === 'string' ? { regex: filter, match: true } : filter);
    quickTests.push(({ text }) => pattern.regex.test(text) === pattern.match);
  }
  const faultOf = compileDemands(entry, custom && compilePattern('custom', custom));
  const typeTests = types ? [compileTypes(types, `${place}: types`)] : [];
  return kind => {
    if (!modifiers.every(modifier => KINDS[kind].modifiers.includes(modifier))) return undefined;
    return { quickTests, costlyTests: [...testsOf(true), ...(KINDS[kind].isTyped ? typeTests : [])], faultOf };
  };
}

/** A list of selectors may have any modifier and `types`, since they can suit some of it. */
function mismatchIn({ selector, modifiers = [], types }: Entry): string | undefined {
  if (typeof selector !== 'string') return undefined;
  const possible = modifiersOf(selector);
  const stray = modifiers.find(modifier => !possible.includes(modifier));
  if (stray) return `no such name is ever \`${stray}\`. Remove that modifier, or use one of: ${possible.join(', ')}.`;
  const takesTypes = (name: Selector): boolean => SELECTORS[name].every(kind => KINDS[kind].isTyped);
  if (!types || takesTypes(selector)) return undefined;
  const typed = (Object.keys(SELECTORS) as Selector[]).filter(takesTypes);
  return `\`types\` does not apply to it. Remove \`types\`, or select one of: ${typed.join(', ')}.`;
}

function compileTypes(listed: NonNullable<Entry['types']>, optionName: string): NameTest {
  const keywordTests = listed.filter(isTypeKeyword).map(keyword => KEYWORD_TESTS[keyword]);
  const specifiers = listed.filter(type => !isTypeKeyword(type));
  // A broken specifier is an error at once, whether or not a name gets as far as this test.
  compileSpecifiers(listed, optionName);
  return ({ node, kind }, context) => {
    // typescript-eslint ignores `types` for auto-accessors, and follows no constraint.
    if (standsInForPeer(context) && kind === 'autoAccessor') return true;
    const { checker, typeAt } = getTypeServices(context);
    const type = typeAt(node);
    if (standsInForPeer(context) && specifiers.length === 0 && isConstrainedAway(checker, type, listed)) return false;
    return (
      keywordTests.some(test => test(checker, type)) ||
      isListedType(checker, type, allowList(context, optionName, specifiers))
    );
  };
}
