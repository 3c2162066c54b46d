// Finds the user's own compiler. The package depends on none.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Refusal } from '../refusal.js';
import { classicCompiler } from './classic.js';
import type { Compiler } from './compiler.js';
import { nativeCompiler } from './native.js';
import { absolute, findUp, shown } from './paths.js';

const ANOTHER = 'install one, or pass its folder with --typescript';

function manifestOf(folder: string, chosen: string | undefined): string {
  if (chosen === undefined) {
    const [found] = findUp(folder, 'node_modules/typescript/package.json');
    if (found) return found;
    throw new Refusal(
      `No TypeScript is installed for ${shown(folder)}: run npm install --save-dev typescript, or pass --typescript.`,
    );
  }
  // The path may be that of a file in the package, such as lib/typescript.js.
  const [found] = existsSync(chosen) ? findUp(absolute(chosen), 'package.json') : [];
  if (found && ['lib/typescript.js', 'lib/tsc.js'].some((file) => existsSync(join(dirname(found), file))))
    return found;
  throw new Refusal(
    `${chosen} is not a TypeScript package: pass --typescript a folder such as node_modules/typescript.`,
  );
}

export async function loadCompiler(folder: string, chosen: string | undefined): Promise<Compiler> {
  const manifest = realpathSync(manifestOf(folder, chosen));
  const { version = 'of no version' }: { version?: string } = JSON.parse(readFileSync(manifest, 'utf8'));
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const require = createRequire(manifest);
  if (major === 5 || major === 6) return classicCompiler(require(dirname(manifest)));
  if (!(major > 7 || (major === 7 && minor > 0))) {
    throw new Refusal(
      `TypeScript ${version} is not supported, only 5.0 to 6.0 and 7.1 or later: ${ANOTHER}.`,
    );
  }
  if (!('getBuiltinModule' in process)) {
    throw new Refusal(
      `TypeScript ${version} needs Node 20.16 or later for this: upgrade Node, or pass an older compiler with --typescript.`,
    );
  }
  const entry = (name: string): Promise<never> =>
    import(pathToFileURL(require.resolve(`typescript/${name}`)).href) as Promise<never>;
  const [api, { SyntaxKind }] = await Promise.all([entry('sync'), entry('ast')]);
  return nativeCompiler(api, SyntaxKind, version);
}
