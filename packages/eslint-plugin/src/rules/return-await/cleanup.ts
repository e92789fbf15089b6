import type { TypeServices } from '@typeward/parser-services';
import { alternatives, extendsBuiltIn } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { perObject } from '../../per-object';

/** Whether `test` holds for a node around `start`, within its function. It also gets the child on the way there. */
function someAround(start: TSESTree.Node, test: (outer: TSESTree.Node, inner: TSESTree.Node) => boolean): boolean {
  for (let inner = start; inner.parent && !isFunction(inner.parent); inner = inner.parent) {
    if (test(inner.parent, inner)) return true;
  }
  return false;
}

function isUsing(node: TSESTree.Node | null): boolean {
  return node?.type === 'VariableDeclaration' && node.kind.endsWith('using');
}

const usingsIn = perObject((block: TSESTree.BlockStatement | TSESTree.SwitchStatement): TSESTree.Node[] =>
  (block.type === 'BlockStatement' ? block.body : block.cases.flatMap(({ consequent }) => consequent)).filter(isUsing),
);

/** Whether a `catch`, a `finally` or the disposal of a `using` is waiting for the outcome of a returned value. */
export function isGuarded(returned: TSESTree.Node): boolean {
  const isEarlierUsing = (statement: TSESTree.Node): boolean =>
    isUsing(statement) && statement.range[1] <= returned.range[0];
  return someAround(returned, (outer, inner) => {
    switch (outer.type) {
      case 'TryStatement':
        return inner === outer.block || (inner === outer.handler && outer.finalizer !== null);
      case 'BlockStatement':
        return usingsIn(outer).some(isEarlierUsing);
      case 'SwitchStatement':
        return usingsIn(outer).some(isEarlierUsing);
      case 'ForStatement':
        return isUsing(outer.init);
      case 'ForOfStatement':
        return isUsing(outer.left);
      default:
        return false;
    }
  });
}

/** Whether returning leaves a loop and so closes its source, which runs the `finally` blocks of a generator. */
export function closesLoopSource(types: TypeServices, returned: TSESTree.Node): boolean {
  return someAround(returned, outer => {
    if (outer.type !== 'ForOfStatement') return false;
    if (outer.await) return true;
    const { checker } = types;
    return alternatives(checker, types.typeAt(outer.right)).some(type => extendsBuiltIn(checker, type, 'Generator'));
  });
}
