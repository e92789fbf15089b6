/** A fault in the user's files. The message names the file, the cause and the way out. */
export class MigrationError extends Error {
  override readonly name = 'MigrationError';
}
