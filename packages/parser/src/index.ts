import { clearCaches, createProgram } from '@typeward/parser-services';
import manifest from '../package.json';
import { parse, parseForESLint } from './parse';
import { withoutProjectParserOptions } from './parser-options';

export type { ParserServices } from '@typeward/parser-services';
export type { ParseResult } from './parse';
export type { ParserOptions } from './parser-options';

const version: string = manifest.version;
const meta: { name: string; version: string } = { name: manifest.name, version };

export { clearCaches, createProgram, meta, parse, parseForESLint, version, withoutProjectParserOptions };
export default { clearCaches, createProgram, meta, parse, parseForESLint, version, withoutProjectParserOptions };
