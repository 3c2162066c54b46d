// What the rest of the command knows of a compiler. Only classic.ts and native.ts know which API it has.
import type { Checker } from './checker.js';
import type { Node, SourceFile } from './syntax.js';

export interface CompilerError {
  /** An absolute path with forward slashes, or empty for an error of the whole project. */
  file: string;
  start: number;
  end: number;
  code: number;
  /** With one line for each step of the compiler's elaboration. */
  message: string;
}

export interface Config {
  path: string;
  files: string[];
  references: string[];
  errors: CompilerError[];
}

/** A project as it is on disk, or with some files changed in memory. */
export interface Version {
  /** Of these files, or of all. */
  syntaxErrors(files?: string[]): CompilerError[];
  typeErrors(files?: string[]): CompilerError[];
  /** All that other files can see of this one, or nothing if the compiler cannot write it. */
  declarationsOf(file: string): string | undefined;
}

export interface Project extends Version {
  checker: Checker;
  fileNames(): readonly string[];
  sourceFile(file: string): SourceFile | undefined;
  /** The file that each module specifier resolves to, or undefined. */
  resolveAll(specifiers: Node[]): (string | undefined)[];
  withTexts<Result>(texts: Map<string, string>, read: (changed: Version) => Result): Result;
}

export interface Compiler {
  version: string;
  readConfig(path: string): Config;
  open(config: Config): Project;
  close(): void;
}

/** The code and the first line, to quote inside a sentence. */
export const briefly = ({ code, message }: CompilerError): string =>
  `TS${code}: ${message.split('\n')[0]?.replace(/\.$/, '')}`;

export const isInstalled = (file: string): boolean => file.includes('/node_modules/');
export const isDeclarationFile = (file: string): boolean => /\.d\.([^/.]+\.)?[cm]?ts$/.test(file);
export const isJavaScript = (file: string): boolean => /\.[cm]?jsx?$/.test(file);
