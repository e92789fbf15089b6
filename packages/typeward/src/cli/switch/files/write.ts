import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { UsageError } from '../../usage';
import type { SettingsFile } from './settings-file';

interface Staged {
  readonly file: SettingsFile;
  /** Where a symlink leads, so that it stays one. */
  readonly target: string;
  readonly copy: string;
}

/** Writes all of the files or none: each goes to a copy first, and only then do the copies take their places. */
export function writeAll(files: readonly SettingsFile[]): void {
  const staged: Staged[] = [];
  const replaced: Staged[] = [];
  let current: SettingsFile | undefined;
  try {
    for (current of files) {
      const target = current.original ? fs.realpathSync(current.path) : current.path;
      const copy = `${target}.${randomUUID().slice(0, 8)}.tmp`;
      staged.push({ file: current, target, copy });
      if (current.original) fs.accessSync(target, fs.constants.W_OK);
      fs.writeFileSync(copy, current.content ?? '', { flag: 'wx' });
      if (current.original) fs.chmodSync(copy, fs.statSync(target).mode);
    }
    for (const one of staged) {
      current = one.file;
      if (current.content === undefined) fs.rmSync(one.target);
      else fs.renameSync(one.copy, one.target);
      replaced.push(one);
    }
  } catch (error) {
    for (const { file, target } of replaced) {
      if (file.original) fs.writeFileSync(target, file.original);
      else fs.rmSync(target);
    }
    throw new UsageError(
      `${current?.path ?? 'A file'} cannot be written (${(error as Error).message}). Make it and its folder writable, and run again. Nothing was changed.`,
    );
  } finally {
    for (const { copy } of staged.filter(one => fs.existsSync(one.copy))) fs.rmSync(copy);
  }
}
