/* Finds the runs of operands, in one `&&` or `||` expression, of which each guards the next. */
import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type TypeKind, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { isLink } from '../../ast/member-chains';
import { equalityOf, type NullishComparison, nullishComparisonOf } from '../../conditions/comparisons';
import { includesKind, intersectionMembers, OPEN_KINDS } from '../../conditions/kinds';
import { isNegation } from '../../conditions/places';
import { variableOf } from '../../scopes/variables';
import type { Options } from './options';
import { linksAfter } from './prefixes';

export interface Step {
  readonly node: TSESTree.Node;
  readonly subject: TSESTree.Node;
  /** What stops the run here. A `comparison` with some other value can only be the last step. */
  readonly finds: NullishComparison['finds'] | 'comparison' | 'falsy';
}

function operandsOf(node: TSESTree.LogicalExpression): TSESTree.Node[] {
  const operands: TSESTree.Node[] = [];
  const pending: TSESTree.Node[] = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === 'LogicalExpression' && next.operator === node.operator) pending.push(next.right, next.left);
    else operands.push(next);
  }
  return operands;
}

export function guardedRuns(context: AnalysisContext, whole: TSESTree.LogicalExpression, options: Options): Step[][] {
  const { sourceCode } = context;
  const types = getTypeServices(context);
  const isAnd = whole.operator === '&&';

  function typeofComparisonOf(node: TSESTree.Node): NullishComparison | undefined {
    const equality = equalityOf(node);
    const sides = equality ? [equality.left, equality.right] : [];
    const query = sides.find(side => side.type === 'UnaryExpression' && side.operator === 'typeof');
    if (!equality || query?.type !== 'UnaryExpression') return undefined;
    if (!sides.some(side => side.type === 'Literal' && side.value === 'undefined')) return undefined;
    const { argument: subject } = query;
    // Only `typeof` may touch a global that does not exist.
    const [definition] = (subject.type === 'Identifier' ? variableOf(sourceCode, subject)?.defs : undefined) ?? [];
    const isAmbient = definition?.parent?.type === 'VariableDeclaration' && definition.parent.declare;
    if (subject.type === 'Identifier' && (!definition || isAmbient)) return undefined;
    return { subject, finds: 'undefined', isNegated: equality.isNegated };
  }

  function guardOf(node: TSESTree.Node): Step | undefined {
    const comparison = nullishComparisonOf(node) ?? typeofComparisonOf(node);
    if (comparison) return comparison.isNegated === isAnd ? { node, ...comparison } : undefined;
    if (isNegation(node)) return isAnd ? undefined : { node, subject: node.argument, finds: 'falsy' };
    return isAnd && node.type !== 'BinaryExpression' ? { node, subject: node, finds: 'falsy' } : undefined;
  }

  /** Whether being falsy means no more than being nullish, as far as the options care. */
  function isFalsyWhenMissing(subject: TSESTree.Node): boolean {
    const { checker } = types;
    const counted: Partial<Record<TypeKind, boolean>> = {
      any: options.checkAny,
      bigint: options.checkBigInt,
      boolean: options.checkBoolean,
      error: options.checkAny,
      null: true,
      number: options.checkNumber,
      object: true,
      string: options.checkString,
      undefined: true,
      unknown: options.checkUnknown,
    };
    return unionMembers(checker, types.typeAt(subject))
      .flatMap(member => intersectionMembers(checker, member))
      .every(part => counted[checker.kindOf(part)] && (checker.literalValue(part) ?? true));
  }

  function findsAllMissing({ subject, finds }: Step): boolean {
    if (finds !== 'null' && finds !== 'undefined') return true;
    const missed = finds === 'null' ? 'undefined' : 'null';
    return !includesKind(types.checker, types.typeAt(subject), [...OPEN_KINDS, missed]);
  }

  /** A comparison ends a run if, for `undefined`, it gives what a failed guard gives. */
  function closingComparison(previous: Step, node: TSESTree.Node): Step | undefined {
    const equality = equalityOf(node);
    if (!equality) return undefined;
    const { left, right, isStrict, isNegated } = equality;
    const [subject, second] = [left, right].filter(side => linksAfter(sourceCode, previous.subject, side));
    if (!subject || second || !isLink(subject)) return undefined;
    const other = subject === left ? right : left;
    const { checker } = types;
    const kinds = alternatives(checker, types.typeAt(other)).map(type => checker.kindOf(type));
    const equal: TypeKind[] = isStrict ? ['undefined'] : ['null', 'undefined'];
    const doubtful: TypeKind[] = [...equal, ...OPEN_KINDS, 'void', 'type-parameter', 'deferred'];
    // A `?.` shows that the value may be missing, whatever its type says.
    const differs = other.type !== 'ChainExpression' && !kinds.some(kind => doubtful.includes(kind));
    const isSafe = isNegated === isAnd ? kinds.every(kind => equal.includes(kind)) : differs;
    return isSafe ? { node, subject, finds: 'comparison' } : undefined;
  }

  const operands = operandsOf(whole);
  const guards = operands.map(guardOf);
  const runs: Step[][] = [];
  let run: Step[] = [];
  function close(): void {
    // `a?.b !== null` holds for a missing `a`.
    while (run.at(-1)?.finds === 'null') run.pop();
    if (run.length > 1) runs.push(run);
    run = [];
  }
  const leadsOn = ({ subject }: Step, node: TSESTree.Node | undefined): boolean => {
    const equality = node && equalityOf(node);
    const sides = equality ? [equality.left, equality.right] : node ? [node] : [];
    return sides.some(side => {
      const inner = side.type === 'UnaryExpression' ? side.argument : side;
      return linksAfter(sourceCode, subject, inner) !== undefined;
    });
  };

  for (const [index, node] of operands.entries()) {
    const guard = guards[index];
    const previous = run.at(-1);
    const added = guard && previous && linksAfter(sourceCode, previous.subject, guard.subject);
    if (!guard || added === undefined) {
      const closing = previous && closingComparison(previous, node);
      if (closing) run.push(closing);
      close();
      // Types are asked for only once the syntax shows that a run may start.
      if (closing || !guard || !leadsOn(guard, operands[index + 1])) continue;
    }
    if (added === 0) continue;
    if (guard.finds === 'falsy' && index < operands.length - 1 && !isFalsyWhenMissing(guard.subject)) {
      close();
      continue;
    }
    const next = guards[index + 1];
    const isCompleted =
      !!next &&
      next.finds !== guard.finds &&
      next.finds !== 'falsy' &&
      linksAfter(sourceCode, guard.subject, next.subject) === 0;
    const isPartial = !isCompleted && !findsAllMissing(guard);
    run.push(isPartial && guard.finds === 'undefined' ? { ...guard, finds: 'comparison' } : guard);
    if (isPartial) close();
  }
  close();
  return runs;
}
