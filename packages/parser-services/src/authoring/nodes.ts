/* The types of the tree that rules see. They follow from the parser's, and need neither compiler's declarations. */
import type * as oxc from '@oxc-project/types';
import type { AST } from 'eslint';

export interface Located {
  readonly range: AST.Range;
  readonly loc: AST.SourceLocation;
}

/** A field that has no value is `null` or `undefined`, depending on the field, so test it for truth. */
type Finished<Value> = Value extends readonly (infer Item)[]
  ? Finished<Item>[]
  : Value extends { type: string; start: number }
    ? {
        readonly [Key in keyof Value as Exclude<Key, 'end' | 'parent' | 'range' | 'start'>]: Finished<Value[Key]>;
      } & Located &
        Child
    : Value extends null
      ? null | undefined
      : Value;

interface Child {
  /** `Program` has none. */
  readonly parent: Node;
}

/** Any node of JavaScript, TypeScript or JSX. */
export type Node = Finished<oxc.Node>;

/** The nodes of one type, such as `NodeOf<'CallExpression'>`. */
export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };

export interface Token extends Located {
  readonly type: string;
  readonly value: string;
}
