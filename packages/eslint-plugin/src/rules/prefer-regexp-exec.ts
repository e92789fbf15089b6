import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { constantValue } from '../ast/constant-value';
import { isText } from '../conditions/kinds';
import { createRule } from '../create-rule';
import { typesOtherValues } from '../fix/changed-types';
import { enclosedText, rewritingEnclosed } from '../fix/parentheses';
import { isGlobal } from '../scopes/variables';
import { methodCallOf } from '../strings/method-calls';

export default createRule<[], 'regExpExecOverStringMatch'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `RegExp#exec` to `String#match` for a pattern that is not global',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      regExpExecOverStringMatch:
        'What `match` gives depends on the flags of the pattern. For a single match, call `exec` on the pattern.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    /** `new RegExp(source, flags)` without `g`. With no flags, it would take those of a source that is a pattern. */
    function buildsSinglePattern(node: TSESTree.Node): boolean {
      if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false;
      const [source, flags] = node.arguments;
      if (!source || source.type === 'SpreadElement' || !isGlobal(sourceCode, node.callee, 'RegExp')) return false;
      const given = flags ? constantValue(sourceCode, flags) : { value: undefined };
      if (typeof given?.value === 'string') return !given.value.includes('g');
      return !!given && given.value === undefined && types.checker.kindOf(types.typeAt(source)) !== 'object';
    }

    /** The text of the pattern that `match` would use, unless that may be global. */
    function patternText(node: TSESTree.Node): string | undefined {
      const value = constantValue(sourceCode, node)?.value;
      if (typeof value === 'string') {
        const literal = asLiteral(value);
        return literal && (node.type === 'Literal' ? literal : `RegExp(${enclosedText(sourceCode, node)})`);
      }
      const isSingle = value instanceof RegExp ? !value.global : buildsSinglePattern(node);
      return isSingle ? enclosedText(sourceCode, node) : undefined;
    }

    return {
      CallExpression(node) {
        const found = node.arguments.length === 1 ? methodCallOf(sourceCode, node) : undefined;
        const pattern = found?.name === 'match' && node.arguments[0] ? patternText(node.arguments[0]) : undefined;
        if (!found || !pattern) return;
        const { object, property } = found.callee;
        if (!isText(types.checker, types.typeAt(object))) return;
        const text = `${pattern}.exec(${enclosedText(sourceCode, object)})`;
        // The result of `exec` has a narrower type, which a later result of `match` would not fit.
        const fix = typesOtherValues(sourceCode, node) ? null : rewritingEnclosed(sourceCode, node, text, 'primary');
        context.report({ node: property, messageId: 'regExpExecOverStringMatch', fix });
      },
    };
  },
});

/** `undefined` for a text that is no valid pattern. */
function asLiteral(source: string): string | undefined {
  try {
    return String(new RegExp(source));
  } catch {
    return undefined;
  }
}
