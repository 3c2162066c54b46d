// Writes every generated file but docs/cost.md. The tests fail when a committed one differs.
import { execSync } from 'node:child_process';
import { apiReport } from './api-report.js';
import { compatibilityPage } from './compatibility.js';
import { compilers } from './compilers.js';
import { root, writeFiles } from './files.js';
import { ladders } from './ladders.js';
import { compileSuites } from './matrix.js';
import { referencePage } from './reference.js';

writeFiles(root, ladders());
execSync('npm run build', { cwd: root, stdio: 'inherit' });
writeFiles(root, {
  'api-report.txt': apiReport(),
  'docs/reference.md': referencePage(),
  'docs/compatibility.md': compatibilityPage(
    new Map(compilers.map((compiler) => [compiler, compileSuites(compiler)])),
  ),
});
