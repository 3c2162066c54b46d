// A project, with what has been asked of it so far. Each file is checked once, and only when it is needed.
import { isInstalled, type CompilerError, type Project } from './compiler.js';
import { fileOf, type Node } from './syntax.js';

export class Workspace {
  private readonly errors = new Map<string, CompilerError[]>();
  private readonly declarations = new Map<string, string | undefined>();
  private importers: Map<string, string[]> | undefined;
  private isChecked = false;

  constructor(readonly project: Project) {}

  allErrors(): CompilerError[] {
    const all = this.project.typeErrors();
    this.remember(all);
    this.isChecked = true;
    return all;
  }

  errorsIn(files: string[]): CompilerError[] {
    const unchecked = this.isChecked ? [] : files.filter((file) => !this.errors.has(file));
    unchecked.forEach((file) => this.errors.set(file, []));
    if (unchecked.length > 0) this.remember(this.project.typeErrors(unchecked));
    return files.flatMap((file) => this.errors.get(file) ?? []);
  }

  private remember(errors: CompilerError[]): void {
    for (const error of errors) this.errors.set(error.file, [...(this.errors.get(error.file) ?? []), error]);
  }

  textOf = (file: string): string => this.project.sourceFile(file)?.text ?? '';

  declarationsOf(file: string): string | undefined {
    if (!this.declarations.has(file)) this.declarations.set(file, this.project.declarationsOf(file));
    return this.declarations.get(file);
  }

  /** The files that can see the types of this one: its importers and theirs, or all if it declares globals. */
  dependentsOf(file: string): string[] {
    const own = this.project.fileNames().filter((each) => !isInstalled(each) && /\.[cm]?[jt]sx?$/.test(each));
    const text = this.textOf(file);
    if (!/^\s*(import|export)\b/m.test(text) || /\bdeclare\s+(global|module)\b/.test(text)) return own;
    this.importers ??= this.readImports(own);
    const reached = new Set([file]);
    for (const each of reached) this.importers.get(each)?.forEach((importer) => reached.add(importer));
    return [...reached];
  }

  private readImports(files: string[]): Map<string, string[]> {
    // Both APIs list a file's module specifiers there, with those of `import()` and `require()`.
    const all = files.flatMap((file): Node[] => [
      ...Reflect.get(this.project.sourceFile(file) ?? { imports: [] }, 'imports'),
    ]);
    const specifiers = all.filter(({ pos }) => pos >= 0);
    const importers = new Map<string, string[]>();
    this.project.resolveAll(specifiers).forEach((imported = '', index) => {
      importers.set(imported, [...(importers.get(imported) ?? []), fileOf(specifiers[index]!)]);
    });
    return importers;
  }
}
