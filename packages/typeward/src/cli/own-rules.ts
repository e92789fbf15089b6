import plugin from '@typeward/eslint-plugin';
import type { ESLint, Linter } from 'eslint';

/** Whether the config of any of these files turns on a rule of Typeward, under whatever name. */
export async function usesOwnRule(eslint: ESLint, files: readonly string[]): Promise<boolean> {
  for (const file of files) {
    const { rules = {}, plugins = {} } = ((await eslint.calculateConfigForFile(file)) ?? {}) as Linter.Config;
    const isOwn = (id: string): boolean => {
      const [prefix, name] = [id.slice(0, id.lastIndexOf('/')), id.slice(id.lastIndexOf('/') + 1)];
      const holder = plugins[prefix];
      const rule = holder?.rules?.[name];
      const isOwnPlugin =
        holder?.meta?.name === plugin.meta.name || holder?.meta?.version?.includes('+typeward.compat.');
      return rule !== undefined && (isOwnPlugin === true || rule === Reflect.get(plugin.rules, name));
    };
    if (Object.entries(rules).some(([id, entry]) => [entry].flat()[0] !== 0 && isOwn(id))) return true;
  }
  return false;
}
