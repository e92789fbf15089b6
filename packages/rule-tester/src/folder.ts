import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A real folder outside the checkout, so that no `node_modules` or tsconfig of ours is above it. */
export interface Folder {
  readonly root: string;
  path(file: string): string;
  /** An object is written as JSON. */
  write(files: Readonly<Record<string, string | Buffer | object>>): void;
  /** @param target Absolute, or relative to the root. */
  link(link: string, target: string): void;
  remove(file?: string): void;
}

let parent: string | undefined;

function parentFolder(): string {
  parent ??= process.env.TYPEWARD_TEST_FOLDER;
  if (parent !== undefined) return parent;
  const made = (parent = fs.mkdtempSync(path.join(os.tmpdir(), 'typeward-cases-')));
  process.once('exit', () => fs.rmSync(made, { recursive: true, force: true }));
  return made;
}

export function createFolder(files: Parameters<Folder['write']>[0] = {}): Folder {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(parentFolder(), 'typeward-')));
  const withParent = (file: string): string => {
    fs.mkdirSync(path.dirname(folder.path(file)), { recursive: true });
    return folder.path(file);
  };
  const folder: Folder = {
    root,
    path: file => path.resolve(root, file),
    write(entries) {
      for (const [file, content] of Object.entries(entries)) {
        const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
        fs.writeFileSync(withParent(file), isRaw ? content : JSON.stringify(content));
      }
    },
    link(link, target) {
      fs.rmSync(folder.path(link), { force: true });
      fs.symlinkSync(folder.path(target), withParent(link));
    },
    remove: (file = '.') => fs.rmSync(folder.path(file), { recursive: true, force: true }),
  };
  folder.write(files);
  return folder;
}
