// TypeScript 5.0 to 6.0, which run in this process.
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import { Checker, type Dialect, type Type } from './checker.js';
import { isInstalled, type Compiler, type CompilerError, type Project, type Version } from './compiler.js';
import { fileOf, useKinds } from './syntax.js';

type Api = typeof TypeScript;

/** The compiler's record of what each type parameter became. Before 5.9 no public method reads it. */
interface Mapper {
  source?: Type;
  target?: Type;
  sources?: Type[];
  targets?: Type[];
}

function errorsOf(ts: Api, diagnostics: readonly TypeScript.Diagnostic[]): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start = 0, length = 0, code, messageText }) => ({
      file: file?.fileName ?? '',
      start,
      end: start + length,
      code,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

function dialectOf(ts: Api, raw: TypeScript.TypeChecker): Dialect {
  return {
    enums: ts,
    field: (owner, name) => Reflect.get(owner, name),
    ownNode: (node) => (node && !isInstalled(fileOf(node)) ? node : undefined),
    typeArgumentsOf(resolved) {
      const { target, targets }: Mapper = Reflect.get(resolved, 'mapper') ?? {};
      return targets ?? (target && [target]);
    },
    hasRest: (signature) => (Reflect.get(signature, 'flags') & 1) !== 0,
    // Asking for the base constraint makes the compiler work out the written one, and keep it on the type.
    constraintOf: (parameter) =>
      raw.getBaseConstraintOfType(parameter) && Reflect.get(parameter, 'constraint'),
    indexedIn: ({ type }) => type,
    resolveName: (name, place) => raw.resolveName(name, place, ts.SymbolFlags.Type, false),
  };
}

function versionOf(ts: Api, program: TypeScript.Program): Version {
  const each = (
    check: (file?: TypeScript.SourceFile) => readonly TypeScript.Diagnostic[],
    files?: string[],
  ) => errorsOf(ts, files?.flatMap((file) => check(program.getSourceFile(file))) ?? check());
  return {
    syntaxErrors: (files) => each((file) => program.getSyntacticDiagnostics(file), files),
    typeErrors: (files) => each((file) => program.getSemanticDiagnostics(file), files),
    declarationsOf(file) {
      let written: string | undefined;
      const keep = (name: string, text: string): void => void (name.endsWith('ts') && (written = text));
      // The last argument, which `tsc --incremental` passes too, has them written whatever the options say.
      const args = [program.getSourceFile(file), keep, undefined, true, undefined, true];
      const { diagnostics }: TypeScript.EmitResult = Reflect.apply(program.emit, program, args);
      return diagnostics.length > 0 ? undefined : written;
    },
  };
}

function open(ts: Api, { fileNames, options, projectReferences }: TypeScript.ParsedCommandLine): Project {
  const host = Object.assign(ts.createCompilerHost(options), {
    // As an editor does, so that a referenced project need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
  });
  const program = ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
  const raw = program.getTypeChecker();
  return {
    ...versionOf(ts, program),
    checker: new Checker(raw, dialectOf(ts, raw)),
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    sourceFile: (file) => program.getSourceFile(file),
    resolveAll: (specifiers) =>
      specifiers.map((each) => raw.getSymbolAtLocation(each)?.declarations?.find(ts.isSourceFile)?.fileName),
    withTexts(texts, read) {
      const getSourceFile: TypeScript.CompilerHost['getSourceFile'] = (file, how) => {
        const text = texts.get(file);
        if (text !== undefined) return ts.createSourceFile(file, text, how);
        return program.getSourceFile(file) ?? host.getSourceFile(file, how);
      };
      const changed = { rootNames: fileNames, options, projectReferences, host: { ...host, getSourceFile } };
      return read(versionOf(ts, ts.createProgram({ ...changed, oldProgram: program })));
    },
  };
}

export function classicCompiler(ts: Api): Compiler {
  useKinds(ts.SyntaxKind);
  // Parsing lists the project's files, and is asked for by each target and again on opening.
  const known = new Map<string, TypeScript.ParsedCommandLine>();
  const parse = (path: string): TypeScript.ParsedCommandLine => {
    if (!known.has(path)) {
      const json = ts.readJsonConfigFile(path, ts.sys.readFile);
      known.set(path, ts.parseJsonSourceFileConfigFileContent(json, ts.sys, dirname(path), undefined, path));
    }
    return known.get(path)!;
  };
  return {
    version: ts.version,
    readConfig(path) {
      const parsed = parse(path);
      const references = (parsed.projectReferences ?? []).map((each) => each.path);
      return {
        path,
        files: parsed.fileNames,
        references,
        errors: errorsOf(ts, ts.getConfigFileParsingDiagnostics(parsed)),
      };
    },
    open: ({ path }) => open(ts, parse(path)),
    close() {},
  };
}
