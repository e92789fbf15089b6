import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { classesAround, namedMembersOf } from '../ast/class-members';
import { staticKey } from '../ast/static-keys';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';
import { userPattern } from '../options/user-pattern';

interface Options {
  allowIndexSignaturePropertyAccess: boolean;
  allowKeywords: boolean;
  allowPattern: string;
  allowPrivateClassPropertyAccess: boolean;
  allowProtectedClassPropertyAccess: boolean;
}

export default createRule<[Options], 'useBrackets' | 'useDot'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `a.b` where `a["b"]` does the same',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
      replaces: 'dot-notation',
    },
    fixable: 'code',
    messages: {
      useDot: 'The key {{key}} needs no brackets. Write it after a dot.',
      useBrackets: '`{{key}}` is a keyword, which ES3 does not take after a dot. Put it in brackets.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowIndexSignaturePropertyAccess: {
            type: 'boolean',
            description: 'Allow brackets for a key that only an index signature covers.',
          },
          allowKeywords: { type: 'boolean', description: 'Allow a keyword after a dot.' },
          allowPattern: { type: 'string', description: 'A regular expression for keys that may stay in brackets.' },
          allowPrivateClassPropertyAccess: { type: 'boolean', description: 'Allow brackets for a `private` member.' },
          allowProtectedClassPropertyAccess: {
            type: 'boolean',
            description: 'Allow brackets for a `protected` member.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowIndexSignaturePropertyAccess: false,
        allowKeywords: true,
        allowPattern: '',
        allowPrivateClassPropertyAccess: false,
        allowProtectedClassPropertyAccess: false,
      },
    ],
  },

  create(context) {
    const [options] = context.options;
    const types = getTypeServices(context);
    userPattern(context.id, 'allowPattern', options.allowPattern);

    /** `unfixable`: the type lacks the key, which the compiler may let pass in brackets, and never after a dot. */
    function judge(access: TSESTree.MemberExpression): 'allowed' | 'fixable' | 'unfixable' {
      const { checker } = types;
      const name = staticKey(access) ?? '';
      const type = checker.apparentType(checker.withoutNullish(types.typeAt(access.object)));
      const property = checker.property(type, name);
      if (property) {
        if (checker.hasModifier(property, 'private'))
          return options.allowPrivateClassPropertyAccess || !isInDeclaringClass(access, name) ? 'allowed' : 'fixable';
        if (!checker.hasModifier(property, 'protected')) return 'fixable';
        const isInReach = ['ThisExpression', 'Super'].includes(access.object.type) || isInDeclaringClass(access, name);
        return options.allowProtectedClassPropertyAccess || !isInReach ? 'allowed' : 'fixable';
      }
      if (checker.indexSignatures(type).some(({ key }) => !['number', 'symbol'].includes(checker.kindOf(key)))) {
        return options.allowIndexSignaturePropertyAccess || checker.hasFlag('noPropertyAccessFromIndexSignature')
          ? 'allowed'
          : 'fixable';
      }
      return ['any', 'error'].includes(checker.kindOf(type)) || /\.[cm]?jsx?$/.test(context.filename)
        ? 'fixable'
        : 'unfixable';
    }

    types.warmUp<TSESTree.Node>({
      MemberExpression: node => node.computed && /^[a-z_$][\w$]*$/i.test(staticKey(node) ?? '') && judge(node),
    });
    return coreListeners('dot-notation', context, {
      report(report) {
        const access = (report as { node: TSESTree.Node }).node.parent as TSESTree.MemberExpression;
        const verdict = access.computed ? judge(access) : isDeclaredKey(access) ? 'allowed' : 'fixable';
        if (verdict !== 'allowed') context.report(verdict === 'fixable' ? report : { ...report, fix: null });
      },
    });
  },
});

function isInDeclaringClass(node: TSESTree.Node, name: string): boolean {
  return classesAround(node).some(owner => namedMembersOf(owner).some(member => member.name === name));
}

/** The key of a member of a type or class, as in `{ [Kind.int]: number }`, which the compiler reads only with dots. */
function isDeclaredKey(node: TSESTree.MemberExpression): boolean {
  const { parent } = node;
  if (parent.type === 'MemberExpression') return parent.object === node && isDeclaredKey(parent);
  return parent.type !== 'Property' && 'key' in parent && parent.key === node;
}
