import { isJson } from '../tslint/config-file';
import { type Arguments, stringsIn } from './arguments';
import { type Converter, type Options, optionsObject, renames, restrictedSyntax, TS } from './converter';
import { unicodePattern } from './patterns';

const CONSOLE_METHODS =
  'assert clear count countReset debug dir dirxml error group groupCollapsed groupEnd info log ' +
  'profile profileEnd table time timeEnd timeLog timeStamp trace warn';

/** ESLint refuses a list that has an entry twice. */
const distinct = <Entry>(list: readonly Entry[]): Entry[] => [
  ...new Map(list.map(entry => [JSON.stringify(entry), entry])).values(),
];

/** The entries of `ban`, each as the parts of a name and a message. */
function bans(args: Arguments, parts: number): { name: string[]; message?: string }[] {
  const read = (entry: unknown): { name: string[]; message?: string } => {
    const [name, message] = isJson(entry)
      ? [entry.name, entry.message]
      : Array.isArray(entry)
        ? [entry.slice(0, 2), entry[2]]
        : [entry];
    return {
      name: [name].flat().filter(part => typeof part === 'string'),
      ...(typeof message === 'string' && { message }),
    };
  };
  return distinct(args.take(entry => read(entry).name.length === parts).map(read));
}

const unlessEmpty = (options: Options): Options | undefined => (options.length > 0 ? options : undefined);

function restrictedImports(args: Arguments): Options | undefined {
  const byModule = args.take(isJson).flatMap(entry => Object.entries(entry as object));
  const paths = [...args.strings(), ...byModule.map(([name, names]) => ({ name, importNames: stringsIn(names) }))];
  const patterns = stringsIn(args.take(Array.isArray).flat()).flatMap(pattern => {
    const regex = unicodePattern(pattern);
    if (regex === undefined) args.note(`ESLint cannot compile the pattern ${JSON.stringify(pattern)}`);
    return regex === undefined ? [] : [{ regex, caseSensitive: true }];
  });
  return paths.length + patterns.length > 0 ? [{ paths: distinct(paths), patterns: distinct(patterns) }] : undefined;
}

