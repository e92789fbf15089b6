import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-non-null-assertion';

testKnownCases('no-non-null-assertion', rule);

testRule('no-non-null-assertion', rule, [
  {
    name: 'reports each `!` on a value',
    code: `
      declare const list: string[] | undefined, run: (() => void) | undefined;
      let later!: string;
      /*!*/list!;
      /*!*/list!.length;
      /*!*/list![0];
      /*!*/run!();
      /*!*/list!?.length;`,
  },
  {
    name: 'suggests `?.` for a member',
    code: "/*!*/Array.of('').pop()!.length;",
    suggestions: ["Array.of('').pop()?.length;"],
  },
  {
    name: 'suggests `?.` for a call',
    code: '/*!*/Array.of(Date).pop()!();',
    suggestions: ['Array.of(Date).pop()?.();'],
  },
  {
    name: 'suggests nothing where no optional chain may stand',
    differs: 'Only valid chains are suggested',
    suggestions: [],
    code: `
      declare const box: { inner: { size: number }; tag(parts: unknown): void } | undefined;
      /*!*/box!.inner.size = 1;
      /*!*/box!.inner.size++;
      ({ size: /*!*/box!.inner.size } = { size: 1 });
      /*!*/box!.tag\`a\`;
      class Own { #id = 1; read(other?: Own) { return /*!*/other!.#id; } }`,
  },
]);
