import { type Arguments, stringsIn } from './arguments';
import { type Converter, noOptions, type Options, optionsObject, renames, TS } from './converter';
import { memberOrdering } from './member-ordering';
import { namesMatching, unicodePattern } from './patterns';

const flag = (isOn: boolean): true | undefined => isOn || undefined;

function restrictedTypes(args: Arguments): Options {
  // TSLint takes a pattern where our rule takes a name, so any other pattern is left over.
  const namesOf = (entry: unknown): string[] | undefined =>
    Array.isArray(entry) && typeof entry[0] === 'string' ? namesMatching(entry[0]) : undefined;
  const types = (args.take(entry => namesOf(entry) !== undefined) as unknown[][]).flatMap(entry =>
    (namesOf(entry) ?? []).map(name => [name, typeof entry[1] === 'string' ? entry[1] : true]),
  );
  return [{ types: Object.fromEntries(types) as object }];
}

function thisAliases(args: Arguments): Options {
  const allowedNames = stringsIn(args.get('allowed-names')).flatMap(pattern => {
    const names = namesMatching(pattern);
    if (!names) args.note(`the pattern ${JSON.stringify(pattern)} has no equivalent: list the names in allowedNames`);
    return names ?? [];
  });
  return [{ allowDestructuring: args.has('allow-destructuring'), allowedNames }];
}

function unusedVariables(args: Arguments): Options {
  const [pattern] = stringsIn(args.get('ignore-pattern'));
  const varsIgnorePattern = pattern === undefined ? undefined : unicodePattern(pattern);
  if (pattern !== undefined && varsIgnorePattern === undefined)
    args.note(`ESLint cannot compile the pattern ${JSON.stringify(pattern)}`);
  return optionsObject({
    args: args.has('check-parameters') ? 'all' : 'none',
    caughtErrors: 'none',
    varsIgnorePattern,
  });
}

const TYPEDEF_FLAGS = {
  parameter: 'parameter',
  'arrow-parameter': 'arrowParameter',
  'property-declaration': 'propertyDeclaration',
  'variable-declaration': 'variableDeclaration',
  'variable-declaration-ignore-function': 'variableDeclarationIgnoreFunction',
  'member-variable-declaration': 'memberVariableDeclaration',
  'object-destructuring': 'objectDestructuring',
  'array-destructuring': 'arrayDestructuring',
};

function strictBooleans(args: Arguments): Options {
  const allowsNullish = [args.has('allow-null-union'), args.has('allow-undefined-union')].includes(true);
  return [
    {
      allowString: args.has('allow-string'),
      allowNumber: args.has('allow-number'),
      allowNullableObject: allowsNullish,
      // TSLint reports a union with two falsy values, even if it allows each of them.
      allowNullableBoolean: args.has('allow-boolean-or-undefined'),
    },
  ];
}

