import type { TypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export interface UseSearch {
  readonly sourceCode: TSESLint.SourceCode;
  readonly types: TypeServices;
  /** What the search has been through, which ends cycles. */
  readonly seen: Set<object>;
}

/**
 * Whether `test` holds wherever a value is used, following it through the variables that take their type from it. It
 * does not hold if another file may use the value.
 *
 * @param node An expression, or the declaration of a function or a class.
 */
export function everyUse(search: UseSearch, node: TSESTree.Node, test: (use: TSESTree.Node) => boolean): boolean {
  const { parent } = node;
  const throughNameOf = (declaration: TSESTree.Node): boolean => {
    // The parameters of a function are among its declared variables.
    const variables = search.sourceCode
      .getDeclaredVariables(declaration)
      // eslint-disable-next-line typeward/no-unnecessary-type-conversion -- The declared type promises too much.
      .filter(({ defs }) => defs.every(({ type }) => String(type) !== 'Parameter'));
    return variables.every(variable => everyReference(search, variable, test));
  };
  const isDeclaration = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
  if ((isDeclaration || node.type === 'FunctionExpression' || node.type === 'ClassExpression') && node.id) {
    if (!throughNameOf(node)) return false;
  }
  if (isDeclaration) return !isSeenElsewhere(search, node);
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && !parent.id.typeAnnotation) {
    return throughNameOf(parent) && !isSeenElsewhere(search, parent.parent);
  }
  if (parent?.type === 'ExportDefaultDeclaration' || parent?.type === 'ExportSpecifier') {
    return !isFileSeenElsewhere(search);
  }
  return parent?.type === 'ExpressionStatement' || test(node);
}

function everyReference(
  search: UseSearch,
  variable: TSESLint.Scope.Variable,
  test: (use: TSESTree.Node) => boolean,
): boolean {
  if (search.seen.has(variable)) return true;
  search.seen.add(variable);
  return variable.references.every(
    reference => reference.init === true || (!reference.isWrite() && everyUse(search, reference.identifier, test)),
  );
}

function isSeenElsewhere(search: UseSearch, { parent }: TSESTree.Node): boolean {
  if (parent?.type === 'ExportNamedDeclaration' || parent?.type === 'ExportDefaultDeclaration') {
    // What a namespace exports is reached through its name, which is not followed.
    return parent.parent.type !== 'Program' || isFileSeenElsewhere(search);
  }
  if (parent?.type !== 'Program') return false;
  const isModule = parent.body.some(({ type }) => type.startsWith('Import') || type.startsWith('Export'));
  return !isModule && isFileSeenElsewhere(search);
}

function isFileSeenElsewhere({ sourceCode, types }: UseSearch): boolean {
  const file = types.nodeOf(sourceCode.ast);
  return !file || types.checker.isSeenByOtherFiles(file);
}

/** The identifiers, private names, strings and `this` keywords with this text, whatever they refer to. */
export function nodesNamed(sourceCode: TSESLint.SourceCode, name: string, within?: TSESTree.Node): TSESTree.Node[] {
  const { text } = sourceCode;
  const [start, end] = within?.range ?? [0, text.length];
  const found: TSESTree.Node[] = [];
  for (let at = text.indexOf(name, start); at >= 0 && at < end; at = text.indexOf(name, at + 1)) {
    const node = sourceCode.getNodeByRangeIndex(at);
    if (node && nameOf(node) === name) found.push(node);
  }
  return found;
}

function nameOf(node: TSESTree.Node): string | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'PrivateIdentifier':
      return `#${node.name}`;
    case 'Literal':
      return String(node.value);
    case 'ThisExpression':
      return 'this';
    default:
      return undefined;
  }
}
