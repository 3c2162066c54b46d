import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { tscPath, type Compiler } from './compilers.js';
import { read, relativePath, writeFiles } from './files.js';

export type Options = Record<string, unknown>;

export interface Project {
  /** Where the tsconfig is written. The paths of files and diagnostics are relative to it. */
  folder: string;
  files: string[];
  options?: Options;
}

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  code: number;
  /** With its elaboration, as the compiler prints it. */
  message: string;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  output: string;
}

const baseOptions: Options = {
  ...JSON.parse(read('tsconfig.json')).compilerOptions,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  jsx: 'react-jsx',
};

export const WITH_DOM: Options = { lib: ['ES2022', 'DOM'] };

export function writeConfig({ folder, files, options }: Project): void {
  const config = { compilerOptions: { ...baseOptions, ...options }, files };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify(config) });
}

function parseDiagnostics(output: string): Diagnostic[] {
  const pattern = /^(\S.*?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\r?\n .*)*)/gm;
  return [...output.matchAll(pattern)].map(([, file = '', line, column, code, message = '']) => ({
    file,
    line: Number(line),
    column: Number(column),
    code: Number(code),
    message,
  }));
}

/** Runs `tsc`. It throws when silence would prove nothing: a crash, a bad option, a file left unchecked. */
export function compile(compiler: Compiler, project: Project, flags: string[] = []): Compilation {
  const { folder, files } = project;
  writeConfig(project);
  const args = [tscPath(compiler), '--pretty', 'false', '--listFiles', ...flags];
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const output = run.stdout + run.stderr;
  const diagnostics = parseDiagnostics(output);
  const listed = new Set(output.split(/\r?\n/).map((line) => relativePath(folder, resolve(folder, line))));

  // After a syntax error (codes 1002 to 1199) or a bad option, the compiler checks no types.
  const stoppedEarly =
    /^(error TS|tsconfig\.json\()/m.test(output) ||
    diagnostics.some(({ code }) => code >= 1002 && code < 1200);
  const unchecked = files.length === 0 || files.some((file) => !listed.has(file));
  if (stoppedEarly || unchecked || (run.status !== 0 && diagnostics.length === 0)) {
    throw new Error(`TypeScript ${compiler.version} did not check every file in ${folder}:\n${output}`);
  }
  return { diagnostics, output };
}

export const describeDiagnostics = (diagnostics: Diagnostic[]): string =>
  diagnostics
    .map(({ file, line, column, code, message }) => `${file}:${line}:${column} TS${code} ${message}`)
    .join('\n');
