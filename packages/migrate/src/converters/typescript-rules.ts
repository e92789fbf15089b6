import { type Arguments, stringsIn } from './arguments';
import { type Converter, noOptions, type Options, optionsObject, renames, TS } from './converter';

const flag = (isOn: boolean): true | undefined => isOn || undefined;

function restrictedTypes(args: Arguments): Options {
  // TSLint takes a pattern where typescript-eslint takes a name, so any other pattern is left over.
  const isName = (entry: unknown): boolean =>
    Array.isArray(entry) && /^(?:[\w$.]+|\{\}|\\\{\\\})$/.test(String(entry[0]));
  const types = (args.take(isName) as unknown[][]).map(([name, message]) => [
    String(name).replaceAll('\\', ''),
    typeof message === 'string' ? message : true,
  ]);
  return [{ types: Object.fromEntries(types) as object }];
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

const MEMBER_ORDERS: Readonly<Record<string, string>> = {
  'fields-first': 'static-field instance-field constructor static-method instance-method',
  'instance-sandwich': 'static-field instance-field constructor instance-method static-method',
  'statics-first':
    'public-static-field public-static-method protected-static-field protected-static-method private-static-field ' +
    'private-static-method instance-field constructor instance-method',
};
const MEMBER_KIND = /^(?:(?:public|protected|private)-)?(?:(?:(?:static|instance)-)?(?:field|method)|constructor)$/;

function memberOrdering(args: Arguments): Options {
  const order = args.get('order');
  const byAccess = (kind: string): string[] =>
    /^p/.test(kind) ? [kind] : ['public', 'protected', 'private'].map(access => `${access}-${kind}`);
  const preset = typeof order === 'string' && Object.hasOwn(MEMBER_ORDERS, order) ? MEMBER_ORDERS[order] : undefined;
  const memberTypes = preset?.split(' ').flatMap(byAccess) ?? stringsIn(order).filter(kind => MEMBER_KIND.test(kind));
  if (!preset && memberTypes.length < [order ?? []].flat().length) args.note('leaves out the custom groups of `order`');
  const sorting = args.has('alphabetize') && { order: 'alphabetically-case-insensitive' };
  return memberTypes.length > 0 || sorting
    ? [{ default: { ...(memberTypes.length > 0 && { memberTypes }), ...sorting } }]
    : [];
}

function strictBooleans(args: Arguments): Options {
  const allowsNullish = [args.has('allow-null-union'), args.has('allow-undefined-union')].includes(true);
  const [allowString, allowNumber] = [args.has('allow-string'), args.has('allow-number')];
  return [
    {
      allowString,
      allowNumber,
      allowNullableObject: allowsNullish,
      allowNullableString: allowsNullish && allowString,
      allowNullableNumber: allowsNullish && allowNumber,
      allowNullableEnum: args.has('allow-enum') && allowsNullish,
      allowNullableBoolean: args.has('allow-boolean-or-undefined') || allowsNullish,
    },
  ];
}

/** TSLint's rules that become typescript-eslint's, by the name without its prefix. */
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
    'no-shadow': args => [{ hoist: args.get('temporalDeadZone') === false ? 'functions' : 'all' }],
  },
  'no-this-assignment': {
    'no-this-alias': args => [
      {
        allowDestructuring: args.has('allow-destructuring'),
        allowedNames: stringsIn(args.get('allowed-names')).map(name => name.replace(/^\^|\$$/g, '')),
      },
    ],
  },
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
  'no-unused-expression': {
    'no-unused-expressions': args =>
      optionsObject({
        allowShortCircuit: flag(args.has('allow-fast-null-checks')),
        allowTaggedTemplates: flag(args.has('allow-tagged-template')),
      }),
  },
  'no-unused-variable': {
    'no-unused-vars': args =>
      optionsObject({
        args: args.has('check-parameters') ? 'all' : 'none',
        caughtErrors: 'none',
        varsIgnorePattern: stringsIn(args.get('ignore-pattern'))[0],
      }),
  },
  'no-use-before-declare': { 'no-use-before-define': () => [{ functions: false, classes: false }] },
  'no-var-requires': { 'no-require-imports': () => [{ allowAsImport: true }] },
  'no-void-expression': {
    'no-confusing-void-expression': args =>
      optionsObject({ ignoreArrowShorthand: flag(args.has('ignore-arrow-function-shorthand')) }),
  },
  'prefer-method-signature': { 'method-signature-style': () => ['method'] },
  'prefer-readonly': {
    'prefer-readonly': args => optionsObject({ onlyInlineLambdas: flag(args.has('only-inline-lambdas')) }),
  },
  'strict-boolean-expressions': { 'strict-boolean-expressions': strictBooleans },
  typedef: {
    'explicit-function-return-type'(args) {
      const [functions, arrows] = [args.has('call-signature'), args.has('arrow-call-signature')];
      return functions || arrows ? [{ allowExpressions: !arrows }] : undefined;
    },
    typedef(args) {
      const options = optionsObject(
        Object.fromEntries(Object.entries(TYPEDEF_FLAGS).map(([name, option]) => [option, flag(args.has(name))])),
      );
      return options.length > 0 ? options : undefined;
    },
  },
};

const withPrefix = (converter: Converter): Converter =>
  Object.fromEntries(Object.entries(converter).map(([name, options]) => [TS + name, options]));

export const TYPESCRIPT_RULES: Record<string, Converter> = {
  ...Object.fromEntries(Object.entries(WITH_OPTIONS).map(([source, converter]) => [source, withPrefix(converter)])),
  ...renames(`
    adjacent-overload-signatures  ts/adjacent-overload-signatures
    callable-types                ts/prefer-function-type
    deprecation                   ts/no-deprecated
    no-boolean-literal-compare    ts/no-unnecessary-boolean-literal-compare
    no-duplicate-variable         ts/no-redeclare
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
    prefer-function-over-method   ts/class-methods-use-this
    restrict-plus-operands        ts/restrict-plus-operands
    strict-string-expressions     ts/restrict-template-expressions ts/no-base-to-string
    strict-type-predicates        ts/no-unnecessary-condition
    unified-signatures            ts/unified-signatures
    unnecessary-constructor       ts/no-useless-constructor
    use-default-type-parameter    ts/no-unnecessary-type-arguments
  `),
};
