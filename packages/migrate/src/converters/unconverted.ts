/** Why a rule has no converter. */
export type Reason = 'formatting' | 'obsolete' | 'no equivalent';

const RULES: Record<Reason, string> = {
  formatting: `align arrow-parens comment-format encoding eofline import-spacing indent jsdoc-format linebreak-style
    max-line-length new-parens newline-before-return newline-per-chained-call no-consecutive-blank-lines
    no-trailing-whitespace number-literal-format object-literal-key-quotes one-line quotemark semicolon
    space-before-function-paren space-within-parens trailing-comma type-literal-delimiter typedef-whitespace whitespace
    no-extra-semicolon no-redundant-parentheses no-statements-same-line`,
  // The compiler checks the first, and no longer infers what the second looks for.
  obsolete: 'typeof-compare no-inferred-empty-object-type',
  'no equivalent': `comment-type completed-docs file-header file-name-casing match-default-export-name no-default-import
    no-import-side-effect no-mergeable-namespace no-null-undefined-union no-redundant-jsdoc no-submodule-imports
    no-unnecessary-callback-wrapper ordered-imports prefer-conditional-expression prefer-switch return-undefined
    strict-comparisons switch-final-break no-accessor-field-mismatch`,
};

export const UNCONVERTED: ReadonlyMap<string, Reason> = new Map(
  Object.entries(RULES).flatMap(([reason, names]) => names.split(/\s+/).map(name => [name, reason as Reason] as const)),
);
