import type ts from 'typescript';
import type { ClassicEngine } from '../engines/classic/engine';
import { findClassicCompiler } from '../engines/installed';
import { TypewardError } from '../errors';
import { allNodes } from '../nodes/estree-walk';
import type { SyntaxNode } from '../nodes/node-locator';
import { mappedNode, reverseMap } from '../nodes/node-maps';
import { workspaceFor } from '../projects/workspace';
import type { Binding, LintedFile } from './linted-file';
import { Releasable } from './releasable';

/** Each part is made on first use. */
interface State {
  binding?: Binding;
  nodeOf?: Binding['nodeOf'];
  estreeNodes?: ReadonlyMap<ts.Node, SyntaxNode>;
}

/** The classic compiler's own objects for a linted file, for rules that were written against them. */
export class ClassicAccess {
  readonly #file: LintedFile;
  readonly #ast: SyntaxNode;
  readonly #hasTypes: boolean;
  #classic: ClassicEngine | undefined;
  readonly #state = new Releasable((): State => ({}));

  constructor(file: LintedFile, ast: SyntaxNode, hasTypes: boolean) {
    this.#file = file;
    this.#ast = ast;
    this.#hasTypes = hasTypes;
  }

  program(): ts.Program {
    return this.#bound().classicProgram as ts.Program;
  }

  toCompiler(node: SyntaxNode): ts.Node | undefined {
    const state = this.#state.get();
    state.nodeOf ??= this.#hasTypes ? this.#bound().nodeOf : this.#parseAlone();
    const located = state.nodeOf(node) as ts.Node | undefined;
    return located && mappedNode(this.#engine().compiler, node, located);
  }

  toEstree(node: ts.Node): SyntaxNode | undefined {
    const state = this.#state.get();
    state.estreeNodes ??= reverseMap(
      this.#engine().compiler,
      this.#file.originalNodes() ?? allNodes(this.#ast),
      estreeNode => this.toCompiler(estreeNode),
    );
    return state.estreeNodes.get(node);
  }

  #bound(): Binding {
    const state = this.#state.get();
    if (!state.binding) this.#engine().parsesAll = true;
    return (state.binding ??= this.#file.bind('classic'));
  }

  #parseAlone(): Binding['nodeOf'] {
    const { compiler, syntaxKinds } = this.#engine();
    const tree = compiler.createSourceFile(this.#file.path, this.#file.text, compiler.ScriptTarget.Latest, true);
    return this.#file.locatorFor(tree, syntaxKinds);
  }

  #engine(): ClassicEngine {
    if (this.#classic) return this.#classic;
    const installed = findClassicCompiler(this.#file.path);
    if (installed) return (this.#classic = workspaceFor(installed).engine as ClassicEngine);
    throw new TypewardError(
      `A rule asked for the ts.Program of ${this.#file.path}, which only TypeScript 5.4 to 6.0 has, and none is installed. ` +
        'Switch that rule off, or install both compilers: ' +
        "`npm install --save-dev typescript@6 @typescript/native@npm:typescript@7`, with `engine: 'native'` in parserOptions.",
    );
  }
}
