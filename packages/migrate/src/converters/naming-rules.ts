import type { Arguments } from './arguments';
import type { Converter, Options } from './converter';

const NAMING = 'typeward/naming-convention';
const TYPE_KEYWORDS = '^(?:any|[Nn]umber|[Ss]tring|[Bb]oolean|[Uu]ndefined)$';

function variableName(args: Arguments): Options {
  const bansKeywords = args.has('ban-keywords');
  const checksFormat = args.has('check-format') || !bansKeywords;
  const styles = [
    'camelCase',
    ...(args.has('allow-pascal-case') ? ['PascalCase'] : []),
    ...(args.has('allow-snake-case') ? ['snake_case'] : []),
  ];
  const capsNeedConst = args.has('require-const-for-all-caps');
  const underscores = {
    ...(args.has('allow-leading-underscore') && { leadingUnderscore: 'allow' }),
    ...(args.has('allow-trailing-underscore') && { trailingUnderscore: 'allow' }),
  };
  const custom = bansKeywords && { custom: { regex: TYPE_KEYWORDS, match: false } };
  const holders = ['variable', 'parameter', 'parameterProperty'];
  if (!checksFormat) return [{ selector: holders, format: null, ...custom }];

  const withCaps = { format: [...styles, 'UPPER_CASE'], ...underscores };
  return [
    { selector: 'variable', ...withCaps, ...(capsNeedConst && { format: styles }), ...custom },
    ...(capsNeedConst ? [{ selector: 'variable', modifiers: ['const'], ...withCaps, ...custom }] : []),
    { selector: ['parameter', 'parameterProperty'], ...withCaps, ...custom },
    { selector: 'classProperty', ...withCaps },
    // TSLint passes a name that another object dictates, and one that is not an identifier.
    { selector: 'variable', modifiers: ['destructured'], format: null, ...custom },
    ...(capsNeedConst ? [{ selector: 'variable', modifiers: ['const', 'destructured'], format: null, ...custom }] : []),
    { selector: 'parameter', modifiers: ['destructured'], format: null, ...custom },
    { selector: 'classProperty', modifiers: ['requiresQuotes'], format: null },
  ];
}

export const NAMING_RULES: Record<string, Converter> = {
  'class-name': { [NAMING]: () => ['class', 'interface'].map(selector => ({ selector, format: ['PascalCase'] })) },
  'interface-name': {
    [NAMING](args) {
      const isBanned = !args.has('always-prefix') && args.has('never-prefix');
      // `IFoo` and `I18n` have the prefix. `IDBFactory` cannot be told apart, and passes either way.
      const custom = isBanned ? { regex: '^I[A-Z](?:[^A-Z]|$)', match: false } : { regex: '^I[^a-z]', match: true };
      return [{ selector: 'interface', format: null, custom }];
    },
  },
  'variable-name': { [NAMING]: variableName },
};
