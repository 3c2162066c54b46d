import { compile, describeDiagnostics, type Diagnostic } from '../compile.js';
import type { Options, Project } from '../project.js';
import { compilers, type Compiler } from '../compilers.js';
import { oneLine, withEditor } from '../editor/open.js';
import { scratchFolder, type Files } from '../files.js';
import { readClaims, type Claim } from './claims.js';

export interface Snippet {
  /** `ts`, `tsx` or `js`. */
  language: string;
  code: string;
}

/** Compilers order the members of a union differently. */
const comparable = (text: string): string =>
  oneLine(text).replace(/[\w"-]+(?: \| [\w"-]+)+/g, (union) => union.split(' | ').sort().join(' | '));

/** A quote with its code is the newest compiler's first line, and at most one more. An older compiler only has to give some error there. */
function isQuoted({ code, message }: Diagnostic, quote: string, compiler: Compiler): boolean {
  if (!/^TS\d+: /.test(quote)) return comparable(message).includes(comparable(quote));
  const [first, ...later] = message.split('\n').map((line) => line.trim());
  const exact = [`TS${code}: ${first}`, ...later.map((line) => `TS${code}: ${first} ${line}`)];
  return compiler !== compilers.at(-1) || exact.includes(quote);
}

const bearsOut = (diagnostic: Diagnostic, claim: Claim, compiler: Compiler): boolean =>
  diagnostic.line - 1 === claim.line &&
  diagnostic.column - 1 === (claim.character ?? diagnostic.column - 1) &&
  isQuoted(diagnostic, claim.text, compiler);

function errorProblems(claims: Claim[], diagnostics: Diagnostic[], compiler: Compiler): string[] {
  return [
    ...diagnostics
      .filter(({ line }) => !claims.some((claim) => claim.line === line - 1))
      .map((stray) => `unexpected error at ${describeDiagnostics([stray])}`),
    ...claims.flatMap((claim) => {
      if (claim.text === '' && claim.character === undefined)
        return [`line ${claim.line}: quote the error that is expected`];
      if (diagnostics.some((diagnostic) => bearsOut(diagnostic, claim, compiler))) return [];
      const found =
        describeDiagnostics(diagnostics.filter(({ line }) => line - 1 === claim.line)) || 'no error';
      return [`line ${claim.line + 1}: expected the error ${JSON.stringify(claim)}, found ${found}`];
    }),
  ];
}

/** Compiles snippets in one run, and gives for each the ways in which the compiler contradicts it. */
export async function checkSnippets(
  name: string,
  compiler: Compiler,
  snippets: Snippet[],
  options: Options = {},
  imported: Files = {},
): Promise<string[][]> {
  const all = snippets.map(({ language, code }, index) => ({
    file: `${index}.${language}`,
    ...readClaims(code),
  }));
  const project: Project = {
    folder: scratchFolder(name, {
      ...imported,
      ...Object.fromEntries(all.map(({ file, code }) => [file, code])),
    }),
    files: all.map(({ file }) => file),
    options: { moduleDetection: 'force', ...options },
  };
  const { diagnostics } = compile(compiler, project);

  return withEditor(compiler, project, async (editor) => {
    const results: string[][] = [];
    for (const { file, errors, hovers } of all) {
      const problems = errorProblems(
        errors,
        diagnostics.filter((diagnostic) => diagnostic.file === file),
        compiler,
      );
      for (const { line, character, text } of hovers) {
        const hover = oneLine(await editor.hover({ file, line, character }));
        if (hover === '' || comparable(hover) !== comparable(text))
          problems.push(`line ${line + 1}: the hover is ${hover}`);
      }
      results.push(problems);
    }
    return results;
  });
}
