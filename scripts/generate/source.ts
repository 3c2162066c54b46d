// The declarations in src/, as text: an export's signature, and its source with the helpers that it needs.
import { join } from 'node:path';
import ts from 'typescript';
import { read, relativePath, root } from '../../type-tests/harness/files.js';

export type Declaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.FunctionDeclaration | ts.ClassDeclaration;

const isTopLevel = (node: ts.Node): node is Declaration =>
  ts.isSourceFile(node.parent) &&
  (ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node));

export interface Source {
  declarationsOf(name: string): Declaration[];
  /** The declarations of an export and of all that it uses, the export first. */
  closureOf(name: string): Declaration[];
  /** The names that these declarations import from React. */
  reactImports(declarations: Declaration[]): string[];
}

function identifiers(node: ts.Node): ts.Identifier[] {
  const found: ts.Identifier[] = [];
  const visit = (child: ts.Node): void =>
    void (ts.isIdentifier(child) ? found.push(child) : ts.forEachChild(child, visit));
  visit(node);
  return found;
}

export function openSource(legacy: boolean): Source {
  const entries = ['src/index.ts', 'src/react/index.ts'].map((path) => join(root, path));
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...JSON.parse(read('tsconfig.json')).compilerOptions, moduleSuffixes: legacy ? ['.legacy', ''] : [''] },
    root,
  );
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();

  const ownDeclarations = (symbol: ts.Symbol | undefined): Declaration[] =>
    (
      (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
        ?.declarations ?? []
    ).filter(
      (node): node is Declaration =>
        relativePath(root, node.getSourceFile().fileName).startsWith('src/') && isTopLevel(node),
    );
  const exported = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!),
  );
  const declarationsOf = (name: string): Declaration[] =>
    ownDeclarations(exported.find((symbol) => symbol.name === name));
  const isFromReact = (node: ts.Node): boolean =>
    ts.isImportSpecifier(node) && node.parent.parent.parent.moduleSpecifier.getText() === "'react'";

  return {
    declarationsOf,
    closureOf(name) {
      const found = new Set(declarationsOf(name));
      for (const declaration of found) {
        for (const used of identifiers(declaration).flatMap((each) =>
          ownDeclarations(checker.getSymbolAtLocation(each)),
        ))
          found.add(used);
      }
      return [...found];
    },
    reactImports: (declarations) =>
      [
        ...new Set(
          declarations
            .flatMap(identifiers)
            .filter((each) => checker.getSymbolAtLocation(each)?.declarations?.some(isFromReact))
            .map(({ text }) => text),
        ),
      ].sort(),
  };
}
