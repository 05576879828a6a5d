import { runBundled } from './run-bundled';

runBundled('test/bench/main.ts');