/** TSLint's rules that become ours, by the name without its prefix. */
const WITH_OPTIONS: Record<string, Converter> = {
  'array-type': {
    'array-type': args => [{ default: ['generic', 'array-simple', 'array'].find(style => args.has(style)) ?? 'array' }],
  },
  'ban-ts-ignore': { 'ban-ts-comment': () => [{ 'ts-ignore': true, 'ts-expect-error': false, 'ts-nocheck': false }] },
  'ban-types': { 'no-restricted-types': restrictedTypes },
  'interface-over-type-literal': { 'consistent-type-definitions': () => ['interface'] },
  'member-access': {
    'explicit-member-accessibility'(args) {
      const level = (option: string): string => (args.has(option) ? 'explicit' : 'off');
      const overrides = {
        accessors: level('check-accessor'),
        constructors: level('check-constructor'),
        parameterProperties: level('check-parameter-property'),
      };
      return [args.has('no-public') ? { accessibility: 'no-public' } : { accessibility: 'explicit', overrides }];
    },
  },
  'member-ordering': { 'member-ordering': memberOrdering },
  'no-angle-bracket-type-assertion': { 'consistent-type-assertions': noOptions },
  'no-any': { 'no-explicit-any': args => optionsObject({ ignoreRestArgs: flag(args.has('ignore-rest-args')) }) },
  'no-duplicate-variable': {
    'no-redeclare'(args) {
      args.implied('check-parameters');
      return [{ builtinGlobals: false }];
    },
  },
  'no-empty-interface': { 'no-empty-object-type': () => [{ allowObjectTypes: 'always' }] },
  'no-inferrable-types': {
    'no-inferrable-types': args =>
      optionsObject({
        ignoreParameters: flag(args.has('ignore-params')),
        ignoreProperties: flag(args.has('ignore-properties')),
      }),
  },
  'no-magic-numbers': {
    'no-magic-numbers'(args) {
      const listed = [...args.numbers(), args.get('allowed-numbers')].flat().filter(value => typeof value === 'number');
      const ignore = listed.length > 0 ? [...new Set(listed)] : [-1, 0, 1];
      return [
        {
          ignore,
          ignoreEnums: true,
          ignoreDefaultValues: true,
          ignoreClassFieldInitialValues: true,
          ignoreNumericLiteralTypes: true,
        },
      ];
    },
  },
  'no-namespace': {
    'no-namespace': args => optionsObject({ allowDeclarations: flag(args.has('allow-declarations')) }),
  },
  'no-object-literal-type-assertion': {
    'consistent-type-assertions': args => [
      {
        assertionStyle: 'as',
        objectLiteralTypeAssertions: args.has('allow-arguments') ? 'allow-as-parameter' : 'never',
      },
    ],
  },
  'no-reference': { 'triple-slash-reference': () => [{ path: 'never', types: 'always', lib: 'always' }] },
  'no-reference-import': {
    'triple-slash-reference': () => [{ path: 'always', types: 'prefer-import', lib: 'always' }],
  },
  'no-shadowed-variable': {
    'no-shadow': args =>
      optionsObject({
        hoist: args.get('temporalDeadZone') === false ? 'functions' : 'all',
        allow: args.get('underscore') === false ? ['_'] : undefined,
      }),
  },
  'no-this-assignment': { 'no-this-alias': thisAliases },
  'no-unbound-method': { 'unbound-method': args => optionsObject({ ignoreStatic: flag(args.has('ignore-static')) }) },
  'no-unnecessary-class': {
    'no-extraneous-class': args =>
      optionsObject({
        allowConstructorOnly: flag(args.has('allow-constructor-only')),
        allowEmpty: flag(args.has('allow-empty-class')),
        allowStaticOnly: flag(args.has('allow-static-only')),
      }),
  },
  'no-unnecessary-type-assertion': {
    'no-unnecessary-type-assertion': args => (args.strings().length > 0 ? [{ typesToIgnore: args.strings() }] : []),
  },
  'no-unused-variable': { 'no-unused-vars': unusedVariables },
  'no-use-before-declare': { 'no-use-before-define': () => [{ functions: false, classes: false }] },
  'no-var-requires': { 'no-require-imports': () => [{ allowAsImport: true }] },
  'no-void-expression': {
    'no-confusing-void-expression': args =>
      optionsObject({ ignoreArrowShorthand: flag(args.has('ignore-arrow-function-shorthand')) }),
  },
  'prefer-function-over-method': { 'class-methods-use-this': () => [{ enforceForClassFields: false }] },
  'prefer-method-signature': { 'method-signature-style': () => ['method'] },
  'prefer-readonly': {
    'prefer-readonly': args => optionsObject({ onlyInlineLambdas: flag(args.has('only-inline-lambdas')) }),
  },
  'restrict-plus-operands': {
    'restrict-plus-operands': () => [
      { allowAny: false, allowBoolean: false, allowNullish: false, allowNumberAndString: false, allowRegExp: false },
    ],
  },
  'strict-boolean-expressions': { 'strict-boolean-expressions': strictBooleans },
  'strict-string-expressions': {
    'restrict-template-expressions': args => (args.get('allow-empty-types') === false ? [{ allowNullish: false }] : []),
    'no-base-to-string': noOptions,
  },
  typedef: {
    'explicit-function-return-type'(args) {
      const [functions, arrows] = [args.has('call-signature'), args.has('arrow-call-signature')];
      if (functions !== arrows)
        args.note('demands return types by where a function stands, not by whether it is an arrow');
      return functions || arrows ? [{ allowExpressions: !arrows, allowTypedFunctionExpressions: !arrows }] : undefined;
    },
    typedef(args) {
      const options = optionsObject(
        Object.fromEntries(Object.entries(TYPEDEF_FLAGS).map(([name, option]) => [option, flag(args.has(name))])),
      );
      if (options.length > 0) args.note('typedef is deprecated');
      return options.length > 0 ? options : undefined;
    },
  },
};

const withPrefix = (converter: Converter): Converter =>
  Object.fromEntries(Object.entries(converter).map(([name, options]) => [TS + name, options]));

export const TYPESCRIPT_RULES: Record<string, Converter> = {
  ...Object.fromEntries(Object.entries(WITH_OPTIONS).map(([source, converter]) => [source, withPrefix(converter)])),
  'no-unused-expression': {
    [`${TS}no-unused-expressions`]: args =>
      optionsObject({
        allowShortCircuit: flag(args.has('allow-fast-null-checks')),
        allowTaggedTemplates: flag(args.has('allow-tagged-template')),
        allowTernary: true,
      }),
    'no-new': args => (args.has('allow-new') ? undefined : []),
  },
  ...renames(`
    adjacent-overload-signatures  ts/adjacent-overload-signatures
    callable-types                ts/prefer-function-type
    deprecation                   ts/no-deprecated
    no-boolean-literal-compare    ts/no-unnecessary-boolean-literal-compare
    no-dynamic-delete             ts/no-dynamic-delete
    no-for-in-array               ts/no-for-in-array
    no-internal-module            ts/prefer-namespace-keyword
    no-invalid-this               ts/no-invalid-this
    no-misused-new                ts/no-misused-new
    no-non-null-assertion         ts/no-non-null-assertion
    no-parameter-properties       ts/parameter-properties
    no-require-imports            ts/no-require-imports
    no-string-literal             ts/dot-notation
    no-unnecessary-qualifier      ts/no-unnecessary-qualifier
    no-unsafe-any                 ts/no-unsafe-argument ts/no-unsafe-assignment ts/no-unsafe-call ts/no-unsafe-member-access ts/no-unsafe-return
    prefer-for-of                 ts/prefer-for-of
    strict-type-predicates        ts/no-unnecessary-condition
    unified-signatures            ts/unified-signatures
    unnecessary-constructor       ts/no-useless-constructor
    use-default-type-parameter    ts/no-unnecessary-type-arguments
  `),
};
