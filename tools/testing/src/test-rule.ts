import type { Rule } from 'eslint';
import { expect, it } from 'vitest';
import { peer } from './peer';
import { missingInterface, peerDefaults } from './peer-interface';
import { OwnRuleTester, type RuleCase, type RuleTraits } from './own-tester';

/**
 * Tests a rule on both engines, against the peer, and for sound edits.
 *
 * @param title Starts with the rule's name. The name alone also has the rule's options and message ids held to the peer's.
 */
export function testRule(title: string, rule: object, cases: readonly RuleCase[], traits: RuleTraits = {}): void {
  if (peer().plugin.rules[title]) {
    it(`${title} has the peer's options, defaults and message ids`, () => {
      expect(missingInterface(title, rule as Rule.RuleModule)).toEqual([]);
      const defaults = peerDefaults(title);
      const own = (rule as Rule.RuleModule).meta?.defaultOptions ?? [];
      expect(defaults.map((_, index): unknown => own[index] ?? {})).toMatchObject(defaults);
    });
  }
  new OwnRuleTester(traits).run(title, rule, cases);
}
