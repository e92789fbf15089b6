import { childrenOf, type Grammar, nodesBelow, type Syntax } from '../../nodes/compiler-syntax';
import { type Candidate, namesIn, type Scope } from './candidates';

const WORDS = /[\p{ID_Continue}$]+/gu;
const MEMBER_ACCESSES = 'PropertyAccessExpression ElementAccessExpression';
const DECLARATIONS =
  'VariableDeclaration Parameter BindingElement FunctionDeclaration FunctionExpression ClassDeclaration ' +
  'ClassExpression EnumDeclaration ModuleDeclaration ImportEqualsDeclaration';

/**
 * All that the outside can notice of code that no type is inferred from, or `undefined` if only its text can say that.
 *
 * A closure sees a narrowed variable only if no function assigns to it. So the effects are the assignments to such ones.
 */
export function effectsOf(candidate: Candidate, fileText: string, grammar: Grammar): string[] | undefined {
  const { range, nodes, owner, constructs, isInCall, scope } = candidate;
  const text = fileText.slice(...range);
  // A function that uses `this`, or yields a callback, is left to the second pass of inferring a call's type arguments.
  if (isInCall && /\b(?:this|super|yield)\b/.test(text)) return undefined;
  if (constructs && mayBindMethods(constructs, nodes, text, grammar)) return undefined;

  const inSignature = new Set(owner ? valuesNamedBy(owner, grammar) : []);
  if (inSignature.size === 0 && scope.names.size === 0 && !scope.outer) return [];
  const matters = (name: string): boolean => inSignature.has(name) || isInScope(scope, name);
  if (!text.includes('\\u') && !text.match(WORDS)?.some(matters)) return [];

  const declared = new Set<string>();
  const assigned = new Set(inSignature);
  const effects = new Set<string>();
  for (const node of nodesBelow(nodes)) {
    if (grammar.is(node, DECLARATIONS) && node.name?.text !== undefined) declared.add(node.name.text);
    const target = grammar.targetOf(node);
    const names = target && !grammar.is(target, MEMBER_ACCESSES) ? namesIn([target], grammar).filter(matters) : [];
    for (const name of names) assigned.add(name);
    if (target && names.length > 0)
      effects.add(`${node.operatorToken?.kind ?? node.kind} ${fileText.slice(target.pos, target.end).trim()}`);
  }
  // A signature sees what the body declares, and an assignment may be to a namesake.
  return [...assigned].some(name => declared.has(name)) ? undefined : [...effects].sort();
}

function isInScope(innermost: Scope, name: string): boolean {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) if (scope.names.has(name)) return true;
  return false;
}

/** The names in a signature that may mean a value or a namespace. A plain type name never means one of the body. */
function valuesNamedBy(owner: Syntax, grammar: Grammar): string[] {
  const signature = childrenOf(owner).filter(child => child.end <= Number(owner.body?.pos));
  const nodes = nodesBelow(signature);
  const others = new Set([owner.name]);
  for (const node of nodes)
    if (!grammar.is(node, 'ShorthandPropertyAssignment')) others.add(node.name ?? node.typeName);
  return nodes.flatMap(node => (grammar.is(node, 'Identifier') && !others.has(node) ? (node.text ?? []) : []));
}

/** Rules look in a constructor for the methods that it binds or replaces. */
function mayBindMethods({ members = [] }: Syntax, body: readonly Syntax[], text: string, grammar: Grammar): boolean {
  if (/bind/i.test(text)) return true;
  const fields = new Set(
    members.filter(member => grammar.is(member, 'PropertyDeclaration')).map(({ name }) => name?.text),
  );
  return nodesBelow(body).some(node => {
    const target = grammar.targetOf(node);
    const isOwnMember = grammar.is(target, MEMBER_ACCESSES) && grammar.is(target?.expression, 'ThisKeyword');
    return isOwnMember && (text.includes('=>') || !(target?.name && fields.has(target.name.text)));
  });
}
