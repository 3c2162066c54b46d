// Writes every generated file but docs/cost.md. The tests fail when a committed one differs.
import { documented } from '../../type-tests/harness/documented.js';
import { root, writeFiles } from '../../type-tests/harness/files.js';
import { npm } from '../../type-tests/harness/run.js';
import { apiReports } from './api-report.js';
import { ladders } from './ladders.js';
import { generatedPages } from './pages.js';

writeFiles(root, ladders());
npm(['run', 'build'], root);
writeFiles(root, { ...(await apiReports()), ...(await generatedPages(await documented())) });
