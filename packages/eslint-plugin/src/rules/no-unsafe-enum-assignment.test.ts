import { testRule } from '@typeward/testing';
import rule from './no-unsafe-enum-assignment';

testRule('no-unsafe-enum-assignment', rule, [
  {
    name: 'reports each way for a number to become an enum',
    code: `
      export {};
      enum Level { Low, High }
      declare let level: Level, count: number;
      /*!unsafeEnumAssignment*/level = count;
      /*!unsafeEnumMutation*/level++;
      level |= Level.Low | Level.High;
      /*!unsafeEnumAssertion*/count as Level;
      (): Level => /*!unsafeEnumReturn*/0;
      new Set<Level>().add(/*!unsafeEnumArgument*/0);
      const all: Level[] = [/*!*/0, Level.High];
      declare const names: { [Level.Low]: string };
      names[/*!unsafeEnumAccess*/0];
      const either: Level | number = 0;`,
  },
  {
    name: 'sees the return type that a callback is given',
    differs: 'Return types from the context',
    code: `
      export {};
      enum Level { Low, High }
      declare let level: Level, count: number;
      const get: () => Level = () => /*!*/0;`,
  },
  {
    name: 'holds a field to the member that it implements',
    code: `
      export {};
      enum Level { Low, High }
      interface Ranked { level: Level }
      class Job implements Ranked { /*!*/level = 0; }`,
  },
  {
    name: 'reports what a spread or a tagged template brings',
    code: `
      export {};
      enum Level { Low, High }
      declare const counts: number[], plain: { level: number };
      declare function rank(...levels: Level[]): void;
      declare function tag(parts: TemplateStringsArray, level: Level): void;
      const all: Level[] = [/*!unsafeEnumAssignment*/...counts];
      const one: { level: Level } = { /*!unsafeEnumAssignment*/...plain };
      rank(/*!unsafeEnumArgument*/...new Set(counts));
      rank(/*!unsafeEnumArgument*/...([0] as const));
      tag\`\${/*!unsafeEnumArgument*/0}\`;`,
  },
  {
    name: 'looks into properties, elements and promises, and reports a value once',
    code: `
      export {};
      enum Level { Low, High }
      declare const deep: { job: { levels: number[] } }, either: { level: number } | { level: Level }, on: boolean;
      const /*!*/a: { job: { levels: Level[] } } = deep;
      const /*!*/b: { level: Level } = either;
      const /*!*/c: Level[] = on ? [0] : [];
      const d: { level: Level } | { level: number } = either;
      async (count: Promise<number>): Promise<Level> => /*!unsafeEnumReturn*/count;
      type Nest<T> = { value: T; next?: Nest<T[]> };
      type Twin<T> = { value: T; next?: Twin<T[]> };
      (nest: Nest<Level>): Twin<Level> => nest;`,
  },
  {
    name: 'reports a foreign flag, an overriding field and a key of a mapped type',
    code: `
      export {};
      enum Level { Low, High }
      declare let level: Level;
      /*!unsafeEnumAssignment*/level |= 1;
      class Base { level = Level.Low; }
      class Job extends Base { /*!*/level = 0; }
      declare const names: { [Key in Level]: string };
      names[/*!unsafeEnumAccess*/0];
      names[level];`,
  },
  {
    name: 'sees optional lists, generators and keys behind a name',
    differs: 'More slots that want a member',
    code: `
      export {};
      enum Level { Low, High }
      declare const counts: number[];
      const /*!*/all: Level[] | undefined = counts;
      function* run(): Generator<never, Level> { /*!*/return 0; }
      const names = { [Level.Low]: 'low' };
      names[/*!*/0];`,
  },
  {
    name: 'accepts a spread whose number is replaced',
    differs: 'Numbers that never reach the enum',
    code: `
      export {};
      enum Level { Low, High }
      declare const plain: { level: number };
      const job: { level: Level } = { ...plain, level: Level.Low };`,
  },
]);
