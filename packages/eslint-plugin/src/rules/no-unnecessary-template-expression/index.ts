import { getTypeServices } from '@typeward/parser-services';
import { type Type, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { precedenceOf } from '../../ast/precedence';
import { typePrecedenceOf } from '../../ast/type-precedence';
import { isEnumValue, isText } from '../../conditions/kinds';
import { createRule } from '../../create-rule';
import { needsWiderType } from '../../fix/changed-types';
import { commentsWithin } from '../../fix/comments';
import { enclosedText, rewriting, rewritingEnclosed } from '../../fix/parentheses';
import { replaceType } from '../../fix/replace';
import { variableOf } from '../../scopes/variables';
import { inlineTextOf, inlining, marksTrailingSpace } from './inlining';

type Template = TSESTree.TemplateLiteral | TSESTree.TSTemplateLiteralType;

export default createRule<[], 'noUnnecessaryTemplateExpression'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a placeholder in a template that plain text or the bare value can replace',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    messages: { noUnnecessaryTemplateExpression: 'This placeholder converts nothing. Write what is in it directly.' },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    function report([start, end]: TSESTree.Range, fix: TSESLint.ReportFixFunction): void {
      const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
      context.report({ loc, messageId: 'noUnnecessaryTemplateExpression', fix });
    }

    /** The string that is all a template holds. */
    function soleStringOf(node: Template): TSESTree.Node | undefined {
      const [part, ...others] = partsOf(node);
      if (!part || others.length > 0 || node.quasis.some(({ value }) => value.raw !== '')) return undefined;
      const { checker } = types;
      const type = types.typeAt(part);
      if (!isText(checker, type)) return undefined;
      if (node.type === 'TemplateLiteral') return part;
      // As a type, a template turns an enum into its values and a branded string into a pattern. A generic may be either.
      const isGeneric = ['type-parameter', 'deferred'].includes(checker.kindOf(type));
      const changes = (member: Type): boolean =>
        isEnumValue(checker, member) || checker.kindOf(member) === 'intersection';
      return isGeneric || unionMembers(checker, type).some(changes) ? undefined : part;
    }

    function unwrapping(node: Template, part: TSESTree.Node): TSESLint.ReportFixFunction {
      const text = sourceCode.getText(part);
      if (node.type === 'TSTemplateLiteralType') {
        return fixer => replaceType(fixer, sourceCode, node, text, typePrecedenceOf(part));
      }
      // A string as a statement of its own would be a directive.
      if (part.type === 'Literal' && node.parent.type === 'ExpressionStatement')
        return rewriting(sourceCode, node, `(${text})`, 'primary');
      const replace = enclosedText(sourceCode, part) === text ? rewriting : rewritingEnclosed;
      return replace(sourceCode, node, text, precedenceOf(part));
    }

    function check(node: Template): void {
      if (node.parent.type === 'TaggedTemplateExpression' && node.parent.quasi === node) return;
      const placeholders = partsOf(node).flatMap((part, index) => {
        const [before, after] = [node.quasis[index], node.quasis[index + 1]];
        if (!before || !after) return [];
        const range: TSESTree.Range = [before.range[1] - 2, after.range[0] + 1];
        const hasComment = commentsWithin(sourceCode, range).length > 0;
        const isShadowed = part.type === 'Identifier' && !!variableOf(sourceCode, part)?.defs.length;
        const text =
          hasComment || isShadowed || marksTrailingSpace(part, after) ? undefined : inlineTextOf(sourceCode, part);
        return [{ before, after, range, hasComment, text }];
      });
      const sole = placeholders[0]?.hasComment ? undefined : soleStringOf(node);
      if (sole) {
        if (node.type === 'TemplateLiteral' && (needsWiderType(context, node, sole) || isNeededForConst(node, sole)))
          return;
        report([sole.range[0] - 2, sole.range[1] + 1], unwrapping(node, sole));
        return;
      }
      let following = '';
      for (const { before, after, range, text } of placeholders.reverse()) {
        const next = after.value.raw + following;
        following = text === undefined ? '${' : text + next;
        // As written, since `raw` has its line ends normalised.
        const preceding = sourceCode.text.slice(before.range[0] + 1, range[0]);
        if (text !== undefined) report(range, fixer => inlining(fixer, range, preceding, text, next));
      }
    }

    types.warmUp<TSESTree.Node>({ TemplateLiteral: soleStringOf });
    return { TemplateLiteral: check, TSTemplateLiteralType: check };
  },
});

/** `as const` applies to a template, but not to a variable. */
function isNeededForConst({ parent }: TSESTree.TemplateLiteral, part: TSESTree.Node): boolean {
  if (parent.type !== 'TSAsExpression' && parent.type !== 'TSTypeAssertion') return false;
  const { typeAnnotation: type } = parent;
  const isConst =
    type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
  return isConst && part.type !== 'Literal' && part.type !== 'TemplateLiteral';
}

function partsOf(node: Template): readonly TSESTree.Node[] {
  return node.type === 'TemplateLiteral' ? node.expressions : node.types;
}
