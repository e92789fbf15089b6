export { type CommentRewrite, rewriteComments } from './comments';
export type { Outcome } from './convert-rules';
export { MigrationError } from './errors';
export { migrate, type Migration } from './migrate';
export { tslintConfigIn } from './tslint/config-file';
