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
]);
