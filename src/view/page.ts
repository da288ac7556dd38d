import { isBuckwalter, type Script } from '../arabic/script.js';
import { checkWriterOptions, DEFAULT_NBEST } from '../write/options.js';
import { SCRIPT, STYLE } from './browser.generated.js';
import type { PageData } from './data.js';
import { describeSentence, type PageEntry, type ViewOptions } from './describe.js';
import { pack } from './packing.js';

export type { PageEntry };

export interface PageOptions extends ViewOptions {
  readonly title?: string;
  readonly names?: PageData['names'];
  /** The script in which the page opens. Default: that of the input. */
  readonly script?: Script;
}

/** Whatever the words hold, the page loads nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

function scriptOf(entries: readonly PageEntry[]): Script {
  const transliterated = entries.filter(({ reordering }) =>
    isBuckwalter(reordering.words.map(({ form }) => form)),
  );
  return transliterated.length > entries.length / 2 ? 'buckwalter' : 'arabic';
}

/** One self-contained HTML page that draws the sentences' trees, lattices and orders. */
export function renderPage(entries: readonly PageEntry[], options: PageOptions = {}): string {
  checkWriterOptions(options);
  const { title = 'Sentences', script = scriptOf(entries), nbest = DEFAULT_NBEST, normalize } = options;
  const sentences = entries.map((entry, index) =>
    describeSentence({ ...entry, number: entry.number ?? index + 1 }, { nbest, normalize }),
  );
  const data: PageData = { title, script, names: options.names, sentences };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>tartib</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page is drawn by a script. Allow JavaScript to see it.</noscript>
<script id="data" type="application/json">${pack(data)}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
