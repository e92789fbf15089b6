import { testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  declare const box: { name: string; size?: number; inner: { id: 1 } }, pair: [1, 2?], list: string[];`;

testRule('no-useless-default-assignment', rule, [
  {
    name: 'reports a default on a part that is always there',
    code: `${PRELUDE}
      const { name = /*!uselessDefaultAssignment*/'', size = 0, inner: { id = /*!*/1 } } = box;
      const [first = /*!*/1, second = 2] = pair;
      const [head = ''] = list;
      const { given = /*!*/1, absent = 2 } = { given: 2 };
      function show({ name = /*!*/'' }: typeof box) {}`,
  },
  {
    name: 'reports a default on an argument that is always passed',
    code: `${PRELUDE}
      list.map((each = /*!*/'') => each);
      const run: (size?: number) => void = (size = 0) => {};
      function plain(size = 0) {}`,
  },
  {
    name: 'turns `= undefined` into a question mark',
    code: `${PRELUDE}
      function f(size: number | undefined = /*!preferOptionalSyntax*/undefined) {}`,
    suggestions: [
      `${PRELUDE}
      function f(size?: number | undefined) {}`,
    ],
  },
  {
    name: 'drops `= undefined` from a pattern',
    code: `${PRELUDE}
      const { size = /*!uselessUndefined*/undefined } = box;`,
    suggestions: [
      `${PRELUDE}
      const { size } = box;`,
    ],
  },
  {
    name: 'knows what else can be undefined',
    differs: 'Defaults that can apply',
    code: `${PRELUDE}
      const f = <T,>({ value = 1 }: { value: T }) => value;
      function g({ size = 1 } = { size: 2 }) {}`,
  },
  {
    name: 'keeps a parameter optional',
    differs: 'Suggestions that would break callers',
    code: `${PRELUDE}
      function f(size: number | undefined = /*!*/undefined, name: string) {}
      function g(size = /*!*/undefined) {}`,
    suggestions: [],
  },
  {
    name: 'follows a pattern into nested literals',
    code: `
      export {};
      declare const size: number | undefined;
      const { box: { width = /*!*/1 } } = { box: { width: 2 } };
      const [{ height = /*!*/1 }] = [{ height: 2 }];
      const { other: { depth = 1 } } = { other: { depth: size } };`,
  },
]);
