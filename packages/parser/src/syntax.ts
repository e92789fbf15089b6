export interface Position {
  line: number;
  column: number;
}

export interface Located {
  range: [number, number];
  loc: { start: Position; end: Position };
}

export interface Token extends Located {
  type: string;
  value: string;
  regex?: { flags: string; pattern: string };
}

export interface Node extends Located {
  type: string;
  [key: string]: unknown;
}

export interface Program extends Node {
  type: 'Program';
  body: Node[];
  sourceType: 'module' | 'script';
  comments: Token[];
  tokens: Token[];
}

/** A node as oxc-parser gives it. */
export interface OxcNode {
  type: string;
  start: number;
  end: number;
  [key: string]: unknown;
}
