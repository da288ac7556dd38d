// Bundles the command into a few files. Loading its hundred-odd modules one by one would double its start-up.
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const path = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

rmSync(path('dist/cli'), { recursive: true, force: true });
buildSync({
  entryPoints: { main: path('src/cli/main.ts'), worker: path('src/cli/batch/worker.ts') },
  outdir: path('dist/cli'),
  bundle: true,
  splitting: true,
  // The small libraries that every run needs go in. The large ones load only when a command asks for them.
  external: ['graphology', 'immer', 'yaml'],
  alias: { re2js: path('scripts/lazy-re2js.ts') },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
chmodSync(path('dist/cli/main.js'), 0o755);
