/** A fault in the user's setup or files. The message names the file, the cause and the way out. */
export class TypewardError extends Error {
  override readonly name = 'TypewardError';

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    // ESLint prints the stack, and frames inside Typeward would only bury the message.
    this.stack = `${this.name}: ${message}`;
  }
}

/** The compiler could not cope with one file. The message is that file's error, and the run goes on. */
export class CompilerCrash extends TypewardError {}
