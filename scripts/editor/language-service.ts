// The editor of the compilers that are written in JavaScript.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import type { Compiler } from '../compilers.js';
import { read } from '../files.js';
import type { Cursor, Editor } from './editor.js';

export function openLanguageService(compiler: Compiler, folder: string): Editor {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compiler.folder);
  const config: unknown = JSON.parse(read(join(folder, 'tsconfig.json')));
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '0',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path)),
  });

  const locate = ({ file, line, character }: Cursor): [path: string, offset: number] => {
    const path = join(folder, file);
    const linesBefore = read(path).split('\n').slice(0, line);
    return [path, linesBefore.reduce((offset, text) => offset + text.length + 1, character)];
  };
  return {
    hover: async (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(...locate(at))?.displayParts),
    completions: async (at) =>
      service.getCompletionsAtPosition(...locate(at), {})?.entries.map(({ name }) => name) ?? [],
    close: () => service.dispose(),
  };
}
