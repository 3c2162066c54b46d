import type { Request } from './explain.js';
import { Refusal } from './refusal.js';

export const HELP: string = `inferkit explains TypeScript's inference errors, with your project's compiler.

Usage
  inferkit explain                      Explain the errors of the project
  inferkit explain FILE...              Explain the errors of these files
  inferkit explain FILE:LINE[:COLUMN]   Explain the error or the call there
  inferkit cause [ID]                   List the causes, or read about one

Options
  -p, --project PATH   A tsconfig.json or its folder (default: the nearest)
  --typescript PATH    Another installed compiler than the project's
  --json               Print one JSON object, and nothing else
  -h, --help           Print this
  -v, --version        Print the version

It exits with 0 if it has no finding, 1 if it has one, and 2 if it cannot run.
It never writes to your project.
`;

export interface Options extends Request {
  command: string | undefined;
  json: boolean;
  help: boolean;
  version: boolean;
}

const SHORT: Record<string, string> = { '-p': '--project', '-h': '--help', '-v': '--version' };

export function optionsOf(args: string[]): Options {
  const options: Options = { command: undefined, targets: [], json: false, help: false, version: false };
  const rest = [...args];
  for (let next = rest.shift(); next !== undefined; next = rest.shift()) {
    const [, flag, attached] = /^(-[^=]+)(?:=(.*))?$/s.exec(next) ?? [];
    const name = flag === undefined ? undefined : (SHORT[flag] ?? flag).replace(/^--/, '');
    if (next === '--') options.targets.push(...rest.splice(0));
    else if (name === undefined) options.targets.push(next);
    else if (name === 'project' || name === 'typescript') {
      options[name] = attached ?? rest.shift();
      if (!options[name] || options[name].startsWith('--'))
        throw new Refusal(`${flag} needs a path: write one after it.`);
    } else if ((name === 'json' || name === 'help' || name === 'version') && attached === undefined)
      options[name] = true;
    else throw new Refusal(`There is no option ${next}: npx inferkit --help lists the options.`);
  }
  return { ...options, command: options.targets.shift() };
}
