import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { chromiumPath } from '../../scripts/chromium.js';
import { renderPage } from '../../src/view/page.js';
import { GRAMMARS, LARGEST, LINKS, TREES } from '../author/support.js';
import { scratch } from '../support/command.js';
import { describeIf } from '../support/shared.js';
import { flat, swap, withMoves } from '../write/support.js';
import { boxes, listed, texts, useBrowser, view } from './support.js';

const long = flat(...Array.from({ length: 60 }, (_, at) => `كلمة${at}`));
const entry = { reordering: withMoves(long, swap(0, 1, 2, 0.9), swap(50, 51, 53, 0.4, 'late')) };
const PAGE = renderPage([entry, entry]);

/** For each figure, whether it shows this word wherever it has it. */
async function shows(page: Page, word: number) {
  const shown: boolean[] = [];
  for (const id of ['moves', 'lattice', 'tree']) {
    const [frame] = await boxes(page, `#${id} .scroller`);
    const places = await boxes(page, `#${id} .word text:text-is("كلمة${word}")`);
    shown.push(
      places.length > 0 && places.every(({ left, right }) => frame.left <= left && right <= frame.right),
    );
  }
  return shown.join();
}
const [ALL, NONE] = ['true,true,true', 'false,false,false'];

describeIf(chromiumPath !== undefined, 'Chromium', 'a long sentence on the page', () => {
  const open = useBrowser();

  it.each([[[]], [['b']]])('fits the width, in the next sentence too (after the keys %j)', async (keys) => {
    const page = await open(PAGE);
    const overflows = () =>
      page
        .locator('.scroller')
        .evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth).join());
    for (const key of keys) await page.keyboard.press(key);
    expect(await overflows()).toBe(ALL);
    await page.getByLabel('Fit to width').click();
    await page.keyboard.press('j');
    expect(await overflows()).toBe(NONE);
    await page.setViewportSize({ width: 1000, height: 800 });
    await expect.poll(overflows).toBe(NONE);
  });

  it('zooms by steps, and on a click into a figure that is too small', async () => {
    const page = await open(PAGE);
    const widthAfter = async (key: string) => {
      await page.keyboard.press(key);
      return (await boxes(page, '#tree svg'))[0].width;
    };
    const full = await widthAfter('0');
    expect([await widthAfter('+'), await widthAfter('-'), await widthAfter('-')]).toEqual(
      [1.25, 1, 0.8].map((scale) => expect.closeTo(scale * full, 0)),
    );
    await page.keyboard.press('f');
    await page.locator('#tree text:text-is("كلمة30")').click();
    expect([await shows(page, 30), await shows(page, 0)]).toEqual([ALL, NONE]);
  });

  it('moves all figures by the overview, whose window follows their scrolling', async () => {
    const page = await open(PAGE);
    const [strip] = await boxes(page, '#overview');
    await page.mouse.move(strip.right - 5, strip.top + 10);
    await page.mouse.down();
    await page.mouse.move(strip.left + strip.width / 2, strip.top + 10);
    await page.mouse.up();
    expect([await shows(page, 30), await shows(page, 0)]).toEqual([ALL, NONE]);
    await page.locator('#moves .scroller').evaluate((scroller) => void (scroller.scrollLeft = -1e6));
    await expect.poll(() => shows(page, 59)).toBe(ALL);
    expect(await page.getAttribute('#overview', 'aria-valuetext')).toMatch(/to 60 of 60$/);
    await page.getByLabel('Overview').press('Home');
    expect(await shows(page, 0)).toBe(ALL);
  });

  it.each(['#rules button:has-text("late")', '#orders button:nth-child(2)', '.sentence [data-word="51"]'])(
    'scrolls to the words concerned on a click on %s',
    async (selector) => {
      const page = await open(PAGE);
      expect(await shows(page, 52)).toBe(NONE);
      await page.click(selector);
      expect([await shows(page, 50), await shows(page, 52)]).toEqual([ALL, ALL]);
      await page.locator('#orders button').first().click();
      expect(await shows(page, 1)).toBe(ALL);
    },
  );

  it('marks the words found, and scrolls to them', async () => {
    const page = await open(PAGE);
    await page.getByLabel('Search').fill('كَلِمة42 كلمة40');
    expect([await texts(page, '#tree .found'), await shows(page, 42)]).toEqual([['كلمة40', 'كلمة42'], ALL]);
  });

  it('draws the deepest tree', async () => {
    expect(await (await open(await view([], LARGEST.deep))).locator('#tree .relation').count()).toBe(1499);
  });

  it('compares two grammars', async () => {
    const path = scratch({ ...GRAMMARS, links: LINKS });
    const flags = [
      '--grammar',
      path('new.yaml'),
      '--versus-grammar',
      path('old.yaml'),
      '--align',
      path('links'),
    ];
    const page = await open(await view(flags, TREES));
    expect(await listed(page)).toEqual(['1', '4']);
    expect(await page.textContent('#comparison header')).toContain('gains adjective: better by 1 crossing');
    expect(await texts(page, '#comparison .word.lit')).toEqual(['Alwzyr', 'Aljdyd', 'Aljdyd', 'Alwzyr']);
    await page.getByLabel('Outcome').selectOption('Versus: worse');
    expect([await listed(page), await texts(page, '#rules b')]).toEqual([['4'], ['adjective']]);
    await page.getByLabel('Show versus').check();
    expect(await texts(page, '#rules b')).toEqual(['subject']);
  });
});
