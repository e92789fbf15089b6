/*
 * Reports that Typeward's rules add to typescript-eslint's, and that show no bug. Code that is clean there must stay
 * clean under its names, so they are dropped.
 */
import type { TSESTree } from '@typescript-eslint/utils';
import type { Options } from './own-rules';

type Test = (node: TSESTree.Node, options: Options) => boolean;

const isInferredOrMapped: Test = ({ parent }) => parent?.type === 'TSMappedType' || parent?.parent?.type === 'TSInferType';

const TESTS: Record<string, Test> = {
  'naming-convention': isInferredOrMapped,
};

export const EXTRA_REPORTS = TESTS as Readonly<Record<string, (node: object, options: Options) => boolean>>;
