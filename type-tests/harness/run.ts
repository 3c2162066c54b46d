// Every program here is a script that Node runs. On Windows, `npm` and the commands in `.bin/` are `.cmd`
// files, which `execFileSync` cannot start.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { read, root } from './files.js';

/**
 * Node's flags for a compiler or a bundler. With the default heap, a quarter of the time goes to collecting
 * garbage, and on busy cores inlining takes longer than it saves.
 */
export const NODE_FLAGS: string[] = [
  '--min-semi-space-size=128',
  '--max-semi-space-size=128',
  '--initial-old-space-size=1500',
  '--no-turbo-inlining',
];

export function run(command: string, args: string[], cwd: string): string {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`, { cause: error });
  }
}

export function npm(args: string[], cwd: string): string {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('Start this with `npm test` or `npm run`, which says where npm is.');
  return run(process.execPath, [script, ...args], cwd);
}

/** Runs the first command of one of our dev dependencies. */
export function runPackage(name: string, args: string[], cwd: string): string {
  const folder = join(root, 'node_modules', name);
  const { bin }: { bin: string | Record<string, string> } = JSON.parse(read(join(folder, 'package.json')));
  const [script = ''] = typeof bin === 'string' ? [bin] : Object.values(bin);
  return run(process.execPath, [...NODE_FLAGS, join(folder, script), ...args], cwd);
}
