import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export interface TsDirective {
  readonly name: 'ts-check' | 'ts-expect-error' | 'ts-ignore' | 'ts-nocheck';
  /** All that follows the name. */
  readonly description: string;
}

/** The directive that the compiler reads in a comment. In a block comment, it looks at the last line alone. */
export function tsDirectiveIn({ type, value }: TSESTree.Comment): TsDirective | undefined {
  const [, name, description = ''] =
    (type === 'Line'
      ? (/^\/?\s*@(ts-(?:no)?check)(.*)/.exec(value) ?? /^\/*\s*@(ts-expect-error|ts-ignore)(.*)/.exec(value))
      : /^\s*(?:[/*]+\s*)?@(ts-expect-error|ts-ignore)(.*)/.exec(value.split(/[\r\n\u2028\u2029]/).at(-1) ?? '')) ?? [];
  return name ? { name: name as TsDirective['name'], description } : undefined;
}

/** Turns the `ts-ignore` directive of a comment into `ts-expect-error`. */
export function expectErrorInstead(
  comment: TSESTree.Comment,
  { description }: TsDirective,
): TSESLint.ReportFixFunction {
  const end = comment.range[1] - (comment.type === 'Block' ? '*/'.length : 0) - description.length;
  return fixer => fixer.replaceTextRange([end - 'ignore'.length, end], 'expect-error');
}
