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
  {
    name: 'reports the elements of whatever is indexed like a list',
    code: `
      export {};
      class Point { x = 0; }
      declare const alikes: { x: number }[];
      const either: Point | Point[] = /*!*/alikes;
      [new Point()].concat(/*!*/alikes);
      const open: Point[] | { x: number }[] = alikes;`,
  },
  {
    name: 'holds a type parameter to its class',
    code: `
      export {};
      class Point { x = 0; }
      <T extends Point>(alike: { x: number }) => /*!*/alike as T;
      <T extends Point>(point: Point) => point as T;`,
  },
  {
    name: 'accepts what may be an instance',
    code: `
      export {};
      class Point { x = 0; }
      class Sub extends Point { y = 0; }
      (part: Omit<Sub, 'y'>): Point => part;
      async (job: Promise<Point>): Promise<Point> => job;
      (either: Point | Date) => either as Sub;
      (point: Point) => point as Sub | undefined;`,
  },
  {
    name: 'accepts a mixin, and a fallback that has no slot',
    differs: 'Values that pass for no other class',
    code: `
      export {};
      class Point { x = 0; }
      const Tagged = <T extends new (...all: any[]) => object>(Base: T) => class extends Base {};
      class Pin extends Tagged(Point) {}
      const pin: Point = new Pin();
      declare const point: Point | undefined;
      const at = point ?? { x: 0 };`,
  },
]);
