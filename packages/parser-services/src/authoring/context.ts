/* ESLint's own types know only the nodes of JavaScript. These are its objects, typed for those of TypeScript too. */
import type { AST, Rule, Scope, SourceCode as EslintSourceCode } from 'eslint';
import type { Located, Node, NodeOf, Token } from './nodes';

type Filter = (token: Token) => boolean;
type Skipping = number | Filter | { skip?: number; filter?: Filter; includeComments?: boolean };
type Counting = number | Filter | { count?: number; filter?: Filter; includeComments?: boolean };

type OneToken = Record<
  `get${'First' | 'Last'}Token` | `getToken${'After' | 'Before'}`,
  (from: Located, options?: Skipping) => Token | null
>;
type ManyTokens = Record<
  `get${'' | 'First' | 'Last'}Tokens` | `getTokens${'After' | 'Before'}`,
  (from: Located, options?: Counting) => Token[]
>;
type Comments = Record<`getComments${'After' | 'Before' | 'Inside'}`, (from: Located) => Token[]>;

export interface SourceCode
  extends
    OneToken,
    ManyTokens,
    Comments,
    Pick<EslintSourceCode, 'getIndexFromLoc' | 'getLocFromIndex' | 'lines' | 'scopeManager' | 'text' | 'visitorKeys'> {
  readonly ast: NodeOf<'Program'>;
  getText(node?: Located, before?: number, after?: number): string;
  getTokensBetween(left: Located, right: Located, options?: Counting): Token[];
  getAllComments(): Token[];
  getAncestors(node: Node): Node[];
  getNodeByRangeIndex(index: number): Node | null;
  getScope(node: Node): Scope.Scope;
  getDeclaredVariables(node: Node): Scope.Variable[];
  markVariableAsUsed(name: string, node?: Node): boolean;
  isSpaceBetween(first: Located, second: Located): boolean;
}

export interface Fixer extends Pick<Rule.RuleFixer, Extract<keyof Rule.RuleFixer, `${string}Range`>> {
  insertTextAfter(node: Located, text: string): Rule.Fix;
  insertTextBefore(node: Located, text: string): Rule.Fix;
  replaceText(node: Located, text: string): Rule.Fix;
  remove(node: Located): Rule.Fix;
}

export type FixFunction = (fixer: Fixer) => Iterable<Rule.Fix> | Rule.Fix | null;

interface Message<MessageId> {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, unknown>>;
}

export type Report<MessageId> = Message<MessageId> & {
  readonly fix?: FixFunction | null;
  readonly suggest?: readonly (Message<MessageId> & { readonly fix: FixFunction })[];
} & ({ readonly node: Located } | { readonly loc: AST.SourceLocation | AST.SourceLocation['start'] });

export interface RuleContext<
  Options extends readonly unknown[] = readonly unknown[],
  MessageId extends string = string,
> extends Pick<Rule.RuleContext, 'cwd' | 'filename' | 'id' | 'physicalFilename' | 'settings'> {
  readonly options: Options;
  readonly languageOptions: { readonly parserOptions?: object | undefined };
  readonly sourceCode: SourceCode;
  report(report: Report<MessageId>): void;
}

/** By type of node, with `:exit` or without. Under any other selector, give the parameter its type. */
export type RuleListener = {
  readonly [Type in Node['type'] as Type | `${Type}:exit`]?: (node: NodeOf<Type>) => void;
} & Readonly<Record<string, ((node: never) => void) | undefined>>;
