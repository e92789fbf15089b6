import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  enum Side { Left, 'far-right' }
  declare const side: Side, text: string, letter: 'a' | 'b', box: { on?: true };`;

testKnownCases('switch-exhaustiveness-check', rule);

testRule('switch-exhaustiveness-check', rule, [
  {
    name: 'reports a member without a case',
    messages: ['"b"', 'undefined'],
    code: `${PRELUDE}
      switch (/*!switchIsNotExhaustive*/letter) { case 'a': break; default: }
      switch (/*!*/box.on) { case true: break; }
      switch (box.on) { case true: case undefined: }
      switch (text) { case 'a': }`,
  },
  {
    name: 'adds the members of an enum',
    code: `${PRELUDE}
      switch (/*!*/side) {
        case Side.Left: break;
      }`,
    suggestions: [
      `${PRELUDE}
      switch (side) {
        case Side.Left: break;
        case Side['far-right']: { throw new Error('Unhandled value: Side[\\'far-right\\']') }
      }`,
    ],
  },
  {
    name: 'keeps the last case from falling into the new one',
    code: `${PRELUDE}
      switch (/*!*/letter) {
        case 'a':
          console.log();
      }`,
    suggestions: [
      `${PRELUDE}
      switch (letter) {
        case 'a':
          console.log();
          break;
        case "b": { throw new Error('Unhandled value: "b"') }
      }`,
    ],
  },
  {
    name: 'judges the default by the options',
    options: [
      {
        allowDefaultCaseForExhaustiveSwitch: false,
        considerDefaultExhaustiveForUnions: true,
        requireDefaultForNonUnion: true,
        defaultCaseCommentPattern: '^skip',
      },
    ],
    code: `${PRELUDE}
      switch (letter) { case 'a': break; default: }
      switch (letter) { case 'a': /* skip the rest */ }
      switch (letter) { case 'a': case 'b': /*!dangerousDefaultCase*/default: }
      switch (/*!switchIsNotExhaustive*/text) { case 'a': }
      switch (text) { default: }`,
  },
  {
    name: 'names an enum as the file imports it',
    files: { 'mode.ts': 'export enum Mode { Off, On }' },
    messages: ['`Kind.Off`, `Kind.On`'],
    code: `${PRELUDE}
      import { Mode as Kind } from './mode.js';
      declare const kind: Kind;
      switch (/*!*/kind) {}`,
  },
  {
    name: 'offers no cases that later code would not compile with',
    differs: 'The cases that are added',
    code: `${PRELUDE}
      function run(shape: { kind: 'a' } | { kind: 'b' }) {
        switch (/*!*/shape.kind) { case 'a': break; default: return shape.kind; }
      }
      function rest(shape: { kind: 'a' } | { kind: 'b' }) {
        switch (/*!*/shape.kind) { case 'a': return 1; }
        return shape.kind;
      }
      function sort(value: string | { size: 1 }) {
        switch (/*!*/typeof value) { case 'string': return 1; default: return value.size; }
      }`,
    suggestions: [],
  },
]);
