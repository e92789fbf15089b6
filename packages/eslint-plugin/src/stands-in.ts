/** Whether a rule runs under typescript-eslint's name, where code that is clean there must stay clean. */
export function standsInForPeer(context: object): boolean {
  return 'standsInForPeer' in context;
}
