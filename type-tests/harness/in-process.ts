// The compilers that are written in JavaScript run in this process, and parse each library file once.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import type { Compiler } from './compilers.js';
import { read, relativePath, writeFiles } from './files.js';
import { withinLimit } from './time-limit.js';

export interface Service {
  ts: typeof TypeScript;
  service: TypeScript.LanguageService;
  configErrors: TypeScript.Diagnostic[];
}

const registries = new Map<string, TypeScript.DocumentRegistry>();

const isInstalled = (path: string): boolean => path.includes('/node_modules/');

/** A registry parses a file again for each set of options, though none of ours changes how a package is read. */
function sharingPackages(registry: TypeScript.DocumentRegistry): TypeScript.DocumentRegistry {
  const anyOptions = 'any options' as TypeScript.DocumentRegistryBucketKey;
  return {
    ...registry,
    acquireDocumentWithKey: (name, path, host, key, ...rest) =>
      registry.acquireDocumentWithKey(name, path, host, isInstalled(path) ? anyOptions : key, ...rest),
    updateDocumentWithKey: (name, path, host, key, ...rest) =>
      registry.updateDocumentWithKey(name, path, host, isInstalled(path) ? anyOptions : key, ...rest),
  };
}

/** A service for the project in `folder`. Its checker is new: only syntax trees are shared. */
export function openService(compiler: Compiler, folder: string, readFile = read): Service {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compiler.folder);
  const registry = registries.get(compiler.folder) ?? sharingPackages(ts.createDocumentRegistry(true));
  registries.set(compiler.folder, registry);
  const configPath = join(folder, 'tsconfig.json');
  const config: unknown = JSON.parse(read(configPath));
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    folder,
    {},
    configPath,
  );
  const host: TypeScript.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    // A scratch file is written again under its old name, so its text is its version.
    getScriptVersion: (path) => (isInstalled(path) || !ts.sys.fileExists(path) ? '' : readFile(path)),
    getScriptSnapshot: (path) =>
      ts.sys.fileExists(path) ? ts.ScriptSnapshot.fromString(readFile(path)) : undefined,
  };
  return { ts, service: ts.createLanguageService(host, registry), configErrors: errors };
}

/** Writes the output, if the options ask for any. `getPreEmitDiagnostics` would work out each declaration twice. */
function checkAndEmit(
  { ts }: Service,
  program: TypeScript.Program,
  folder: string,
): readonly TypeScript.Diagnostic[] {
  if (program.getCompilerOptions().noEmit) return ts.getPreEmitDiagnostics(program);
  const write = (path: string, text: string): void =>
    writeFiles(folder, { [relativePath(folder, path)]: text });
  return ts.sortAndDeduplicateDiagnostics([
    ...program.getSyntacticDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSemanticDiagnostics(),
    ...program.emit(undefined, write).diagnostics,
  ]);
}

/** Does what `tsc --listFiles` does, and returns what that would print. */
export function compileInProcess(compiler: Compiler, folder: string, timeLimitMs: number): string {
  const opened = openService(compiler, folder);
  const { ts, service, configErrors } = opened;
  const program = service.getProgram();
  if (!program) throw new Error(`TypeScript ${compiler.version} made no program in ${folder}`);
  const diagnostics = withinLimit(timeLimitMs, () => checkAndEmit(opened, program, folder));
  const errors = ts.formatDiagnostics([...configErrors, ...diagnostics], {
    getCanonicalFileName: (path) => path,
    getCurrentDirectory: () => folder,
    getNewLine: () => '\n',
  });
  return (
    errors +
    program
      .getSourceFiles()
      .map(({ fileName }) => `${fileName}\n`)
      .join('')
  );
}
