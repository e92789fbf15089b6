import { DiskView } from './disk/disk-view';
import type { ClassicEngine } from './engines/classic/engine';
import { requireCompiler } from './engines/installed';
import { absolute } from './paths';
import { workspaceFor } from './projects/workspace';

/** A `ts.Program` for `parserOptions.programs`, as the disk is now. It needs TypeScript 5 or 6. */
export function createProgram(configFile: string, projectDirectory = '.'): object {
  const file = absolute(projectDirectory, configFile);
  const { engine } = workspaceFor(requireCompiler('classic', file));
  // eslint-disable-next-line typeward/no-unsafe-class-instance-assignment -- The classic engine was asked for.
  (engine as ClassicEngine).parsesAll = true;
  const disk = new DiskView();
  return engine.build(engine.readConfig(file, disk, []), disk).classicProgram as object;
}
