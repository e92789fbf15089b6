import { asScript, type ComponentScript, isComponent, languageFor, pathOnDisk, scriptName } from '../disk/components';
import { readText } from '../disk/reading';
import type { SyntaxNode } from '../nodes/node-locator';
import { rememberedSpec } from './loose-files';
import type { ProjectState } from './project';
import type { Placement } from './project-finder';
import type { Workspace } from './workspace';

/** What a component's parser handed over, under the name and in the form that the compiler gets it. */
export function componentScript(placement: Placement, code: string, nodes: Iterable<SyntaxNode>): ComponentScript {
  const component = pathOnDisk(placement.file);
  if (!isComponent(component)) return { file: placement.file, text: code };
  const hasJsx = [...nodes].some(({ type }) => type.startsWith('JSX'));
  const language = languageFor(component, readText(component), code, hasJsx);
  const file = component === placement.file ? component : scriptName(component, language);
  return { file, text: asScript(code, language) };
}

/**
 * The program that holds a script which is not the saved one. Svelte's parser adds code for the markup, and Vue's joins two scripts.
 * Such texts take turns in a second program, so that the first keeps its checker, and its fingerprints follow from the disk.
 */
export function programWithScript(
  workspace: Workspace,
  placement: Placement,
  script: ComponentScript,
): ProjectState | undefined {
  const { name, spec, file } = placement;
  const saved = readText(isComponent(file) ? scriptName(file, 'ts') : file);
  if (script.file === file && script.text === saved) return undefined;
  const secondName = `${name} (with the script of a component)`;
  const renamed = (): typeof spec => ({
    ...spec,
    rootFiles: spec.rootFiles.map(root => (root === file ? script.file : root)),
  });
  const secondSpec = script.file === file ? spec : rememberedSpec(secondName, spec, [script.file], renamed);
  return workspace.program(secondName, secondSpec, script.file, script);
}
