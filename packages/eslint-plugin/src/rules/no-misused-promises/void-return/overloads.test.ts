import { testRule } from '@typeward/testing';
import rule from '..';

const VALUES = `
  type Void = () => void;
  type Async = () => Promise<void>;
  declare const save: Async;
  export {};`;

testRule('no-misused-promises and the overloads that a call fits', rule, [
  {
    name: 'fits an object literal member by member',
    differs: 'Overloads that the arguments fit',
    code: `${VALUES}
      declare function wide(options: { mode: string; limit?: 1 }, task: Void): void;
      declare function wide(options: { mode: 'wait' }, task: Async): void;
      wide({ mode: 'wait' }, save);
      wide({ mode: 'drop' }, /*!*/save);
      wide({ mode: 'wait', limit: 1 }, /*!*/save);
      declare function open(options: { mode: string; limit?: 1 }, task: Void): void;
      declare function open<T extends { mode: 'wait' }>(options: T, task: Async): void;
      open({ mode: 'wait', limit: 1 }, save);
      open({ mode: 'drop' }, /*!*/save);`,
  },
  {
    name: 'fits an array literal element by element',
    differs: 'Overloads that the arguments fit',
    code: `${VALUES}
      declare function on(events: string[], task: Void): void;
      declare function on(events: 'close'[] | ['a', 'b'], task: Async): void;
      on(['close'], save);
      on(['a', 'b'], save);
      on(['data'], /*!*/save);
      on(['b', 'a'], /*!*/save);`,
  },
  {
    name: 'an inferred result takes a promise',
    differs: 'Overloads that the arguments fit',
    code: `${VALUES}
      declare function run(task: Void): void;
      declare function run<T>(task: () => T): T;
      run(save);
      run<void>(/*!*/save);`,
  },
  {
    name: 'counts the overloads of a tag that the values of a template fit',
    differs: 'Overloads that the arguments fit',
    code: `${VALUES}
      declare function tag(text: TemplateStringsArray, task: Void, mode: string): void;
      declare function tag(text: TemplateStringsArray, task: Async, mode: 'wait'): void;
      tag\`\${save} \${'wait'}\`;
      tag\`\${/*!*/save} \${'drop'}\`;`,
  },
  {
    name: 'counts the overloads of a component that the attributes fit',
    differs: 'Overloads that the arguments fit',
    filename: 'case.tsx',
    code: `${VALUES}
      declare function View(props: { mode: string; on?: Void; all?: Void[] }): any;
      declare function View(props: { mode: 'wait'; on?: Async; all?: Async[] }): any;
      declare function View(props: { mode: string; on: Async; limit: number }): any;
      <View mode="wait" on={save} all={[save]} />;
      <View mode="drop" on=/*!*/{save} all={[/*!*/save]} />;
      <View mode="drop" on={save} {...{ limit: 1 }} />;`,
  },
]);
