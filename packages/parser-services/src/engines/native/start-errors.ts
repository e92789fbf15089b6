import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import { TypewardError } from '../../errors';

const USE_CLASSIC = "or lint with TypeScript 6: install `typescript@6`, and leave out `engine: 'native'`.";

/** Throws where the native engine cannot work, before its client is loaded. */
export function refuseUnfitRuntime(): void {
  if (process.versions.bun) {
    throw new TypewardError(
      `The client of TypeScript 7 does not run on Bun. Run ESLint on Node (\`bunx eslint\`, without \`--bun\`), ${USE_CLASSIC}`,
    );
  }
  if (process.versions.pnp) {
    throw new TypewardError(
      "TypeScript 7 cannot read the packages of Yarn Plug'n'Play, so all of them would be typed as `any`. " +
        `Set \`nodeLinker: node-modules\` in .yarnrc.yml and run \`yarn\`, ${USE_CLASSIC}`,
    );
  }
}

/** To be called before a child is spawned. */
export function makeFailedStartHarmless(child: ChildProcess): void {
  // `cannotStart` reports it. The event would end the run with an uncaught error.
  child.on('error', () => undefined);
  // Until that event, Node would send the signal to process 0, which is every process of our group.
  const kill = child.kill.bind(child);
  child.kill = signal => child.pid !== undefined && kill(signal);
}

/** @param cause What the client threw, if anything. */
export function cannotStart(child: ChildProcess | undefined, cause?: unknown): TypewardError {
  const program = child?.spawnfile;
  if (program !== undefined && !isExecutable(program)) {
    return new TypewardError(
      `The TypeScript compiler cannot start: ${program} is not executable. ` +
        'Reinstall your packages, on a disk that lets programs run, or mend the file with `chmod +x`.',
    );
  }
  const reason = cause instanceof Error ? cause.message.replace(/\.$/, '') : `${program ?? 'it'} ended at once`;
  return new TypewardError(
    `The TypeScript compiler cannot start: ${reason}. Reinstall your packages on this machine, with their optional dependencies.`,
    { cause },
  );
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
