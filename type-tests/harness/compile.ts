import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { isNative, tscPath, type Compiler } from './compilers.js';
import { relativePath } from './files.js';
import { compileInProcess } from './in-process.js';
import { writeConfig, type Project } from './project.js';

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

/** Writing a declaration can take for ever, or all the memory there is. */
const TIME_LIMIT_MS = 180_000;
const MEMORY_LIMIT_MB = 2048;

function runTsc(compiler: Compiler, folder: string, flags: string[]): { output: string; failed: boolean } {
  // The native compiler's four checkers repeat each other's work, and the tests keep every core busy as it is.
  // With one, its count of instantiations also repeats exactly.
  const threads = isNative(compiler) ? ['--singleThreaded'] : [];
  const node = [`--max-old-space-size=${MEMORY_LIMIT_MB}`, tscPath(compiler)];
  const args = [...node, ...threads, '--pretty', 'false', '--listFiles', ...flags];
  const run = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: TIME_LIMIT_MS,
  });
  if (run.error)
    throw new Error(`TypeScript ${compiler.version} did not finish in ${folder}`, { cause: run.error });
  return { output: run.stdout + run.stderr, failed: run.status !== 0 };
}

/** Checks a project. It throws when silence would prove nothing: a crash, a bad option, a file left unchecked. */
export function compile(compiler: Compiler, project: Project, flags: string[] = []): Compilation {
  const { folder, files } = project;
  writeConfig(project);
  const needsTsc = isNative(compiler) || flags.length > 0;
  const { output, failed } = needsTsc
    ? runTsc(compiler, folder, flags)
    : { output: compileInProcess(compiler, folder, TIME_LIMIT_MS), failed: false };
  // A message that names a module would otherwise have this machine's path in it.
  const diagnostics = parseDiagnostics(output.replaceAll(`"${folder.replaceAll('\\', '/')}/`, '"./'));
  const listed = new Set(output.split(/\r?\n/).map((line) => relativePath(folder, resolve(folder, line))));

  // After a syntax error (codes 1002 to 1199) or a bad option, the compiler checks no types.
  const stoppedEarly =
    /^(error TS|tsconfig\.json\()/m.test(output) ||
    diagnostics.some(({ code }) => code >= 1002 && code < 1200);
  const unchecked = files.length === 0 || files.some((file) => !listed.has(file));
  if (stoppedEarly || unchecked || (failed && diagnostics.length === 0)) {
    throw new Error(
      `TypeScript ${compiler.version} did not check every file in ${folder}:\n${output.replace(/^(?!.*error TS).*\.[cm]?[jt]sx?\r?\n/gm, '')}`,
    );
  }
  return { diagnostics, output };
}

export const describeDiagnostics = (diagnostics: Diagnostic[]): string =>
  diagnostics
    .map(({ file, line, column, code, message }) => `${file}:${line}:${column} TS${code} ${message}`)
    .join('\n');
