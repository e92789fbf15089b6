import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Checker, CompilerNode } from '@typeward/type-utils';
import type { CompiledProgram, TreeNode } from '../engine';
import type { Request } from './batching/connection';
import { awaitInBatches, withoutBatches } from './batching/running';
import type { ListQuestion } from './batching/wants';
import { Forecast } from './forecast';
import { startAll } from './link';
import type { NativeProcess } from './process';
import { countBatch, countForecast } from './traffic';

type Asking<Answer> = Generator<Request, Answer, unknown>;

/** Three in four questions are one of these. */
const FORESEEN = ['typeAt', 'symbolAt', 'contextualType'] as const;
const [TYPE_AT, SYMBOL_AT, CONTEXTUAL_TYPE] = [0, 1, 2];
/** These have no list form, and `api.batch` takes each request as an argument. */
const MOST_CONTEXTS = 20_000;
let forecast = new Forecast(FORESEEN.length);

export function forgetForecast(): void {
  forecast = new Forecast(FORESEEN.length);
}

/** What is known of the nodes of the linted file, for one question. */
interface Answers {
  readonly asked: Map<object, unknown>;
  /** Those that came before a rule asked for them. */
  readonly waiting: Map<object, unknown>;
}

const noAnswers = (): Answers[] => FORESEEN.map(() => ({ asked: new Map(), waiting: new Map() }));

/** The trees and types of a program, which can be asked for before they are needed. */
export function nativeLookups(
  child: NativeProcess,
  project: native.Project,
  questions: Checker,
): Pick<CompiledProgram, 'ahead' | 'checker' | 'treeOf'> {
  const { link } = child;
  const checker = link.explaining(questions);
  const { getTypeAtLocation, getSymbolAtLocation, getContextualType } = project.checker;
  let answers = noAnswers();
  let preparedTree: nativeAst.SourceFile | undefined;
  let isForecastOnItsWay = false;

  function* askList(question: number, nodes: readonly object[], asking: unknown): Asking<void> {
    const { waiting } = answers[question] as Answers;
    const results = yield* asking as Asking<unknown[]>;
    nodes.forEach((node, index) => waiting.set(node, results[index]));
  }

  function* askContext(node: object): Asking<void> {
    const { waiting } = answers[CONTEXTUAL_TYPE] as Answers;
    waiting.set(node, yield* getContextualType.gen(node as nativeAst.Expression) as Asking<unknown>);
  }

  const askTypes = (nodes: readonly object[]): Asking<void> =>
    askList(TYPE_AT, nodes, getTypeAtLocation.gen(nodes as readonly nativeAst.Node[]));

  const typesOfNodes: ListQuestion<object> = {
    connection: link.connection,
    method: 'getTypeAtLocation',
    isAnswered: node => (answers[TYPE_AT] as Answers).waiting.has(node),
    ask: askTypes,
  };

  function foreseen(name: (typeof FORESEEN)[number]): (node: CompilerNode) => unknown {
    const question = FORESEEN.indexOf(name);
    return node => {
      const { asked, waiting } = answers[question] as Answers;
      let answer = asked.get(node);
      if (answer !== undefined || asked.has(node)) return answer;
      if (isForecastOnItsWay) link.finish();
      answer = waiting.get(node);
      if (answer === undefined && !waiting.has(node)) {
        if (name === 'typeAt') awaitInBatches(typesOfNodes, node);
        answer = checker[name](node);
      }
      asked.set(node, answer);
      forecast.note(question, node as unknown as TreeNode);
      return answer;
    };
  }

  function prepare(tree: nativeAst.SourceFile): void {
    if (tree === preparedTree) return;
    link.finish();
    if (preparedTree) link.releaseTree(preparedTree);
    [preparedTree, answers] = [tree, noAnswers()];
    const [typed = [], named = [], expected = []] = forecast.likelyIn(tree);
    const count = typed.length + named.length + expected.length;
    if (count === 0) return;
    countBatch();
    countForecast(count);
    const askings = [
      askTypes(typed),
      askList(SYMBOL_AT, named, getSymbolAtLocation.gen(named as nativeAst.Node[])),
      ...expected.slice(0, MOST_CONTEXTS).map(askContext),
    ];
    isForecastOnItsWay = true;
    startAll(link, askings, () => (isForecastOnItsWay = false));
  }

  const treeOf = (file: string): nativeAst.SourceFile | undefined => project.program.getSourceFile(file);

  return {
    checker: { ...checker, ...Object.fromEntries(FORESEEN.map(name => [name, foreseen(name)])) },
    treeOf,
    ahead: {
      prepare(file, text) {
        try {
          return withoutBatches(() => {
            const tree = child.isRunning ? treeOf(file) : undefined;
            if (!tree || (text !== undefined && tree.text !== text)) return false;
            prepare(tree);
            return true;
          });
        } catch {
          // The program may be gone by now. Any other failure is met again by whoever needs the answer.
          return false;
        }
      },
    },
  };
}
