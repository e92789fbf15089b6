/*
 * oxc-parser recovers from many errors and still gives a whole tree. TypeScript's parser accepts most of that code and
 * leaves the complaint to the checker (`return` outside a function), so it is linted. The patterns here are the
 * rest: code that typescript-eslint's parser refuses too. `test/odd-code.txt` holds an example of each.
 */
const REFUSED = new RegExp(
  [
    // Text that is not the language.
    '^(?:Unterminated|Expected|Identifier expected|Bad escape|Illegal|Numeric separators|Keywords cannot|Missing catch)',
    '^Invalid (?!left-hand|rest )',
    '^Unexpected (?!new\\.target|import\\.meta)',
    'list cannot be empty',
    'as the left operand of an exponentiation',
    'An instantiation expression cannot be followed',
    'Cannot use new with dynamic import',
    // Modifiers.
    "^(?:Accessibility|'(?!export|declare)\\w+') modifier already seen",
    "^'(?!const|export)\\w+' modifier (?:can only appear|cannot appear|cannot be used here)",
    'definite assignment assertions',
    'both optional and definite',
    // Functions and classes.
    'Generators are not allowed|cannot be declared as a generator',
    'because it is marked abstract',
    "Constructor can't be an async|field named 'constructor'",
    'A parameter property may not',
    'can only extend|clause already seen|clause must precede|cannot have .implements. clause',
    'A decorator can only decorate',
    // Declarations and statements.
    'A type-only import can specify|An import alias cannot|in a deferred import|as an exported binding without',
    'Using declarations m|cannot be an using declaration|Only a single declaration|await can only be used in conjunction',
    'cannot appear more than once',
  ].join('|'),
);

export function isRefused(message: string): boolean {
  return REFUSED.test(message);
}
