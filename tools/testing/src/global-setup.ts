import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Gives `createFolder` one parent for the whole run, and removes it at the end. */
export default function setup(): () => void {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), 'typeward-tests-'));
  process.env.TYPEWARD_TEST_FOLDER = parent;
  return () => fs.rmSync(parent, { recursive: true, force: true });
}
