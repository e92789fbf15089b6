import fs from 'node:fs';
import path from 'node:path';

/** The part of a rule's page that goes into docs/differences.md. Empty if it has none. */
export function differencesSection(page: string): string {
  const [, section = ''] = /^## Differences from typescript-eslint\n([^]*?)(?=^## |$(?![^]))/m.exec(page) ?? [];
  return section.trim();
}

/** The headings of the entries that a rule's cases can name. That on specifiers holds for every rule. */
export function listedDifferences(name: string): string[] {
  const page = fs.readFileSync(path.join(__dirname, `../../../docs/rules/${name}.md`), 'utf8');
  return [...Array.from(differencesSection(page).matchAll(/^### (.*)/gm), ([, heading = '']) => heading), 'Specifiers'];
}
