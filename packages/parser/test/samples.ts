import fs from 'node:fs';
import path from 'node:path';
import * as peer from '@typescript-eslint/parser';
import { parserDifferences } from '@typeward/testing';
import ts from 'typescript';
import { parseForESLint } from '../src';

/** One sample a line. `⏎` is a line break, and a prefix such as `tsx: ` gives the extension. */
export function readSamples(name: string) {
  const lines = fs.readFileSync(path.join(__dirname, name), 'utf8').trim().split('\n');
  return lines.map(line => {
    const [, extension = 'ts', code = ''] = /^(?:(tsx|mts|cts|d\.ts|js|cjs): )?(.*)/.exec(line) ?? [];
    return { line, code: code.replaceAll('⏎', '\n'), filePath: `/no/such/folder/sample.${extension}` };
  });
}

export const PARSERS = { ours: parseForESLint, peer: peer.parseForESLint };

export function parses(parser: keyof typeof PARSERS, code: string, filePath: string) {
  try {
    PARSERS[parser](code, { filePath, sourceType: 'module', project: false });
    return true;
  } catch (error) {
    if (typeof (error as { lineNumber?: number }).lineNumber !== 'number') throw error;
    return false;
  }
}

export function differencesFromPeer(code: string, filePath: string, more: object = {}) {
  // With `CI` set, the peer would give other scopes from the second parse of a path on.
  const steady = { disallowAutomaticSingleRunInference: true };
  const options = { filePath, sourceType: 'module', project: false, ...steady, ...more } as const;
  const [ours, theirs] = [parseForESLint(code, options), peer.parseForESLint(code, options)];
  return parserDifferences(code, ours, theirs, kind => ts.SyntaxKind[kind] ?? '');
}
