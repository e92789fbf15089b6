import fs from 'node:fs';
import path from 'node:path';
import { BENCH, writeProject } from './corpora';

/** Twelve lines that give each of the four rules something to ask. */
const unit = (id: number): string => `export interface Row${id} { id: number; tags: string[] }
export async function load${id}(rows: Row${id}[], save: (row: Row${id}) => Promise<void>): Promise<number> {
  const total = await Promise.resolve(rows.length + ${id});
  rows.filter(row => row.tags.includes('a')).forEach(row => void save(row));
  if (total > 1 && rows[0]) await save(rows[0]);
  try {
    return await Promise.resolve(total);
  } catch {
    return 0;
  }
}
export const handlers${id} = { run: () => load${id}([], async () => undefined) };
`;

/** A project whose files each hold this many units, and import the file at half their own number. */
export function generateProject(name: string, files: number, units: number): string {
  const folder = path.join(BENCH, 'generated', name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'src'), { recursive: true });
  for (let file = 0; file < files; file++) {
    const imports = file > 0 ? `import { handlers0 as parent } from './${file >> 1}';\nvoid parent.run();\n` : '';
    fs.writeFileSync(
      path.join(folder, `src/${file}.ts`),
      imports + Array.from({ length: units }, (_, id) => unit(id)).join(''),
    );
  }
  writeProject(folder);
  return folder;
}
