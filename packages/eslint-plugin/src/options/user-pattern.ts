/** Compiles a regular expression from a rule's options. A faulty one is an error that names the option. */
export function userPattern(ruleId: string, option: string, source: string, flags = 'u'): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (cause) {
    throw new Error(
      `The option \`${option}\` of ${ruleId} is no regular expression (${(cause as Error).message}). Mend it, or escape its special characters.`,
      { cause },
    );
  }
}
