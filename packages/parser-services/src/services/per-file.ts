/**
 * Keeps a value for one lint of one file, across rules.
 *
 * @example
 * const seenIn = perFile(() => new Set());
 * seenIn(context).add(node);
 */
export function perFile<Value extends object, Context extends { readonly sourceCode: object }>(
  create: (context: Context) => Value,
): (context: Context) => Value {
  const values = new WeakMap<object, Value>();
  return context => {
    let value = values.get(context.sourceCode);
    if (!value) values.set(context.sourceCode, (value = create(context)));
    return value;
  };
}
