import plugin from '@typeward/eslint-plugin';
import type { ESLint, Linter } from 'eslint';
import { UsageError } from './usage';

/** It follows any config, and keeps the options that one gives the rule. */
export const TYPE_CHECK: Linter.Config = {
  plugins: { typeward: plugin },
  rules: { 'typeward/no-type-errors': 'error' },
};

/** The whole config for files that are linted with a preset, in place of a config of the project. */
export function presetConfig(name: string): Linter.Config[] {
  const presets = new Map<string, Iterable<Linter.Config>>(Object.entries(plugin.configs));
  presets.delete('cache');
  const preset = presets.get(name);
  if (!preset)
    throw new UsageError(`--preset is ${JSON.stringify(name)}. Use one of: ${[...presets.keys()].sort().join(', ')}.`);
  // Disable comments may be meant for another linter's config, and `--fix` would remove those that seem unused.
  return [plugin.configs.base, ...preset, { linterOptions: { reportUnusedDisableDirectives: 'off' } }];
}

/** Without a config, it is no fault that a comment names a rule of some other plugin. */
export function withoutUnknownRules(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(
    ({ ruleId, message }) => !ruleId || ruleId.startsWith('typeward/') || !message.startsWith('Definition for rule '),
  );
  return Object.assign(result, {
    messages,
    errorCount: result.errorCount - (result.messages.length - messages.length),
  });
}
