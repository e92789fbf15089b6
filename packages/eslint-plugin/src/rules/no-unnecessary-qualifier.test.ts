import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unnecessary-qualifier';

testKnownCases('no-unnecessary-qualifier', rule);

testRule('no-unnecessary-qualifier', rule, [
  {
    name: 'removes the name of what stands around',
    code: `
        namespace Grid {
          export const size = 8;
          export type Cell = number;
          export const area = /*!*/Grid.size ** 2;
          export namespace Row {
            export type Cells = /*!*/Grid.Cell[];
            export type Copy = /*!*/Grid.Row.Cells;
          }
          export type Line = /*!*/Grid.Row.Cells;
        }
        enum Access { Read = 1, Any = /*!*/Access.Read }
        const outside = Grid.size;`,
    output: `
        namespace Grid {
          export const size = 8;
          export type Cell = number;
          export const area = size ** 2;
          export namespace Row {
            export type Cells = Cell[];
            export type Copy = Cells;
          }
          export type Line = Row.Cells;
        }
        enum Access { Read = 1, Any = Read }
        const outside = Grid.size;`,
  },
  {
    name: 'keeps a qualifier that reaches past a nearer name',
    differs: 'A name that cannot stand alone',
    code: `
        namespace Grid {
          export type Cell = number;
          export function fill<Cell>(outer: Grid.Cell, inner: Cell) {}
        }`,
  },
]);
