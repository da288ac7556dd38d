import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import type { PageEntry } from '../../src/view/page.js';
import { scratch, tartib } from '../support/command.js';
import { conllu, flat, parseOne, swap, withMoves } from '../write/support.js';

const tree = parseOne(
  conllu(`
    1 قرأ _ VERB _ _ 0 root _ Gloss=read,recite
    2 الولد _ NOUN _ _ 1 nsubj _ Gloss=the_boy
    3 كتابا _ NOUN _ _ 1 obj _ _
    4 جديدا _ ADJ _ _ 3 amod _ _`),
);
const subject = swap(0, 1, 2, 0.8, 'subject');
const parts = [
  { name: 'adjective', start: 3, end: 4 },
  { name: 'noun', start: 2, end: 3 },
];
const adjective = { ...swap(2, 3, 4, 0.7), matches: [{ rule: 'adjective', parts, probability: 0.7 }] };
const target = flat('the', 'boy', 'read', 'a', 'new', 'book');
export const ENTRIES: PageEntry[] = [
  {
    reordering: withMoves(tree, subject, swap(0, 1, 3, 0.1, 'subject'), adjective),
    alignment: [
      [0, 2],
      [1, 1],
      [2, 5],
      [3, 4],
    ],
    target,
  },
  {
    reordering: withMoves(tree, subject),
    alignment: [
      [0, 0],
      [1, 1],
    ],
    target,
  },
  { reordering: withMoves(tree), alignment: [], target },
];

/** Runs a browser for the tests of one suite. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()), 120_000);
  afterAll(() => browser.close());

  /** Opens a page from a file. The test fails if it throws, or asks for anything else. */
  async function open(html: string, hash = '') {
    const file = scratch()('page.html');
    writeFileSync(file, html);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => faults.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(pathToFileURL(file).href + hash);
    return page;
  }

  return open;
}

export const view = async (args: string[], stdin = '') => (await tartib(['view', ...args], stdin)).stdout;
export const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
export const boxes = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
export const leftToRight = async (page: Page, selector: string) => {
  const [words, places] = [await texts(page, selector), await boxes(page, selector)];
  return [...words.keys()].sort((a, b) => places[a].x - places[b].x).map((at) => words[at]);
};
export const chosenPath = async (page: Page) =>
  (await leftToRight(page, '#lattice .word.chosen text')).reverse().join(' ');
export const listed = (page: Page) => texts(page, 'nav .number');
