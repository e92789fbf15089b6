const MIXED_ARRAYS = 'also reports a value that is no promise in Promise.all and its kin';

/** How the ESLint rule differs from the TSLint rule under any options. The summary says so. */
export const DIFFERENCES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'array-type': 'also applies to ReadonlyArray',
    'await-promise': MIXED_ARRAYS,
    ban: 'reports every use, not only calls, and a single name only if it is a global',
    'binary-expression-operand-order': 'checks only comparisons',
    'no-async-without-await':
      'passes an empty function, and reports one that returns a plain value unless its contract demands a promise',
    'no-duplicate-imports': 'passes a namespace import beside named imports',
    'no-duplicate-variable': 'also reports a parameter that is declared again, and a type that has the name of a value',
    'no-floating-promises': 'also reports a discarded promise that is not the result of a call',
    'no-implicit-dependencies': 'always allows devDependencies',
    'no-invalid-await': MIXED_ARRAYS,
    'no-object-literal-type-assertion': 'also demands `as` in place of angle brackets',
    'no-promise-as-boolean': 'also reports an async predicate, as in `filter`',
    'no-return-await': 'also requires `return await` where a `try` depends on it',
    'no-string-throw': 'reports every thrown value that is no Error, not only strings',
    'no-unnecessary-initializer': 'does not check default values',
    'no-var-keyword': 'also reports `declare var`',
    'object-literal-sort-keys': 'also applies to an object on one line',
    'prefer-optional': 'reports only a property that is optional already',
    'promise-function-async': 'also checks an arrow function whose body is an expression',
    'strict-type-predicates': 'reports every condition with a known result, but no `typeof` test',
    'unnecessary-constructor': 'also reports a constructor that only calls `super`',
  }),
);
