import parser, { clearCaches, createProgram, type ParseResult, type ParserServices } from '@typeward/parser';
import manifest from '../package.json';
import { noteCallingConfig } from './config-folders';
import { ownOptions, type ParserOptions } from './options';

export type { ParserOptions, ParserServices };
export type ParserServicesWithTypeInformation = ParserServices & { readonly program: object };
export type ParserServicesWithoutTypeInformation = Pick<
  ParserServices,
  'esTreeNodeToTSNodeMap' | 'tsNodeToESTreeNodeMap'
> & { readonly program: null };

/** Text, or a `ts.SourceFile`. */
type Code = string | { readonly text: string };

const version: string = manifest.version;

const meta: { name: string; version: string } = {
  // Other parsers and plugins know the parser by this name.
  name: 'typescript-eslint/parser',
  // ESLint's cache goes by this version, so it follows the parser that does the work, and is never typescript-eslint's.
  version: `${version}+typeward.compat.${parser.version}`,
};

function parseForESLint(code: Code, options?: ParserOptions | null): ParseResult {
  return parser.parseForESLint(typeof code === 'object' ? code.text : code, ownOptions(options ?? {}));
}

function parse(code: Code, options?: ParserOptions | null): ParseResult['ast'] {
  return parseForESLint(code, options).ast;
}

/** For a parser that wraps this one and parses fragments, which need no project. */
function withoutProjectParserOptions<Options extends object>(
  options: Options,
): Omit<Options, 'project' | 'projectService' | 'programs'> {
  return parser.withoutProjectParserOptions(options);
}

export {
  clearCaches,
  createProgram,
  meta,
  noteCallingConfig,
  parse,
  parseForESLint,
  version,
  withoutProjectParserOptions,
};
export default { clearCaches, createProgram, meta, parse, parseForESLint, version, withoutProjectParserOptions };
