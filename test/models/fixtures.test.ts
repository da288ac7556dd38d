import { expect, it } from 'vitest';
import { serializeModel } from '../../src/models/file.js';
import { loadGrammar, loadModel, readText } from '../../src/node.js';
import { parseSentences } from '../../src/read/sentences.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { project } from '../support/command.js';
import { reorder } from '../learn/support.js';

// These files were learned from corpora/ and are never rewritten: every release must read them the same way.
it.each([
  ['pos', 'news.conllu', 1, '0 2 3 1 4 5 6', 0.641],
  ['distortion', 'news.conllu', 2, '0 1 2 4 3 6 5 7 10 8 9 11', 0.887],
  ['ripper', 'english.ptb', 3, '2 3 4 0 1 5 6 7 8', 0.8],
])('opens a version 1 %s model', async (kind, corpus, index, order, probability) => {
  const path = project(`test/fixtures/v1/${kind}.json`);
  const model = await loadModel(path);
  expect(serializeModel(model)).toBe(readText(path));
  const [best] = reorder(model, parseSentences(readText(project(`corpora/${corpus}`)))[index]).nbest(1);
  expect(best.order.join(' ')).toBe(order);
  expect(best.probability).toBeCloseTo(probability, 2);
});

it.each([1, 2])('opens version %i weights, and finds every clue that they name', async (version) => {
  const path = project(`test/fixtures/v${version}/weights/model.json`);
  const model = await loadModel(path);
  expect(serializeModel(model)).toBe(readText(path));
  const reorderer = new Reorderer({
    grammar: await loadGrammar(project(`test/fixtures/v${version}/weights/grammar.yaml`)),
    model,
  });
  const matches = parseSentences(readText(project('corpora/news.conllu'))).flatMap(
    (one) => reorderer.reorder(one).matches,
  );
  const lines = matches.map(
    ({ rule, parts, probability }) => `${rule} ${parts[0].start}-${parts[0].end} ${probability.toFixed(3)}\n`,
  );
  const released = readText(project(`test/fixtures/v${version}/weights/probabilities.txt`)).split(/(?<=\n)/);
  // Ends that are equally likely may be listed either way round.
  expect(lines.sort()).toEqual(released.sort());
});
