import { testRule } from '@typeward/testing';
import rule from './no-unsafe-class-instance-assignment';

testRule('no-unsafe-class-instance-assignment', rule, [
  {
    name: 'reports look-alikes, and no instances',
    code: `
      export {};
      class Point { x = 0; }
      class Sub extends Point {}
      declare const alike: { x: number }, alikes: { x: number }[];
      const a: Point = /*!objectLiteral*/{ x: 0 };
      const b: Point | null = /*!nonInstance*/alike;
      const c: Point[] = /*!nonInstance*/alikes;
      const d: Point = new Sub();
      const e: Point | { x: number } = alike;`,
  },
  {
    name: 'reports assertions and yielded values',
    code: `
      export {};
      class Point { x = 0; }
      class Sub extends Point { y = 0; }
      /*!*/new Point() as Sub;
      (either: Sub | Date) => either as Sub;
      function* all(): Generator<Point> { yield /*!*/{ x: 0 }; }`,
  },
]);
