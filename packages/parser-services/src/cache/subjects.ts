import type { LookupSubject } from '@typeward/type-utils';

/** Something that a lint has depended on, and that the types in the linted file do not. */
export type Subject =
  | LookupSubject
  /** All the text of another file, and the types in it. */
  | { readonly about: 'file'; readonly path: string };
