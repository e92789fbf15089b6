export * from './checker';
export * from './predicates/iteration';
export * from './predicates/per-type';
export * from './predicates/promises';
export * from './predicates/structure';
export type * from './specifiers/format';
