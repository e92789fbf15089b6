import type { TypeOrValueSpecifier } from '@typeward/type-utils';

const RUNNERS = ['test', 'it', 'describe', 'suite'];

/**
 * The calls whose promises node:test's runner awaits by itself. A context's `t.test` is not among them: a subtest that
 * its parent does not await is cancelled.
 */
export const NODE_TEST_CALLS: TypeOrValueSpecifier[] = [
  { from: 'package', package: 'node:test', name: RUNNERS.flatMap(runner => [runner, `${runner}.*`]) },
];
