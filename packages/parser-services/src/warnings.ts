const given = new Set<string>();

/** For a fault that does not stop the run. It goes to stderr, so that a formatter's output stays whole. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  process.stderr.write(`typeward: warning: ${message}\n`);
}
