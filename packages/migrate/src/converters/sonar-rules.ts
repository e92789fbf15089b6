import { stringsIn } from './arguments';
import { type Converter, renames } from './converter';

const SAME_NAME = `arguments-order bool-param-default no-all-duplicated-branches no-alphabetical-sort no-collapsible-if
  no-collection-size-mischeck no-commented-code no-dead-store no-duplicated-branches no-element-overwrite
  no-gratuitous-expressions no-identical-conditions no-identical-expressions no-identical-functions no-ignored-return
  no-in-misuse no-inverted-boolean-check no-misleading-array-reverse no-nested-incdec no-nested-switch
  no-nested-template-literals no-redundant-boolean no-redundant-jump no-return-type-any no-same-line-conditional
  no-small-switch no-try-promise no-undefined-argument no-unenclosed-multiline-block no-unthrown-error
  no-use-of-empty-return-value no-useless-increment no-useless-intersection no-variable-usage-before-declaration
  prefer-immediate-return prefer-promise-shorthand prefer-type-guard prefer-while use-type-alias`;

/** The rules of tslint-sonarts, and those of TSLint whose only equivalent is in eslint-plugin-sonarjs. */
export const SONAR_RULES: Record<string, Converter> = {
  ...renames(SAME_NAME.replace(/(\S+)\s*/g, '$1 sonarjs/$1\n')),
  ...renames(`
    consecutive-overloads         ts/adjacent-overload-signatures
    no-array-delete               ts/no-array-delete
    no-case-with-or               sonarjs/comma-or-logical-or-case
    no-duplicate-in-composite     ts/no-duplicate-type-constituents
    no-empty-array                sonarjs/no-empty-collection
    no-empty-destructuring        no-empty-pattern
    no-ignored-initial-value      sonarjs/no-parameter-reassignment
    no-inconsistent-return        ts/consistent-return
    no-invariant-return           sonarjs/no-invariant-returns
    no-misspelled-operator        sonarjs/non-existent-operator
    no-multiline-string-literals  no-multi-str
    no-self-assignment            no-self-assign
    no-unconditional-jump         no-unreachable-loop
    no-unused-array               sonarjs/no-unused-collection
    no-useless-cast               ts/no-unnecessary-type-assertion
    no-useless-catch              no-useless-catch
    prefer-default-last           default-case-last
    prefer-optional               sonarjs/no-redundant-optional
    use-primitive-type            no-new-wrappers ts/no-wrapper-object-types
  `),
  'cognitive-complexity': { 'sonarjs/cognitive-complexity': args => [args.number() ?? 15] },
  'max-switch-cases': { 'sonarjs/max-switch-cases': args => [args.number() ?? 30] },
  'max-union-size': { 'sonarjs/max-union-size': args => [{ threshold: args.number() ?? 3 }] },
  'mccabe-complexity': { complexity: args => [args.number() ?? 10] },
  // ESLint counts both the first and the last line, and SonarTS only one of them.
  'no-big-function': { 'max-lines-per-function': args => [(args.number() ?? 200) + 1] },
  'no-duplicate-string': { 'sonarjs/no-duplicate-string': args => [{ threshold: args.number(2) ?? 3 }] },
  'no-empty-nested-blocks': { 'no-empty': () => [{ allowEmptyCatch: true }] },
  'no-hardcoded-credentials': {
    'sonarjs/no-hardcoded-passwords': args => (args.strings().length > 0 ? [{ passwordWords: args.strings() }] : []),
  },
  'no-implicit-dependencies': {
    'sonarjs/no-implicit-dependencies'(args) {
      args.implied('dev');
      const whitelist = stringsIn(args.take(Array.isArray).flat());
      return whitelist.length > 0 ? [{ whitelist }] : [];
    },
  },
  'parameters-max-number': { 'max-params': args => [args.number() ?? 7] },
};
