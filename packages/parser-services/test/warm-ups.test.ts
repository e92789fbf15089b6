import { createFolder, ENGINES, lintText } from '@typeward/testing';
import type { Rule } from 'eslint';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { clearCaches, getTypeServices, type TypeServices } from '../src';
import { internalsOf } from '../src/engines/native/internals/access';
import { Channel } from '../src/engines/native/internals/channel';
import { SMALL } from './ask';
import { messagesSentBy } from './watch';

const NAMES = Array.from({ length: 20 }, (_, index) => `v${index}`);
const TEXT = NAMES.map((name, index) => `declare const ${name}: { size: ${index} };\n${name};`).join('\n');
const SIZES = NAMES.map((_, index) => String(index));

function sizeAt({ checker, typeAt }: TypeServices, node) {
  return checker.printType(checker.typeOfSymbol(checker.property(typeAt(node.expression), 'size')!));
}

function lint(engine: string, warmUp, listener = sizeAt) {
  const file = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, 'a.ts': TEXT }).path('a.ts');
  const seen: string[] = [];
  const rule: Rule.RuleModule = {
    create(context) {
      const types = getTypeServices(context);
      if (warmUp) types.warmUp({ ExpressionStatement: node => warmUp(types, node) });
      return { ExpressionStatement: node => void seen.push(listener(types, node)) };
    },
  };
  lintText({ file, text: TEXT, rule, parserOptions: { engine } });
  return seen;
}

describe.for(ENGINES)('a warm-up on %s', engine => {
  it('leaves each listener to run once, in order', () => {
    expect(lint(engine, sizeAt)).toEqual(SIZES);
  });

  it('changes no report by failing', () => {
    expect(lint(engine, () => JSON.parse('{'))).toEqual(SIZES);
  });

  it('does not run unless a listener asks', () => {
    const warmUp = vi.fn();
    lint(engine, warmUp, () => '');
    expect(warmUp).not.toHaveBeenCalled();
  });
});

it('leaves the listeners nothing to ask the native compiler', () => {
  const sentAfterFirst = warmUp =>
    lint('native', warmUp, (types, node) => String(messagesSentBy(() => sizeAt(types, node)))).slice(1);
  expect(sentAfterFirst(undefined)).not.toContain('0');
  expect(new Set(sentAfterFirst(sizeAt))).toEqual(new Set(['0']));
});

describe("the private members of the native compiler's client", () => {
  const method = () => undefined;
  const channel = { readTuple: method, writeTuple: method };
  const client = { apiRequest: method, apiRequestBinary: method, batchRequests: method, channel };

  afterEach(() => {
    vi.unstubAllEnvs();
    clearCaches();
  });

  it('are used only on a tested version that has them all', () => {
    expect(internalsOf({ client } as never, '7.1.9')).toBe(client);
    expect(internalsOf({ client } as never, '7.2.0')).toBeUndefined();
    expect(internalsOf({ client } as never, '7.10.0')).toBeUndefined();
    expect(internalsOf({ client: { ...client, channel: {} } } as never, '7.1.9')).toBeUndefined();
  });

  it('can be switched off, with the same answers', () => {
    vi.stubEnv('TYPEWARD_PUBLIC_API_ONLY', '1');
    clearCaches();
    expect(internalsOf({ client } as never, '7.1.9')).toBeUndefined();
    expect(lint('native', sizeAt)).toEqual(SIZES);
    const sent = lint('native', sizeAt, (types, node) => String(messagesSentBy(() => types.typeAt(node.expression))));
    expect(new Set(sent.slice(1))).toEqual(new Set(['0']));
  });

  it('keep their arguments and results when they are wrapped', () => {
    const raw = { readTuple: (...given) => ['read', ...given], writeTuple: (...given) => ['written', ...given] };
    new Channel(raw);
    expect(raw.readTuple(1, 2)).toEqual(['read', 1, 2]);
    expect(raw.writeTuple(3)).toEqual(['written', 3]);
  });
});
