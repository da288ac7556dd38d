// Bundles the script and the style of `tartib view` into a module, so that making a page reads no file.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const inView = (path: string): string => fileURLToPath(new URL(`../src/view/${path}`, import.meta.url));

function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [inView(entry)],
    bundle: true,
    minify: true,
    write: false,
  });
  return JSON.stringify(outputFiles[0].text);
}

writeFileSync(
  inView('browser.generated.ts'),
  `// Made by scripts/embed-page.ts from src/view/browser.
export const SCRIPT: string = ${bundle('browser/main.ts')};
export const STYLE: string = ${bundle('browser/page.css')};
`,
);
