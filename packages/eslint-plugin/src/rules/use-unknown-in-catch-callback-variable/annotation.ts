import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { AnalysisContext } from '../../analysis-context';
import { keepingComments } from '../../fix/comments';
import { compilesAsUnknown } from './uses';

type SuggestionId = `addUnknown${'' | 'Rest'}TypeAnnotationSuggestion` | `wrong${'' | 'Rest'}TypeAnnotationSuggestion`;

/** A parameter without its default value. */
export function bindingOf(parameter: TSESTree.Parameter): TSESTree.Parameter {
  return parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
}

export function annotationOf(parameter: TSESTree.Parameter): TSESTree.TSTypeAnnotation | undefined {
  const binding = bindingOf(parameter);
  return binding.type === 'TSParameterProperty' ? undefined : (binding.typeAnnotation ?? undefined);
}

/** None in JavaScript, or where the body relies on the type that the parameter has now. */
export function suggestUnknown(
  context: AnalysisContext,
  handler: FunctionNode,
  parameter: TSESTree.Parameter,
): TSESLint.SuggestionReportDescriptor<SuggestionId>[] {
  const { sourceCode } = context;
  if (!isTypeScript(context) || !compilesAsUnknown(context, handler, parameter)) return [];
  const binding = bindingOf(parameter);
  const annotation = annotationOf(parameter);
  const rest = parameter.type === 'RestElement' ? 'Rest' : '';
  const text = rest ? ': [unknown]' : ': unknown';
  if (annotation) {
    const hasComments = sourceCode.getCommentsInside(annotation).length > 0;
    const fix: TSESLint.ReportFixFunction = fixer =>
      hasComments ? fixer.replaceText(annotation.typeAnnotation, text.slice(2)) : fixer.replaceText(annotation, text);
    return [{ messageId: `wrong${rest}TypeAnnotationSuggestion`, fix: keepingComments(sourceCode, fix) }];
  }
  const isBare = sourceCode.getTokenAfter(parameter)?.value === '=>';
  const fix: TSESLint.ReportFixFunction = fixer =>
    isBare
      ? fixer.replaceText(binding, `(${sourceCode.getText(binding)}${text})`)
      : fixer.insertTextAfter(binding, text);
  return [{ messageId: `addUnknown${rest}TypeAnnotationSuggestion`, fix }];
}

/** A file of another kind, such as a Vue component, says so in its `lang` attribute. */
function isTypeScript({ filename, sourceCode }: AnalysisContext): boolean {
  if (/\.[cm]?jsx?$/.test(filename)) return false;
  return /\.[cm]?tsx?$/.test(filename) || /<script[^>]*\slang=["']?ts/.test(sourceCode.text);
}
