/** The rules that `"jsRules": true` does not take over from `rules`. */
export const TYPESCRIPT_ONLY: ReadonlySet<string> = new Set(
  `adjacent-overload-signatures array-type await-promise ban-ts-ignore ban-types callable-types interface-name
  interface-over-type-literal invalid-void match-default-export-name member-access no-angle-bracket-type-assertion no-any
  no-boolean-literal-compare no-empty-interface no-floating-promises no-inferrable-types no-inferred-empty-object-type
  no-internal-module no-mergeable-namespace no-misused-new no-namespace no-non-null-assertion no-null-undefined-union
  no-object-literal-type-assertion no-parameter-properties no-promise-as-boolean no-redundant-jsdoc no-reference-import
  no-unbound-method no-unnecessary-qualifier no-unnecessary-type-assertion no-unsafe-any no-unused-variable
  no-var-requires prefer-readonly strict-boolean-expressions strict-string-expressions strict-type-predicates
  type-literal-delimiter typedef typedef-whitespace unified-signatures use-default-type-parameter
  bool-param-default consecutive-overloads max-union-size no-duplicate-in-composite prefer-optional
  prefer-promise-shorthand prefer-type-guard use-primitive-type use-type-alias`.split(/\s+/),
);
