import { createRule } from '../../create-rule';
import { type Convention, conventionsOf } from './compile';
import { type Fault, type MessageId, MESSAGES } from './demands';
import type { Context, NameTest } from './modifiers';
import { type Name, onNames } from './names';
import { type Entry, SCHEMA } from './options';
import { KINDS } from './selectors';

export default createRule<Entry[], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce formats, prefixes and suffixes for each kind of name',
      requiresTypeChecking: true,
    },
    schema: SCHEMA,
    defaultOptions: [],
    messages: MESSAGES,
  },
  create(context) {
    const conventions = conventionsOf(context.options, context);
    return onNames(conventions, name => {
      const fault = faultUnder(conventions.get(name.kind) ?? [], name, context);
      if (!fault) return;
      const { messageId, ...details } = fault;
      const data = { ...details, kind: KINDS[name.kind].label, name: name.text };
      context.report({ node: name.node, messageId, data });
    });
  },
});

/** What the first convention that is about a name finds wrong with it. */
function faultUnder(conventions: readonly Convention[], name: Name, context: Context): Fault | undefined {
  const passes = (test: NameTest): boolean => test(name, context);
  const undecided: { costlyTests: readonly NameTest[]; fault: Fault | undefined }[] = [];
  let fallback: Fault | undefined;
  for (const { quickTests, costlyTests, faultOf } of conventions) {
    if (!quickTests.every(passes)) continue;
    if (costlyTests.length === 0) {
      fallback = faultOf(name);
      break;
    }
    undecided.push({ costlyTests, fault: faultOf(name) });
  }
  // A name that is fine whichever of the last conventions applies needs no types to tell them apart.
  while (!fallback && undecided.length > 0 && !undecided.at(-1)?.fault) undecided.pop();
  const decided = undecided.find(({ costlyTests }) => costlyTests.every(passes));
  return decided ? decided.fault : fallback;
}
