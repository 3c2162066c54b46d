import { read } from '../../scripts/files.js';
import { testClaims } from '../claims.js';

await testClaims('errors', {
  'errors.ts': read('type-tests/editor/fixtures/errors.ts'),
  'errors-react.tsx': read('type-tests/editor/fixtures/errors-react.tsx'),
});
