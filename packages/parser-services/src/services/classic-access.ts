import type { CompilerNode, Type } from '@typeward/type-utils';
import type ts from 'typescript';
import { watchForBlindness } from '../blind/blind-spots';
import { watchForOverflows } from '../crashes/checker-faults';
import type { ClassicEngine } from '../engines/classic/engine';
import type { InstalledCompiler } from '../engines/installed';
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
  readonly #installed: InstalledCompiler;
  readonly #file: LintedFile;
  readonly #ast: SyntaxNode;
  readonly #hasTypes: boolean;
  #classic: ClassicEngine | undefined;
  readonly #state = new Releasable((): State => ({}));

  constructor(installed: InstalledCompiler, file: LintedFile, ast: SyntaxNode, hasTypes: boolean) {
    this.#installed = installed;
    this.#file = file;
    this.#ast = ast;
    this.#hasTypes = hasTypes;
  }

  program(): ts.Program {
    const program = this.#bound().classicProgram as ts.Program;
    watchForOverflows(program.getTypeChecker());
    return program;
  }

  typeAt(node: SyntaxNode): ts.Type {
    const located = this.toCompiler(node) as ts.Node;
    const type = this.program().getTypeChecker().getTypeAtLocation(located);
    watchForBlindness(this.#file, this.#bound(), located as unknown as CompilerNode, type as unknown as Type);
    return type;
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
    // eslint-disable-next-line typeward/no-unsafe-class-instance-assignment -- The classic engine was asked for.
    return (this.#classic ??= workspaceFor(this.#installed).engine as ClassicEngine);
  }
}
