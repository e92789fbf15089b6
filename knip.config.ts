import manifest from './package.json' with { type: 'json' };

/** Tests reach any package of the workspace through the `paths` of tsconfig.base.json. */
const THROUGH_PATHS = ['@typeward/testing'];

export default {
  ignore: ['examples/**'],
  ignoreExportsUsedInFile: true,
  ignoreDependencies: THROUGH_PATHS,
  workspaces: {
    // The install from git needs them. A test holds them equal to those of the packages. Cases link the other two.
    '.': { ignoreDependencies: [...Object.keys(manifest.dependencies), 'fastify', '@reduxjs/toolkit'] },
    'packages/parser-services': { ignoreDependencies: ['eslint', '@typeward/eslint-plugin', '@typeward/parser'] },
    'packages/type-utils': { ignoreDependencies: ['@typeward/parser-services'] },
    // Tests link these into their projects, or run them as commands.
    'packages/migrate': {
      ignoreDependencies: ['@typeward/eslint-plugin', '@typeward/parser', 'eslint-plugin-sonarjs', /^tslint/],
    },
    'packages/compat-plugin': { entry: ['src/{raw-plugin,rules}.ts'] },
    'tools/e2e': {
      entry: ['src/switching/registry-server.ts', 'fixtures/*'],
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint', 'verdaccio'],
    },
    'tools/bench': { entry: ['src/editor-session.ts'] },
  },
};
