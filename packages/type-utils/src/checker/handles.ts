/*
 * The values that a Checker takes and gives. Each is the engine's own object, so `===`, Set and WeakMap work on it.
 * It is valid only with the Checker that gave it.
 */

export interface Type {
  readonly __typeward: 'type';
}

export interface TypeSymbol {
  readonly __typeward: 'symbol';
}

export interface Signature {
  readonly __typeward: 'signature';
}

/** A node of the compiler's tree, as opposed to an ESTree node. */
export interface CompilerNode {
  readonly __typeward: 'node';
}
