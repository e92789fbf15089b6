import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';

export type Member = TSESTree.ClassElement | TSESTree.TypeElement;

const ACCESSIBILITIES = ['public', 'protected', 'private', '#private'];

const prefixed = (prefixes: readonly string[], kind: string): string[] => prefixes.map(prefix => `${prefix}-${kind}`);

/** All groups of one kind of member, from the most specific to the kind itself. */
function groupsOfKind(kind: string): string[] {
  return [
    ...prefixed(ACCESSIBILITIES, `static-${kind}`),
    ...prefixed(['public', 'protected', 'private'], `decorated-${kind}`),
    ...prefixed(ACCESSIBILITIES, `instance-${kind}`),
    ...prefixed(['public', 'protected'], `abstract-${kind}`),
    ...prefixed([...ACCESSIBILITIES, 'static', 'instance', 'abstract', 'decorated'], kind),
    kind,
  ];
}

export const DEFAULT_ORDER = [
  'signature',
  'call-signature',
  ...groupsOfKind('field'),
  'static-initialization',
  ...prefixed(['public', 'protected', 'private'], 'constructor'),
  'constructor',
  ...['accessor', 'get', 'set', 'method'].flatMap(groupsOfKind),
];

export const TYPE_GROUPS = ['readonly-signature', 'signature', 'readonly-field', 'field', 'method', 'constructor'];

export const ALL_GROUPS = [
  ...DEFAULT_ORDER,
  'readonly-signature',
  ...groupsOfKind('readonly-field'),
  ...groupsOfKind('static-initialization').filter(group =>
    /^(?:\S+-)?(?:static|instance|abstract)-static-/.test(group),
  ),
];

/** The kind of a member, and after it the wider kind that it also is. */
function kindsOf(member: Member): string[] {
  const orReadonly = (kind: string): string[] =>
    'readonly' in member && member.readonly ? [`readonly-${kind}`, kind] : [kind];
  switch (member.type) {
    case 'AccessorProperty':
    case 'TSAbstractAccessorProperty':
      return ['accessor'];
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature':
      return [member.kind];
    case 'PropertyDefinition':
    case 'TSAbstractPropertyDefinition':
      return member.value && isFunction(member.value) ? ['method'] : orReadonly('field');
    case 'TSPropertySignature':
      return orReadonly('field');
    case 'StaticBlock':
      return ['static-initialization'];
    case 'TSCallSignatureDeclaration':
      return ['call-signature'];
    case 'TSConstructSignatureDeclaration':
      return ['constructor'];
    default:
      return orReadonly('signature');
  }
}

/** The groups that a member is in, the most specific first. The signature of an overload is in none. */
export function groupsOf(member: Member): string[] {
  if (member.type === 'MethodDefinition' && member.value.type === 'TSEmptyBodyFunctionExpression') return [];
  const kinds = kindsOf(member);
  if (member.parent.type !== 'ClassBody' || member.type === 'TSIndexSignature' || member.type === 'StaticBlock')
    return kinds;
  const isPrivateName = 'key' in member && member.key.type === 'PrivateIdentifier';
  const access = isPrivateName
    ? '#private'
    : (('accessibility' in member ? member.accessibility : undefined) ?? 'public');
  const scope =
    'static' in member && member.static ? 'static' : member.type.startsWith('TSAbstract') ? 'abstract' : 'instance';
  const isDecorated = Boolean((member as { decorators?: unknown[] }).decorators?.length);
  const prefixLists = [
    isDecorated ? [`${access}-decorated`, 'decorated'] : [],
    kinds[0] === 'constructor' ? [] : [`${access}-${scope}`, scope],
    [access],
  ];
  return [...prefixLists.flatMap(prefixes => kinds.flatMap(kind => prefixed(prefixes, kind))), ...kinds];
}
