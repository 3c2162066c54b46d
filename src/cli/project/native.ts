// TypeScript 7.1 and later, which run in a process of their own. Each call of the checker is a message to it.
import type ts from 'typescript';
import type * as Native from 'typescript-7.1/sync';
import { Checker, type Dialect, type Type } from './checker.js';
import { isInstalled, type Compiler, type CompilerError, type Project, type Version } from './compiler.js';
import { useKinds, type Node } from './syntax.js';

export type NativeApi = typeof Native;

/** The command is written against the older API's types, whose nodes, types and symbols have twins here. */
const twin = <Twin>(value: unknown): Twin => value as Twin;

const messageOf = ({ text, messageChain = [] }: Native.Diagnostic, indent = ''): string =>
  [indent + text, ...messageChain.map((each) => messageOf(each, `${indent}  `))].join('\n');

const errorsOf = (native: NativeApi, diagnostics: readonly Native.Diagnostic[]): CompilerError[] =>
  diagnostics
    .filter(({ category }) => category === native.DiagnosticCategory.Error)
    .map((each) => ({
      file: each.fileName ?? '',
      start: each.pos,
      end: each.end,
      code: each.code,
      message: messageOf(each),
    }));

function dialectOf(native: NativeApi, project: Native.Project): Dialect {
  const { checker } = project;
  return {
    enums: twin(native),
    field: (owner, name) =>
      Reflect.get(owner, `get${name.replace(/^./, (first) => first.toUpperCase())}`).call(owner),
    ownNode(declaration) {
      const handle = twin<Native.NodeHandle | undefined>(declaration);
      // Resolving a handle fetches its whole file.
      return handle && !isInstalled(handle.path)
        ? twin<Node | undefined>(handle.resolve(project))
        : undefined;
    },
    typeArgumentsOf: (resolved) => twin<Type[]>(checker.getTypeArgumentsForResolvedSignature(twin(resolved))),
    hasRest: (signature) => twin<Native.Signature>(signature).hasRestParameter,
    constraintOf: (parameter) => twin(checker.getConstraintOfTypeParameter(twin(parameter))),
    indexedIn: (info) => twin(twin<Native.IndexInfo>(info).valueType),
    resolveName: (name, place) =>
      twin(checker.resolveName(name, native.SymbolFlags.Type, twin<never>(place))),
  };
}

function versionOf(native: NativeApi, { program }: Native.Project): Version {
  return {
    syntaxErrors: (files) => errorsOf(native, program.getSyntacticDiagnostics(files)),
    typeErrors: (files) => errorsOf(native, program.getSemanticDiagnostics(files)),
    declarationsOf(file) {
      const { diagnostics, outputFiles } = program.getDeclarationEmit([file]);
      return diagnostics.length > 0
        ? undefined
        : [...outputFiles].find(([name]) => name.endsWith('ts'))?.[1].text;
    },
  };
}

function open(native: NativeApi, snapshot: Native.Snapshot, path: string): Project {
  const project = snapshot.getConfiguredProject(path)!;
  return {
    ...versionOf(native, project),
    checker: new Checker(twin<ts.TypeChecker>(project.checker), dialectOf(native, project)),
    fileNames: () => project.program.getSourceFileNames(),
    sourceFile: (file) => twin(project.program.getSourceFile(file)),
    resolveAll(specifiers) {
      const modules = project.checker.getSymbolAtLocation(twin<never[]>(specifiers));
      const files = new Map(
        [...new Set(modules)].map((each) => [
          each,
          each?.declarations[0]?.resolve(project)?.getSourceFile().fileName,
        ]),
      );
      return modules.map((each) => files.get(each));
    },
    withTexts(texts, read) {
      const changed = snapshot.update({
        fileSystem: { kind: 'layer', files: Object.fromEntries(texts) },
        ensurePrograms: true,
      });
      try {
        return read(versionOf(native, changed.getConfiguredProject(path)!));
      } finally {
        changed.dispose();
      }
    },
  };
}

export function nativeCompiler(native: NativeApi, syntaxKind: object, version: string): Compiler {
  useKinds(syntaxKind);
  const api = new native.API({ cwd: process.cwd() });
  return {
    version,
    readConfig(path) {
      const { fileNames, projectReferences = [], errors } = api.parseConfigFile(path);
      // Only this reports a fault in the JSON itself.
      const { error } = api.readConfigFile(path);
      return {
        path,
        files: [...fileNames],
        references: projectReferences.map((each) => each.path),
        errors: errorsOf(native, error ? [error] : errors),
      };
    },
    open: ({ path }) => open(native, api.createSnapshot({ openProjects: [path] }), path),
    close: () => api.close(),
  };
}
