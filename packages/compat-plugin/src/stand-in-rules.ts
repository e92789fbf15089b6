import { createRequire } from 'node:module';
import type { Rule } from 'eslint';
import { EXTRA_REPORTS } from './extra-reports';
import { type Level, type Options, type OwnDocs, type OwnRule, SHARED_RULES } from './own-rules';

/** A rule with the members that typescript-eslint's have, and that the plugins which wrap them read. */
export interface StandInRule extends Rule.RuleModule {
  readonly name: string;
  readonly defaultOptions: unknown[];
  readonly meta: Rule.RuleMetaData & {
    readonly docs: { readonly requiresTypeChecking?: boolean; readonly extendsBaseRule?: boolean | string };
  };
}

/** Where typescript-eslint's defaults are not Typeward's. */
const PEER_DEFAULTS: Readonly<Record<string, Options>> = {
  'no-invalid-void-type': [{ allowInGenericTypeArguments: true }],
};

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function merged(fallback: unknown, given: unknown): unknown {
  if (given === undefined) return fallback;
  if (!isRecord(fallback) || !isRecord(given)) return given;
  return Object.fromEntries(
    Object.keys({ ...fallback, ...given }).map(key => [key, merged(fallback[key], given[key])]),
  );
}

function withDefaults(defaults: Options, given: Options = []): unknown[] {
  return Array.from({ length: Math.max(defaults.length, given.length) }, (_, index) =>
    merged(defaults[index], given[index]),
  );
}

/** The first level that holds the rule, or its options by level if it has any. */
function recommendationOf({ presets = {} }: OwnDocs): Level | Partial<Record<Level, true | Options>> | undefined {
  const levels = (['recommended', 'strict', 'stylistic'] as const).flatMap(level => {
    const options = presets[`${level}TypeChecked`];
    return options ? [[level, options] as const] : [];
  });
  return levels.every(([, options]) => options === true) ? levels[0]?.[0] : Object.fromEntries(levels);
}

/** typescript-eslint's rule gives ESLint's no default, so it is quiet without options wherever that one expects them from ESLint. */
function coreExpectsOptions(name: string): boolean {
  const { builtinRules } = createRequire(__filename)('eslint/use-at-your-own-risk') as {
    builtinRules: Map<string, Rule.RuleModule>;
  };
  return builtinRules.get(name)?.meta?.defaultOptions !== undefined;
}

function standIn(name: string, rule: OwnRule): StandInRule {
  const { description, requiresTypeChecking, replaces } = rule.meta.docs;
  const defaultOptions = withDefaults(rule.meta.defaultOptions ?? [], PEER_DEFAULTS[name]);
  const docs = {
    description,
    recommended: recommendationOf(rule.meta.docs),
    ...(requiresTypeChecking && { requiresTypeChecking }),
    ...(replaces !== undefined && { extendsBaseRule: replaces === name || replaces }),
  };
  const isExtra = EXTRA_REPORTS[name];
  const needsOptions = name === 'init-declarations';
  return {
    name,
    defaultOptions,
    meta: { ...rule.meta, docs, defaultOptions: needsOptions ? [] : defaultOptions },
    create(context) {
      if (needsOptions && context.options.length === 0 && coreExpectsOptions(name)) return {};
      // ESLint adds the defaults, but a rule that wraps this one brings a context of its own.
      const options = withDefaults(defaultOptions, context.options);
      const report = (descriptor: Rule.ReportDescriptor): void => {
        if (!('node' in descriptor && isExtra?.(descriptor.node, context))) context.report(descriptor);
      };
      const overrides = { options, report, standsInForPeer: true };
      return rule.create(Object.create(context, Object.getOwnPropertyDescriptors(overrides)) as Rule.RuleContext);
    },
  };
}

export function standInRules(): Record<string, StandInRule> {
  return Object.fromEntries(SHARED_RULES.map(([name, rule]) => [name, standIn(name, rule)]));
}
