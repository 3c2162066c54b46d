// Faults with a known answer, planted in real code.
import { join } from 'node:path';
import ts from 'typescript';
import { nodesOf, type Copy } from './packages.js';

export interface Mutant {
  kind: string;
  file: string;
  start: number;
  end: number;
  text: string;
  /** For a deletion, of the callee's last name. */
  line: number;
}

const lineOf = (node: ts.Node, position = node.getStart()): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1;

/** Each call with its type arguments deleted. */
export const deletions = ({ files }: Copy): Mutant[] =>
  Object.entries(files).flatMap(([file, text]) =>
    nodesOf(file, text).flatMap((node) => {
      if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !node.typeArguments) return [];
      const [start, end] = [node.typeArguments.pos - 1, text.indexOf('>', node.typeArguments.end) + 1];
      return [{ kind: 'deletion', file, start, end, text: '', line: lineOf(node, node.expression.end) }];
    }),
  );

/** Swaps two letters, or adds a word, which the compiler does not take for a misspelling. */
const misspelt = (name: string, turn: number): string =>
  turn % 2 ? `${name}EverSince` : name.replace(/^(.)(.)(.)/, '$1$3$2');

const WRONG: string[] = ["'wrong'", '404', '{ wrong: true }', 'new Date()'];

/** Ordinary mistakes, each in a generic call, on its result or in a callback that it types. */
export function slips({ folder, files }: Copy): Mutant[] {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile).config,
    ts.sys,
    folder,
  );
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const isGeneric = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
    (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
    !node.typeArguments &&
    checker.getTypeArgumentsForResolvedSignature(checker.getResolvedSignature(node)!) !== undefined;
  const hasGeneric = (node: ts.Node): boolean =>
    isGeneric(node) || (ts.forEachChild(node, hasGeneric) ?? false);
  const found: Mutant[] = [];
  for (const file of Object.keys(files)) {
    const plant = (kind: string, node: ts.Node, text: string): number =>
      found.push({ kind, file, start: node.getStart(), end: node.end, text, line: lineOf(node) });
    const visit = (node: ts.Node, isBeside: boolean): void => {
      if (
        isBeside &&
        ts.isPropertyAccessExpression(node) &&
        node.name.text.length > 3 &&
        ts.isIdentifier(node.name)
      )
        plant('misspelt member', node.name, misspelt(node.name.text, found.length));
      if (isBeside && ts.isAwaitExpression(node)) plant('missing await', node, node.expression.getText());
      if (isBeside && ts.isPropertyAccessExpression(node) && node.questionDotToken)
        plant('missing null check', node.questionDotToken, '.');
      if (isBeside && ts.isNonNullExpression(node))
        plant('missing null check', node, node.expression.getText());
      if (isBeside && (ts.isCallExpression(node) || ts.isNewExpression(node))) {
        const argument = node.arguments?.find(
          (each) => !ts.isFunctionLike(each) && !ts.isSpreadElement(each),
        );
        if (argument) plant('wrong argument', argument, WRONG[found.length % WRONG.length]!);
      }
      node.forEachChild((child) =>
        visit(child, ts.isFunctionLike(node) ? isBeside || hasGeneric(node) : isBeside),
      );
    };
    visit(program.getSourceFile(join(folder, file))!, false);
  }
  return found;
}

/** About `count` of each kind, evenly spread. */
export const sample = (mutants: Mutant[], count: number): Mutant[] =>
  [...new Set(mutants.map(({ kind }) => kind))].flatMap((kind) => {
    const all = mutants.filter((each) => each.kind === kind);
    return all.filter((_, index) => index % Math.ceil(all.length / count) === 0);
  });
