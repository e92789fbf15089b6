import type { TSESTree } from '@typescript-eslint/utils';
import type { Call } from '../../../void-slots/routes';
import type { Fault, Finders, Place } from '../messages';
import type { Context } from '../options';
import { needsWaiting } from '../promise-values';
import { faultsOfDisposal } from './disposal';
import { faultsOfCopies } from './held-functions';
import { faultsOfProperty } from './object-members';
import { faultsOfValue } from './values';

/** A promise-returning function in any expression that something can expect to return `void`. */
export function voidReturnFinders(context: Context): Finders {
  const at = (place: Place, value: TSESTree.Node | null, node = value): Fault[] =>
    value && node ? faultsOfValue(context, place, value, node) : [];
  const inCall = (call: Call): Fault[] => call.arguments.flatMap(argument => at('arguments', argument));
  return {
    CallExpression: inCall,
    NewExpression: inCall,
    TaggedTemplateExpression: ({ quasi }) => quasi.expressions.flatMap(value => at('arguments', value)),
    JSXExpressionContainer: node =>
      node.expression.type === 'JSXEmptyExpression' ? [] : at('attributes', node.expression, node),
    ArrayExpression(node) {
      // The spread answers for the elements of a list that it spreads.
      if (node.parent.type === 'SpreadElement') return [];
      const place = placeOfList(node);
      return node.elements.flatMap(element => at(place, element));
    },
    Property: node => faultsOfProperty(context, node),
    SpreadElement: node => faultsOfCopies(context, node),
    JSXSpreadAttribute: node => faultsOfCopies(context, node),
    PropertyDefinition: ({ value }) => at('properties', value),
    AccessorProperty: ({ value }) => at('properties', value),
    ReturnStatement: ({ argument }) => at('returns', argument),
    ArrowFunctionExpression: node =>
      node.body.type === 'BlockStatement' || isJudgedAsCall(context, node) ? [] : at('returns', node.body),
    YieldExpression: ({ argument, delegate }) => (delegate ? [] : at('returns', argument)),
    VariableDeclarator: node => [...at('variables', node.init), ...faultsOfDisposal(context, node)],
    AssignmentPattern: ({ right }) => at('variables', right),
    AssignmentExpression: ({ operator, right }) =>
      ['=', '&&=', '||=', '??='].includes(operator) ? at('variables', right) : [],
  };
}

/** An arrow that is called at once gives its body to the place of the call, which has a check of its own. */
function isJudgedAsCall(context: Context, arrow: TSESTree.ArrowFunctionExpression): boolean {
  const { parent } = arrow;
  return parent.type === 'CallExpression' && parent.callee === arrow && needsWaiting(context, parent);
}

/** The elements of a list count as whatever the list is: an argument, a property and so on. */
function placeOfList({ parent }: TSESTree.Node): Place {
  switch (parent?.type) {
    case undefined:
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'VariableDeclarator':
      return 'variables';
    case 'CallExpression':
    case 'NewExpression':
    case 'TemplateLiteral':
      return 'arguments';
    case 'JSXExpressionContainer':
      return 'attributes';
    case 'AccessorProperty':
    case 'Property':
    case 'PropertyDefinition':
      return 'properties';
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression':
      return 'returns';
    default:
      return placeOfList(parent as TSESTree.Node);
  }
}
