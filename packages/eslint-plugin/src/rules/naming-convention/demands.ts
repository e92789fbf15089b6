import { formatTest } from './formats';
import { requiresQuotes } from './modifiers';
import type { Name } from './names';
import type { Entry, UnderscoreMode } from './options';

export const MESSAGES = {
  doesNotMatchFormat: 'The {{kind}} `{{name}}` is not in {{wanted}}. Rename it.{{note}}',
  doesNotMatchFormatTrimmed:
    'The {{kind}} `{{name}}` is not in {{wanted}} once it is cut down to `{{rest}}`. Rename it.{{note}}',
  missingAffix: 'The {{kind}} `{{name}}` does not {{wanted}}. Rename it so that it does.{{note}}',
  missingUnderscore: 'The {{kind}} `{{name}}` does not {{wanted}}. Add what is missing.{{note}}',
  satisfyCustom: 'The {{kind}} `{{name}}` {{wanted}}. Rename it.{{note}}',
  unexpectedUnderscore: 'The {{kind}} `{{name}}` {{wanted}} with an underscore. Remove it.{{note}}',
};

export type MessageId = keyof typeof MESSAGES;

export interface Fault {
  readonly messageId: MessageId;
  readonly wanted: string;
  /** The entry's `failureMessage`, after a space. */
  readonly note: string;
  readonly rest?: string;
}

export interface CompiledPattern {
  readonly regex: RegExp;
  readonly match: boolean;
}

/** Takes what is left of a name, and gives what is left for the next step. */
type Step = (rest: string, name: Name) => string | Omit<Fault, 'note'>;

type Side = 'start' | 'end';

/** The runs of underscores that each mode trims, longest first. */
const UNDERSCORES: Readonly<Record<Exclude<UnderscoreMode, 'forbid'>, readonly string[]>> = {
  allow: ['_'],
  allowDouble: ['__'],
  allowSingleOrDouble: ['__', '_'],
  require: ['_'],
  requireDouble: ['__'],
};

/** Cuts off the first of some affixes that a name has; `undefined` if it has none. */
function trim(name: string, side: Side, affixes: readonly string[]): string | undefined {
  for (const affix of affixes) {
    if (side === 'start' && name.startsWith(affix)) return name.slice(affix.length);
    if (side === 'end' && name.endsWith(affix)) return name.slice(0, -affix.length);
  }
  return undefined;
}

function affixStep(side: Side, affixes: readonly string[], messageId: MessageId): Step {
  const fault = { messageId, wanted: `${side} with ${affixes.map(affix => `\`${affix}\``).join(' or ')}` };
  return rest => trim(rest, side, affixes) ?? fault;
}

function underscoreStep(side: Side, mode: UnderscoreMode): Step {
  if (mode === 'forbid') {
    const fault = { messageId: 'unexpectedUnderscore', wanted: `${side}s` } as const;
    return rest => (rest.at(side === 'start' ? 0 : -1) === '_' ? fault : rest);
  }
  const runs = UNDERSCORES[mode];
  if (mode === 'require' || mode === 'requireDouble') return affixStep(side, runs, 'missingUnderscore');
  return rest => trim(rest, side, runs) ?? rest;
}

function customStep({ regex, match }: CompiledPattern): Step {
  const wanted = match ? `does not match ${String(regex)}` : `matches the forbidden pattern ${String(regex)}`;
  return rest => (regex.test(rest) === match ? rest : { messageId: 'satisfyCustom', wanted });
}

function formatStep(formats: NonNullable<Entry['format']>): Step {
  const hasFormat = formatTest(formats);
  const wanted = formats.join(' or ');
  return (rest, name) => {
    if (hasFormat(rest) && !requiresQuotes(name)) return rest;
    return { messageId: rest === name.text ? 'doesNotMatchFormat' : 'doesNotMatchFormatTrimmed', wanted, rest };
  };
}

/** A function that gives the first of an entry's demands that a name fails. */
export function compileDemands(entry: Entry, custom: CompiledPattern | undefined): (name: Name) => Fault | undefined {
  const { leadingUnderscore, trailingUnderscore, prefix, suffix, format, failureMessage } = entry;
  const note = failureMessage ? ` ${failureMessage}` : '';
  const steps: Step[] = [];
  if (leadingUnderscore) steps.push(underscoreStep('start', leadingUnderscore));
  if (trailingUnderscore) steps.push(underscoreStep('end', trailingUnderscore));
  if (prefix?.length) steps.push(affixStep('start', prefix, 'missingAffix'));
  if (suffix?.length) steps.push(affixStep('end', suffix, 'missingAffix'));
  if (custom) steps.push(customStep(custom));
  if (format?.length) steps.push(formatStep(format));
  return name => {
    let rest = name.text;
    for (const step of steps) {
      const result = step(rest, name);
      if (typeof result !== 'string') return { ...result, note };
      rest = result;
    }
    return undefined;
  };
}
