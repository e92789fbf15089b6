import type * as native from '@typescript/native/sync';
import { type Explain, type Link, publicLink } from '../link';
import { internalsOf } from './access';
import { internalLink } from './link';

/** The fastest link that is safe with this version of the compiler. */
export function linkTo(api: native.API, version: string, explain: Explain): Link {
  const client = internalsOf(api, version);
  return client ? internalLink(client, explain) : publicLink(api, explain);
}
