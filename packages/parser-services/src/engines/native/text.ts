/**
 * A text as the native compiler can take it, with every offset kept. Half of a surrogate pair makes it crash, and it
 * would drop a second BOM.
 */
export function sendableText(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD').replace(/^\uFEFF/, ' ');
}