/** TSLint's rules that become rules of ESLint itself. */
export const CORE_RULES: Record<string, Converter> = {
  ...renames(`
    binary-expression-operand-order  yoda
    forin                            guard-for-in
    function-constructor             no-new-func
    no-arg                           no-caller
    no-bitwise                       no-bitwise
    no-construct                     no-new-wrappers
    no-debugger                      no-debugger
    no-duplicate-super               constructor-super
    no-duplicate-switch-case         no-duplicate-case
    no-eval                          no-eval
    no-invalid-template-strings      no-template-curly-in-string
    no-parameter-reassignment        no-param-reassign
    no-sparse-arrays                 no-sparse-arrays
    no-switch-case-fall-through      no-fallthrough
    no-tautology-expression          no-self-compare
    no-unnecessary-initializer       no-undef-init
    no-unsafe-finally                no-unsafe-finally
    no-var-keyword                   no-var
    prefer-object-spread             prefer-object-spread
    prefer-template                  prefer-template
    radix                            radix
    switch-default                   default-case
    unnecessary-bind                 no-extra-bind
    use-isnan                        use-isnan
  `),
  'arrow-return-shorthand': {
    'arrow-body-style'(args) {
      if (!args.has('multiline')) args.note('also applies to bodies of several lines');
      return [];
    },
  },
  ban: {
    'no-restricted-globals': args => unlessEmpty(bans(args, 1).map(({ name: [name], ...rest }) => ({ name, ...rest }))),
    'no-restricted-properties': args =>
      unlessEmpty(
        bans(args, 2).map(({ name: [object, property], ...rest }) => ({
          ...(object !== '*' && { object }),
          property,
          ...rest,
        })),
      ),
  },
  'ban-comma-operator': { 'no-sequences': () => [{ allowInParentheses: false }] },
  curly: { curly: args => (args.has('as-needed') ? ['multi'] : args.has('ignore-same-line') ? ['multi-line'] : []) },
  'cyclomatic-complexity': { complexity: args => [args.number() ?? 20] },
  'import-blacklist': { 'no-restricted-imports': restrictedImports },
  'increment-decrement': {
    'no-plusplus': args => (args.has('allow-post') ? undefined : []),
    'no-restricted-syntax': args =>
      args.has('allow-post')
        ? [{ selector: 'UpdateExpression[prefix=true]', message: 'Write the operator after the variable.' }]
        : undefined,
  },
  'label-position': { 'no-labels': () => [{ allowLoop: true, allowSwitch: true }] },
  'max-classes-per-file': {
    'max-classes-per-file': args => [
      { max: args.number(1) ?? 1, ignoreExpressions: args.has('exclude-class-expressions') },
    ],
  },
  'max-file-line-count': { 'max-lines': args => [args.number() ?? 300] },
  'no-conditional-assignment': { 'no-cond-assign': () => ['always'] },
  'no-console': {
    'no-console'(args) {
      const banned = args.strings();
      const allow = CONSOLE_METHODS.split(' ').filter(method => !banned.includes(method));
      return banned.length > 0 && allow.length > 0 ? [{ allow }] : [];
    },
  },
  'no-default-export': restrictedSyntax(
    'ExportDefaultDeclaration, ExportSpecifier[exported.name="default"]',
    'Use a named export.',
  ),
  'no-duplicate-imports': {
    'no-duplicate-imports'(args) {
      args.implied('allow-namespace-imports');
      return [];
    },
  },
  'no-empty': {
    'no-empty': args => optionsObject({ allowEmptyCatch: args.has('allow-empty-catch') || undefined }),
    // The core rule takes a constructor with parameter properties for an empty one.
    [`${TS}no-empty-function`]: args =>
      args.has('allow-empty-functions') ? undefined : [{ allow: ['private-constructors', 'protected-constructors'] }],
  },
  'no-for-in': restrictedSyntax('ForInStatement', 'Use for…of with Object.keys or Object.entries.'),
  'no-irregular-whitespace': { 'no-irregular-whitespace': () => [{ skipStrings: false }] },
  'no-null-keyword': restrictedSyntax('Literal[raw="null"]', 'Use undefined in place of null.'),
  'no-restricted-globals': {
    'no-restricted-globals': args => unlessEmpty(args.strings()) ?? ['event', 'name', 'length'],
  },
  'object-literal-shorthand': {
    'object-shorthand'(args) {
      const [noProperties, noMethods] = [args.get('property') === 'never', args.get('method') === 'never'];
      if (args.has('never') || (noProperties && noMethods)) return ['never'];
      return noProperties ? ['methods'] : noMethods ? ['properties'] : [];
    },
    'no-restricted-syntax'(args) {
      const [noProperties, noMethods] = [args.get('property') === 'never', args.get('method') === 'never'];
      if (noProperties === noMethods) return undefined;
      const selector = `ObjectExpression > Property[${noMethods ? 'method' : 'shorthand'}=true]`;
      return [{ selector, message: 'Write the key, a colon and the value.' }];
    },
  },
  'object-literal-sort-keys': {
    'sort-keys': args => [
      'asc',
      { caseSensitive: !args.has('ignore-case'), allowLineSeparatedGroups: !args.has('ignore-blank-lines') },
    ],
  },
  'one-variable-per-declaration': {
    'one-var'(args) {
      if (!args.has('ignore-for-loop')) args.note('does not apply to the head of a for loop');
      return ['never'];
    },
  },
  'only-arrow-functions': {
    'prefer-arrow-callback'(args) {
      args.note(
        args.has('allow-declarations') ? 'checks only callbacks' : 'checks only callbacks, and allows declarations',
      );
      return optionsObject({ allowNamedFunctions: args.has('allow-named-functions') || undefined });
    },
  },
  'prefer-const': { 'prefer-const': args => (args.get('destructuring') === 'all' ? [{ destructuring: 'all' }] : []) },
  'static-this': restrictedSyntax(
    ':matches(MethodDefinition, PropertyDefinition)[static=true] ThisExpression:not([static=true] ClassBody *)',
    'Use the name of the class in a static member.',
  ),
  'triple-equals': { eqeqeq: args => (args.has('allow-null-check') ? ['always', { null: 'ignore' }] : []) },
  'unnecessary-else': { 'no-else-return': args => [{ allowElseIf: args.has('allow-else-if') }] },
};
