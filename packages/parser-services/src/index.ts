export { clearCaches } from './clear-caches';
export { TypewardError } from './errors';
export type { SyntaxNode } from './nodes/node-locator';
export type { ProjectInfo } from './services/linted-file';
export { getTypeServices, type RuleContextLike, type TypeServices } from './services/type-services';
export type { EngineName, ProjectOptions } from './settings';
export { createProgram } from './create-program';
export { createParserServices, type ParserServices } from './services/parser-services';
