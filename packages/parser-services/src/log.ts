import debug from 'debug';

/** `DEBUG=typeward:*` shows them all. */
export const log = {
  project: debug('typeward:project'),
  program: debug('typeward:program'),
  traffic: debug('typeward:traffic'),
  cache: debug('typeward:cache'),
};
