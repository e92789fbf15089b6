import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const WORKSPACE = path.join(__dirname, '../../..');
/** Ignored by git. */
export const BENCH = followLink(path.join(WORKSPACE, '.bench'));

/** Several checkouts can share one folder through a link. */
function followLink(folder: string): string {
  return fs.existsSync(folder) ? fs.realpathSync(folder) : folder;
}

/** The packages whose TypeScript sources are timed. */
export const TIMED_CORPORA = { mongodb: '7.10.1', rxjs: '7.8.2', effect: '3.22.6' };
/** More code, for judging reports. */
const OTHER_CORPORA = {
  'puppeteer-core': '26.3.0',
  '@apollo/server': '5.5.4',
  openai: '7.74.1',
  '@reduxjs/toolkit': '2.16.0',
  '@tanstack/react-router': '1.171.0',
  mobx: '7.1.8',
};

export const ALL_CORPORA = { ...TIMED_CORPORA, ...OTHER_CORPORA };

const TOOLS = {
  '@types/node': '20.19.43',
  '@types/react': '19.3.4',
  '@types/react-dom': '19.3.0',
  '@typescript/native': 'npm:typescript@7.1.2',
  eslint: '10.17.0',
  oxlint: '1.98.0',
  'oxlint-tsgolint': '7.1.2000',
  typescript: '6.0.3',
  'typescript-eslint': '8.76.0',
};

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2023',
  lib: ['esnext', 'dom'],
  module: 'esnext',
  moduleResolution: 'bundler',
  types: ['node'],
  jsx: 'react-jsx',
  skipLibCheck: true,
  noEmit: true,
};

/** Installs the sources and the peers from npm, unless these versions are there already. */
export function install(): void {
  const manifest = JSON.stringify({ private: true, dependencies: { ...ALL_CORPORA, ...TOOLS } });
  const marker = path.join(BENCH, 'installed.json');
  if (fs.existsSync(marker) && fs.readFileSync(marker, 'utf8') === manifest) return;
  fs.rmSync(BENCH, { recursive: true, force: true });
  fs.mkdirSync(BENCH);
  fs.writeFileSync(path.join(BENCH, 'package.json'), manifest);
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', ...flags], { cwd: BENCH, stdio: ['ignore', 'ignore', 'inherit'] });
  for (const name of Object.keys(ALL_CORPORA)) {
    // Compilers and linters treat what is below node_modules as a library, so the sources are copied out.
    const isWanted = (file: string): boolean => !/\.(?:json|js|md|map)$/.test(file);
    fs.cpSync(path.join(BENCH, 'node_modules', name, 'src'), path.join(corpusFolder(name), 'src'), {
      recursive: true,
      filter: isWanted,
    });
    writeProject(corpusFolder(name));
  }
  fs.writeFileSync(marker, manifest);
}

export function writeProject(folder: string, moreOptions: object = {}): void {
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...moreOptions }, include: ['src'] };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config, null, 2));
}

export function corpusFolder(name: string): string {
  return path.join(BENCH, 'corpus', name.replace('@', '').replace('/', '-'));
}
