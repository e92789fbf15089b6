import { getTypeServices } from '@typeward/parser-services';
import { compileSpecifiers, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation } from '../../ast/functions';
import { overloadsOf } from '../../ast/overloads';
import { staticKey } from '../../ast/static-keys';
import { createRule } from '../../create-rule';
import { specifierListSchema } from '../../options/allow-list';
import {
  cannotHaveReturnType,
  lacksReturnType,
  RETURN_TYPE_DEFAULTS,
  RETURN_TYPE_SCHEMAS,
  returnedFunctions,
  type ReturnTypeOptions,
} from '../../return-types/evident-results';
import { isTypedFromOutside, standsInTypedPlace } from '../../return-types/typed-places';
import { type ExportedFunction, exportedFunctions } from './exported-functions';

interface Options extends ReturnTypeOptions {
  allowArgumentsExplicitlyTypedAsAny: boolean;
  allowedNames: TypeOrValueSpecifier[];
  allowOverloadFunctions: boolean;
}

const messages = {
  anyTypedArg: '`{{name}}` is `any`, so other modules can pass anything. Give it a narrower type.',
  anyTypedArgUnnamed: 'This parameter is `any`, so other modules can pass anything. Give it a narrower type.',
  missingArgType: 'Other modules cannot see what to pass for `{{name}}`. Write its type.',
  missingArgTypeUnnamed: 'Other modules cannot see what to pass for this parameter. Write its type.',
  missingReturnType: 'Other modules depend on this return type, which an edit of the body can change. Write it out.',
};

type Context = Readonly<TSESLint.RuleContext<keyof typeof messages, [Options]>>;

export default createRule<[Options], keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require written types for the parameters and results of exported functions',
      requiresTypeChecking: false,
    },
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...RETURN_TYPE_SCHEMAS,
          allowArgumentsExplicitlyTypedAsAny: {
            type: 'boolean',
            description: 'Accept `any` as the type of a parameter.',
          },
          allowedNames: specifierListSchema('The functions and methods to exempt, by plain name or by specifier.'),
          allowOverloadFunctions: { type: 'boolean', description: 'Exempt the implementation behind overloads.' },
        },
      },
    ],
    defaultOptions: [
      {
        ...RETURN_TYPE_DEFAULTS,
        allowArgumentsExplicitlyTypedAsAny: false,
        allowedNames: [],
        allowOverloadFunctions: false,
      },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const isSpecified = specifiedNames(context);
    const exports: TSESTree.Node[] = [];

    function isExempt(fn: ExportedFunction): boolean {
      if (fn.type === 'TSEmptyBodyFunctionExpression') return false;
      if (options.allowedNames.includes(nameOf(fn) ?? '')) return true;
      if (options.allowOverloadFunctions && overloadsOf(sourceCode, fn).length > 0) return true;
      return (options.allowTypedFunctionExpressions && standsInTypedPlace(fn)) || isTypedFromOutside(fn);
    }

    function check(fn: ExportedFunction): void {
      const hasBody = fn.type !== 'TSEmptyBodyFunctionExpression';
      // What is returned under a condition is no plain part of the signature.
      if (hasBody)
        returnedFunctions(fn)
          .filter(({ parent }) => parent === fn || parent.parent === fn.body)
          .forEach(check);
      if (isExempt(fn)) return;
      for (const parameter of fn.params) checkParameter(context, parameter);
      if (hasBody ? lacksReturnType(fn, options) : !fn.returnType && !cannotHaveReturnType(fn)) {
        context.report({
          loc: hasBody ? functionHeadLocation(sourceCode, fn) : fn.loc,
          messageId: 'missingReturnType',
        });
      }
    }

    return {
      'ExportNamedDeclaration, TSExportAssignment': (node: TSESTree.Node) => void exports.push(node),
      ExportDefaultDeclaration(node) {
        if (!isSpecified(node)) exports.push(node);
      },
      'Program:exit': () => exportedFunctions(sourceCode, exports, isSpecified).forEach(check),
    };
  },
});

function checkParameter(context: Context, parameter: TSESTree.Parameter): void {
  const node = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  // A default value gives the parameter its type.
  if (node.type === 'AssignmentPattern') return;
  const written = node.typeAnnotation?.typeAnnotation;
  if (written && (written.type !== 'TSAnyKeyword' || context.options[0].allowArgumentsExplicitlyTypedAsAny)) return;
  const messageId = written ? 'anyTypedArg' : 'missingArgType';
  const named = node.type === 'RestElement' ? node.argument : node;
  if (named.type === 'Identifier') context.report({ node, messageId, data: { name: named.name } });
  else context.report({ node, messageId: `${messageId}Unnamed` });
}

function nameOf({ type, id, parent }: ExportedFunction): string | undefined {
  if (type === 'FunctionDeclaration') return id?.name;
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier' ? parent.id.name : undefined;
  return 'key' in parent && 'computed' in parent ? staticKey(parent) : undefined;
}

const specifiersIn = new WeakMap<object, TypeOrValueSpecifier[]>();

/** Tells whether a specifier covers a declared name or a default export. Without specifiers, it asks for no types. */
function specifiedNames(context: Context): (node: TSESTree.Node) => boolean {
  const [{ allowedNames }] = context.options;
  if (!specifiersIn.has(allowedNames))
    specifiersIn.set(
      allowedNames,
      allowedNames.filter(entry => typeof entry !== 'string'),
    );
  const matcher = compileSpecifiers(specifiersIn.get(allowedNames), 'allowedNames');
  if (matcher.isEmpty) return () => false;
  const types = getTypeServices(context);
  return node => {
    const symbol =
      node.type === 'ExportDefaultDeclaration'
        ? types.checker.property(types.typeAt(context.sourceCode.ast), 'default')
        : types.symbolAt(node);
    return symbol !== undefined && matcher.matchesSymbol(types, symbol);
  };
}
