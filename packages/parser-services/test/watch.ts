import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished, vi } from 'vitest';
import { ClassicEngine } from '../src/engines/classic/engine';
import { NativeEngine } from '../src/engines/native/engine';

/** Counts the programs that are built from now on. */
export function watchBuilds() {
  const spies = [ClassicEngine, NativeEngine].map(({ prototype }) => vi.spyOn(prototype, 'build'));
  onTestFinished(() => spies.forEach(spy => spy.mockRestore()));
  return () => spies.flatMap(spy => spy.mock.calls).length;
}

/** Collects what is written to stderr from now on. */
export function watchWarnings() {
  const spy = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([text]) => String(text));
}

/** How many messages go to the native compiler during a step. */
export function messagesSentBy(step: () => void) {
  const write = vi.spyOn(fs, 'writeSync');
  syncBuiltinESMExports();
  step();
  const { length } = write.mock.calls;
  write.mockRestore();
  syncBuiltinESMExports();
  return length;
}
