import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { chromiumPath } from '../../scripts/chromium.js';
import { renderPage } from '../../src/view/page.js';
import { project } from '../support/command.js';
import { describeIf, describeShared, shared } from '../support/shared.js';
import { conllu, flat, inOrder, parseOne, swap, withMoves, word } from '../write/support.js';
import { boxes, chosenPath, ENTRIES, leftToRight, listed, texts, useBrowser, view } from './support.js';

describeIf(chromiumPath !== undefined, 'Chromium', 'the page', () => {
  const open = useBrowser();

  it("draws the arcs, and brackets the subject's candidates under their words", async () => {
    const page = await open(renderPage(ENTRIES));
    expect(await texts(page, '#tree .relation')).toEqual(['root', 'nsubj', 'obj', 'amod']);
    const words = (await boxes(page, '#tree .word')).map(({ x, width }) => x + width / 2);
    const covered = (await boxes(page, '#tree path.candidate')).map(({ left, right }) =>
      [...words.keys()].filter((at) => left < words[at] && words[at] < right),
    );
    expect(covered.sort()).toEqual([[1], [1, 2]]);
  });

  it('draws constituents, with English from left to right', async () => {
    const page = await open(
      renderPage([
        { reordering: inOrder(parseOne('(S (NP (NN cats)) (VP (VB eat)))'), [1, 2, 0], [word('the')]) },
      ]),
    );
    expect(await texts(page, '#tree .relation')).toEqual(['NP', 'VP', 'S']);
    expect(await leftToRight(page, '#tree .word text')).toEqual(['cats', 'eat']);
    expect(await leftToRight(page, '#lattice .word text')).toEqual(['eat', 'the', 'cats']);
  });

  it('draws likelier edges thicker, and marks the best path and the source order', async () => {
    const page = await open(renderPage([ENTRIES[1]]));
    const widths = (selector: string) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.map((edge) => parseFloat(getComputedStyle(edge).strokeWidth)));
    expect(await widths('#lattice .edge.best')).toEqual([4.2, 4.2, 5, 5]);
    expect(await widths('#lattice .edge:not(.best)')).toEqual([1.8, 1.8]);
    const shapes = (selector: string) =>
      page.locator(selector).evaluateAll((all) => all.map((edge) => edge.getAttribute('d')));
    const source = await shapes('#lattice path.source');
    expect(source).toHaveLength(4);
    expect(source).toEqual(expect.arrayContaining(await shapes('#lattice .edge:not(.best)')));
  });

  it('lights up the path and the moved words of a chosen order', async () => {
    const page = await open(renderPage(ENTRIES));
    expect((await texts(page, '#orders .why')).slice(0, 2)).toEqual([
      'subject, adjective · 0 crossings',
      'subject · 1 crossing',
    ]);
    expect(await chosenPath(page)).toBe('الولد قرأ جديدا كتابا');
    expect(await texts(page, '#tree .word.lit')).toEqual(['الولد', 'جديدا']);
    await page.locator('#orders button').nth(1).click();
    expect(await chosenPath(page)).toBe('الولد قرأ كتابا جديدا');
    expect(await texts(page, '#tree .word.lit')).toEqual(['الولد']);
  });

  it('lights up the path and the parts of a chosen rule, even outside the orders listed', async () => {
    const page = await open(renderPage(ENTRIES, { nbest: 1 }));
    expect(await page.locator('#orders button').count()).toBe(2);
    await page.locator('#rules button', { hasText: '10%' }).click();
    expect(await chosenPath(page)).toBe('الولد كتابا قرأ جديدا');
    expect(await texts(page, '#tree .word.part-0')).toEqual(['الولد', 'كتابا']);
    expect(await texts(page, '#tree .word.part-1')).toEqual(['قرأ']);
  });

  it('shows links and their crossings before and after', async () => {
    const page = await open(renderPage(ENTRIES));
    expect(await page.textContent('#links header')).toContain('2 crossings before, 0 after');
    expect(await texts(page, '#links .word.target')).toEqual(['the', 'boy', 'read', 'a', 'new', 'book']);
    const count = (selector: string) => page.locator(`#links .link${selector}`).count();
    expect([await count('.before.crossing'), await count('.after'), await count('.after.crossing')]).toEqual([
      4, 4, 0,
    ]);
  });

  it('sets Arabic from right to left with its letters joined', async () => {
    const page = await open(
      renderPage([ENTRIES[2], { reordering: inOrder(flat('بيتين', 'ب\u200cي\u200cت\u200cي\u200cن')) }]),
    );
    expect(await leftToRight(page, '#tree .word text')).toEqual(['جديدا', 'كتابا', 'الولد', 'قرأ']);
    expect(await leftToRight(page, '#orders .words bdi')).toEqual(['جديدا', 'كتابا', 'الولد', 'قرأ']);
    await page.keyboard.press('j');
    const [joined, apart] = await boxes(page, '#tree .word text');
    expect(joined.width).toBeLessThan(0.8 * apart.width);
  });

  it('switches to Buckwalter, and switches glosses off', async () => {
    const page = await open(renderPage(ENTRIES));
    expect(await texts(page, '#tree .under')).toEqual(expect.arrayContaining(['read', 'the boy']));
    await page.getByLabel('Buckwalter').check();
    await page.getByLabel('Glosses').uncheck();
    expect(await leftToRight(page, '#tree .word text')).toEqual(['qr>', 'Alwld', 'ktAbA', 'jdydA']);
    expect(await texts(page, '#tree .under')).toEqual(['VERB', 'NOUN', 'NOUN', 'ADJ']);
  });

  it('opens Buckwalter input as it is, and can show it in Arabic script', async () => {
    const page = await open(renderPage([{ reordering: inOrder(flat('<lY', 'm&tmr', "AlwzrA'")) }]));
    expect(await page.textContent('.sentence')).toBe("<lY m&tmr AlwzrA'");
    await page.keyboard.press('b');
    expect(await page.textContent('.sentence')).toBe('إلى مؤتمر الوزراء');
  });

  it('filters by rule, by outcome and by word', async () => {
    const page = await open(renderPage(ENTRIES));
    await page.getByLabel('Rule').selectOption('subject');
    expect(await listed(page)).toEqual(['1', '2']);
    await page.getByLabel('Outcome').selectOption('Made worse');
    expect([await listed(page), await page.textContent('h2')]).toEqual([['2'], 'Sentence 2']);
    await page.getByLabel('Rule').selectOption('adjective');
    expect([await listed(page), await page.textContent('#figures')]).toEqual([[], 'No sentence to show.']);
    await page.getByLabel('Outcome').selectOption('All sentences');
    await page.getByLabel('Search').fill('قرا');
    expect(await listed(page)).toEqual(['1']);
    await page.getByLabel('Search').fill('jdydAx');
    expect(await listed(page)).toEqual([]);
  });

  it('works by keyboard', async () => {
    const page = await open(renderPage(ENTRIES), '#2');
    const after = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.textContent('h2');
    };
    expect([await after('j'), await after('j'), await after('k')]).toEqual([
      'Sentence 3',
      'Sentence 3',
      'Sentence 2',
    ]);
    expect(await after('/', 'Tab', 'Home')).toBe('Sentence 1');
    await after('o', 'ArrowDown');
    expect(await chosenPath(page)).toBe('الولد قرأ كتابا جديدا');
    await after('Tab', 'End');
    expect(await page.textContent('#rules [aria-pressed=true]')).toContain('10%');
    expect([await after('/', '3', 'Enter'), new URL(page.url()).hash]).toEqual(['Sentence 3', '#3']);
  });

  it('keeps markup in words, ids, rules and titles as text', async () => {
    const forms = ['<script>', '</script><b>x</b>', '<!--', '&amp;', `'"`, '$&'];
    const sentence = { ...flat(...forms), comments: ['# sent_id = <i>id</i>'] };
    const reordering = withMoves(sentence, swap(0, 1, 2, 0.9, '<u>rule</u>'));
    const page = await open(renderPage([{ reordering }], { title: '</title><s>' }));
    expect(await texts(page, '#tree .word')).toEqual(forms);
    expect(await texts(page, 'h1, h2 bdi, #rules b')).toEqual(['</title><s>', '<i>id</i>', '<u>rule</u>']);
    expect(await page.locator('script, i, u, s').count()).toBe(2);
  });

  it('keeps a sentence of 100 words large enough to read, and scrolls to a chosen rule', async () => {
    const long = flat(...Array.from({ length: 100 }, (_, at) => `كلمة${at}`));
    const page = await open(
      renderPage([{ reordering: withMoves(long, swap(0, 2, 9, 0.6), swap(90, 91, 93, 0.7, 'late')) }]),
    );
    const words = await boxes(page, '#tree .word text');
    expect(words.every((box, at) => box.height > 18 && (at === 0 || box.right < words[at - 1].left))).toBe(
      true,
    );
    await page.locator('#rules button', { hasText: 'late' }).click();
    const [[lit], [frame]] = [
      await boxes(page, '#lattice .word.lit'),
      await boxes(page, '#lattice .scroller'),
    ];
    expect(frame.left < lit.left && lit.right < frame.right && frame.right <= 1280).toBe(true);
  });

  it('lists 1,000 sentences but draws only one', async () => {
    const page = await open(renderPage(Array(1000).fill(ENTRIES[0])), '#1000');
    expect(await page.textContent('h2')).toBe('Sentence 1000');
    expect([await page.locator('nav li').count(), await page.locator('#figures svg').count()]).toEqual([
      1000, 4,
    ]);
  });

  it('shows an empty file, a sentence with no words and a broken tree', async () => {
    expect(await (await open(await view([]))).textContent('#figures')).toBe('No sentence to show.');
    const page = await open(
      await view([], `# sent_id = a\n\n${conllu('1 a _ X _ _ 9 dep _ _\n2 b _ X _ _ 1 dep _ _')}`),
    );
    expect(await page.textContent('#figures')).toBe('This sentence has no words.');
    await page.keyboard.press('j');
    expect(await texts(page, '#tree .word')).toEqual(['a', 'b']);
  });

  it('shows the sentences picked, each with its own links and target', async () => {
    const files = ['--align', project('corpora/news.align'), '--target', project('corpora/news.en')];
    const page = await open(await view([project('corpora/news.conllu'), ...files, '--sentences', '4,7-8']));
    expect(await listed(page)).toEqual(['4', '7', '8']);
    expect(await page.textContent('.translation')).toBe(readFileSync(files[3], 'utf8').split('\n')[3]);
  });

  describeShared('with real parses', () => {
    it.each([
      ['padt/stanford-2018.conllu', '--sentences', '100-120'],
      ['catib/wikinews.gold.conllx', '--mode', 'span'],
      ['english-trees/GUM_news_crane.ptb', '--grammar', 'en-ar'],
      ['pud/ar.gold.conllu', '--sentences', '1-20', '--align', shared('data/pud/ar.gold.align')],
    ])('draws no word over another in %s', async (file, ...flags) => {
      const page = await open(await view([shared(`data/${file}`), ...flags]));
      for (const number of await listed(page)) {
        expect(await page.textContent('h2')).toContain(`Sentence ${number}`);
        const words = await boxes(page, '#lattice .word rect');
        const overlapping = words.filter((a) =>
          words.some(
            (b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
          ),
        );
        expect([words.length > 0, overlapping]).toEqual([true, []]);
        await page.keyboard.press('j');
      }
    });
  });
});
