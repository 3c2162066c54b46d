import { compile, describeDiagnostics } from '../harness/compile.js';
import type { Options } from '../harness/project.js';
import { compilerFor, type Compiler } from '../harness/compilers.js';
import { scratchFolder } from '../harness/files.js';

export interface Measurement {
  instantiations: number;
  checkMs: number;
  memoryMb: number;
}

export const benchCompilers: Compiler[] = [compilerFor('6.0'), compilerFor('7.1')];

/** Compiles a program, which must be free of errors, and reads the compiler's own statistics. */
export function measure(compiler: Compiler, program: string, options: Options = {}): Measurement {
  const folder = scratchFolder('bench', { 'main.ts': program });
  const flags = ['--extendedDiagnostics'];
  const { diagnostics, output } = compile(compiler, { folder, files: ['main.ts'], options }, flags);
  const ownErrors = diagnostics.filter(({ file }) => !file.includes('node_modules'));
  if (ownErrors.length > 0) throw new Error(describeDiagnostics(ownErrors));

  const statistic = (label: string): number => {
    const value = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output)?.[1];
    if (value === undefined) throw new Error(`TypeScript ${compiler.version} printed no "${label}"`);
    return Number(value);
  };
  return {
    instantiations: statistic('Instantiations'),
    checkMs: Math.round(statistic('Check time') * 1000),
    memoryMb: Math.round(statistic('Memory used') / 1024),
  };
}
