// Redraws the README's picture from a page of `tartib view`. After a build: npx tsx scripts/draw-example.ts [SENTENCE]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';

const project = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Only the first two figures, on a white card that can be read on a dark page too. */
const CARD = `
  html, body { display: block; background: none; }
  nav, main > header, #overview, #panels, #tree, .sentence, .key.halo { display: none; }
  #figures { flex: none; scrollbar-gutter: auto; width: max-content; padding: 6px 24px 12px; border: 1px solid var(--rule); border-radius: 10px; background: white; }
  #figures #moves { border: 0; }
  path.halo { display: none; }
`;

const [sentence = '1'] = process.argv.slice(2);
const view = ['view', project('corpora/news.conllu'), '--sentences', sentence];
const html = execFileSync(process.execPath, [project('dist/cli/main.js'), ...view], { encoding: 'utf8' });

const browser = await launchChromium();
const page = await browser.newPage({
  viewport: { width: 2000, height: 1200 },
  deviceScaleFactor: 2,
  colorScheme: 'light',
});
await page.setContent(html);
await page.getByLabel('Full size').click();
await page.addStyleTag({ content: CARD });
await page.locator('#figures').screenshot({ path: project('docs/example.png'), omitBackground: true });
await browser.close();
