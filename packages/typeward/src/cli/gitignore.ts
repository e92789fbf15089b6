import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';

interface Rules {
  readonly directory: string;
  readonly patterns: Ignore;
}

function readPatterns(file: string): Ignore | undefined {
  try {
    return ignore({ ignorecase: false }).add(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** The top of the repository that a folder is in, or the folder itself if it is in none. */
function topOf(directory: string): string {
  for (let at = directory; ; at = path.dirname(at)) {
    if (fs.existsSync(path.join(at, '.git'))) return at;
    if (path.dirname(at) === at) return directory;
  }
}

/** Tells whether git would ignore an absolute path, by each `.gitignore` from the top of the repository down to it. */
export function gitIgnores(cwd: string): (file: string) => boolean {
  const top = topOf(cwd);
  const byDirectory = new Map<string, Rules[]>();
  const rulesFor = (directory: string): Rules[] => {
    let rules = byDirectory.get(directory);
    if (!rules) {
      const patterns = readPatterns(path.join(directory, '.gitignore'));
      const above = directory === top ? [] : rulesFor(path.dirname(directory));
      byDirectory.set(directory, (rules = patterns ? [...above, { directory, patterns }] : above));
    }
    return rules;
  };

  return given => {
    const file = path.resolve(given);
    // Whoever runs the command inside an ignored folder means to lint it.
    if (!file.startsWith(path.join(top, path.sep)) || path.join(cwd, path.sep).startsWith(file + path.sep))
      return false;
    const slash = fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ? '/' : '';
    return rulesFor(path.dirname(file)).reduce((isIgnored, { directory, patterns }) => {
      const relative = (target: string): string => path.relative(directory, target).replaceAll('\\', '/');
      if (cwd.startsWith(directory + path.sep) && patterns.ignores(`${relative(cwd)}/`)) return isIgnored;
      const { ignored, unignored } = patterns.test(relative(file) + slash);
      return ignored || (isIgnored && !unignored);
    }, false);
  };
}
