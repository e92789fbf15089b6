import { isJson } from '../tslint/config-file';
import { type Arguments, stringsIn } from './arguments';
import type { Options } from './converter';

const PRESETS = new Map<unknown, string>([
  ['fields-first', 'static-field instance-field constructor static-method instance-method'],
  ['instance-sandwich', 'static-field instance-field constructor instance-method static-method'],
  [
    'statics-first',
    'public-static-field public-static-method protected-static-field protected-static-method private-static-field ' +
      'private-static-method instance-field constructor instance-method',
  ],
]);
const KIND = /^(?:(?:public|protected|private)-)?(?:(?:(?:static|instance)-)?(?:field|method|accessor)|constructor)$/;

const byAccess = (kind: string): string[] =>
  kind.startsWith('p') ? [kind] : ['public', 'protected', 'private'].map(access => `${access}-${kind}`);

/** To member-ordering, `accessor` is the keyword. */
const memberTypesOf = (kind: string): string[] =>
  kind.endsWith('accessor') ? ['get', 'set'].map(word => kind.replace('accessor', word)) : [kind];

/** The member types that share each rank. */
function ranks(args: Arguments): string[][] {
  const order = args.get('order');
  const entries: unknown[] = PRESETS.get(order)?.split(' ').flatMap(byAccess) ?? [order ?? []].flat();
  const seen = new Set<string>();
  return entries
    .map(entry => {
      const kinds = stringsIn(isJson(entry) ? entry.kinds : entry);
      if (kinds.length === 0 || !kinds.every(kind => KIND.test(kind)))
        args.note(`the order ${JSON.stringify(entry)} has no equivalent`);
      return kinds.filter(kind => KIND.test(kind) && !seen.has(kind) && seen.add(kind)).flatMap(memberTypesOf);
    })
    .filter(rank => rank.length > 0);
}

export function memberOrdering(args: Arguments): Options {
  const sorting = args.has('alphabetize') && { order: 'alphabetically-case-insensitive' };
  const written = (groups: string[][]): object => ({
    ...(groups.length > 0 && { memberTypes: groups.map(group => (group.length === 1 ? group[0] : group)) }),
    ...sorting,
  });
  const inClasses = ranks(args);
  if (inClasses.length === 0 && !sorting) return [];
  // The members of a type are public instance members to TSLint, and have no modifiers to our rule.
  const inTypes = inClasses
    .map(rank => stringsIn(rank.map(type => /^(?:public-)?(?:instance-)?(field|method|constructor)$/.exec(type)?.[1])))
    .filter(rank => rank.length > 0);
  const forTypes = inTypes.length > 0 && { interfaces: written(inTypes), typeLiterals: written(inTypes) };
  return [{ default: written(inClasses), ...forTypes }];
}
