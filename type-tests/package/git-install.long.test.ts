// An install from a git URL builds the package, with all its dev dependencies.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { read, root } from '../harness/files.js';
import { run } from '../harness/run.js';
import { assertInstallsAlone, outsideFolder } from './consumer.js';

function gitUrl() {
  const paths = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], root)
    .trim()
    .split('\n')
    .filter((path) => existsSync(join(root, path)));
  const folder = outsideFolder(Object.fromEntries(paths.map((path) => [path, read(path)])));
  run('git', ['init'], folder);
  run('git', ['add', '.'], folder);
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  run('git', [...identity, 'commit', '--message', 'The working tree'], folder);
  return `git+${pathToFileURL(folder)}`;
}

test('from the git URL it installs alone, every export hands back its argument, and the command runs', () =>
  assertInstallsAlone(gitUrl()));
