import type { Rule } from 'eslint';
import { peer } from './peer';

/** The names of all options in a schema, and the values that it lists. */
function choicesIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties, enum: values } = schema as { properties?: object; enum?: unknown };
  const own = [
    ...Object.entries(properties ?? {}).flatMap(([key, value]) => (typeof value === 'object' ? key : [])),
    ...(Array.isArray(values) ? values.map(String) : []),
  ];
  return [...own, ...Object.values(schema).flatMap(choicesIn)];
}

/** Our options take specifiers unchecked, since the rule explains a faulty one better than a schema can. */
const SPECIFIER_WORDS = ['from', 'name', 'path', 'package', 'file', 'lib'];

/** What the peer's rule of this name offers, and this rule does not. */
export function missingInterface(name: string, { meta = {} }: Rule.RuleModule): string[] {
  const theirs: Rule.RuleMetaData = peer().plugin.rules[name]?.meta ?? {};
  const choices = [...choicesIn(meta.schema), ...SPECIFIER_WORDS];
  const flags = ['fixable', 'hasSuggestions', 'deprecated'] as const;
  return [
    ...Object.keys(theirs.messages ?? {})
      .filter(id => !meta.messages?.[id])
      .map(id => `message ${id}`),
    ...choicesIn(theirs.schema)
      .filter(choice => !choices.includes(choice))
      .map(choice => `option ${choice}`),
    ...flags.filter(flag => theirs[flag] && !meta[flag]),
  ];
}

export function peerDefaults(name: string): unknown[] {
  const rule = peer().plugin.rules[name];
  return rule?.meta.defaultOptions ?? rule?.defaultOptions ?? [];
}
