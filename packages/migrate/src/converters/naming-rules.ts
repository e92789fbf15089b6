import type { Arguments } from './arguments';
import type { Converter, Options } from './converter';

const NAMING = 'typeward/naming-convention';
const TYPE_KEYWORDS = '^(?:any|[Nn]umber|[Ss]tring|[Bb]oolean|[Uu]ndefined)$';

const HOLDERS = ['variable', 'parameter', 'parameterProperty'];
const ALL_CAPS = String.raw`^\P{Ll}+$`;

function constForCaps(args: Arguments): Options {
  if (!args.has('require-const-for-all-caps')) return [];
  args.note('also demands `const` for a name in capitals that is destructured from an array or renamed');
  const entry = { selector: 'variable', filter: ALL_CAPS, format: null };
  return [
    { ...entry, custom: { regex: ALL_CAPS, match: false }, failureMessage: 'A name in capitals must be a const.' },
    ...['const', 'destructured'].map(modifier => ({ ...entry, modifiers: [modifier] })),
  ];
}

function variableName(args: Arguments): Options {
  const bansKeywords = args.has('ban-keywords');
  const checksFormat = args.has('check-format') || !bansKeywords;
  const [pascal, snake] = [args.has('allow-pascal-case'), args.has('allow-snake-case')];
  const [leading, trailing] = [args.has('allow-leading-underscore'), args.has('allow-trailing-underscore')];
  const custom = bansKeywords && { custom: { regex: TYPE_KEYWORDS, match: false } };
  if (!checksFormat) return [...constForCaps(args), { selector: HOLDERS, format: null, ...custom }];

  const demands = {
    format: ['camelCase', ...(pascal ? ['PascalCase'] : []), ...(snake ? ['snake_case'] : []), 'UPPER_CASE'],
    ...(leading && { leadingUnderscore: 'allow' }),
    ...(trailing && { trailingUnderscore: 'allow' }),
  };
  // TSLint passes names that have no format, such as `_`, `A__B` and, with a leading underscore, `_Name`.
  const mixedCase = [
    leading ? '' : '(?!_)',
    pascal ? '' : String.raw`(?!\p{Lu})`,
    snake ? '.*' : '.[^_]*.',
    trailing ? '' : '(?<!_)',
  ].join('');
  return [
    ...constForCaps(args),
    { selector: HOLDERS, ...demands, ...custom },
    { selector: 'classProperty', ...demands },
    { selector: [...HOLDERS, 'classProperty'], filter: String.raw`^(?=.*_)(?:\P{Ll}*|${mixedCase})$`, format: null },
    // It also passes a name that another object dictates, and one that is not an identifier.
    { selector: ['variable', 'parameter'], modifiers: ['destructured'], format: null, ...custom },
    { selector: 'classProperty', modifiers: ['requiresQuotes'], format: null },
  ];
}

export const NAMING_RULES: Record<string, Converter> = {
  'class-name': { [NAMING]: () => ['class', 'interface'].map(selector => ({ selector, format: ['PascalCase'] })) },
  'interface-name': {
    [NAMING](args) {
      const isBanned = !args.has('always-prefix') && args.has('never-prefix');
      // Nobody can tell whether `IDBFactory` has the prefix, so it passes either way.
      const custom = { regex: isBanned ? '^I[A-Z][a-z]' : '^I[A-Z]', match: !isBanned };
      return [{ selector: 'interface', format: null, custom }];
    },
  },
  'variable-name': { [NAMING]: variableName },
};
