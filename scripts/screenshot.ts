import { runBundled } from './run-bundled';

runBundled('test/e2e/screenshot.ts');
