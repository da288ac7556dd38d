// A slip in a call must get a TartibError that says what was expected, never a raw TypeError or a silent default.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as core from '../../src/index.js';
import * as node from '../../src/node.js';
import * as testing from '../../src/testing.js';
import { project } from '../support/command.js';

const EXPORTS = { ...core, ...node, ...testing };

const TREE = '(S (VP (VBD wSl) (NP-SBJ (NN wfd))))';
const NEWS = project('corpora/news.conllu');
const MODEL = project('test/fixtures/v1/pos.json');
const sentences = core.parseSentences(TREE);
const [sentence] = sentences;
const alignments = core.parseAlignments('0-1 1-0\n');
const reorderer = new core.Reorderer({ grammar: 'ar-en-subject' });
const reordering = reorderer.reorder(sentence);
const { lattice } = reordering;
const grammar = core.shippedGrammar('ar-en-subject');
const nothing = () => {};

/** Marks an argument that may be left out. */
class Optional {
  constructor(readonly value) {}
}
/** An options object, with a right value for each option that is tried. */
class Options extends Optional {}
const options = (values) => new Options(values);

const READING = options({ needs: 'tree', strict: true, onWarning: nothing });
const FILE = options({ file: 'name' });

/** A right call of each export, and of each method and returned function. */
const CALLS: Record<string, unknown[]> = {
  parseSentences: [TREE, READING],
  parseAlignments: ['0-1', FILE],
  parsePlf: ["((('a',1,1),),)", FILE],
  parseGrammar: ['version: 1\nextends: ar-en-subject\n', options({ read: nothing })],
  extendGrammar: [grammar, { name: 'mine' }],
  shippedGrammar: ['ar-en-subject'],
  Reorderer: [options({ grammar, mode: 'opt', density: 2, maxJump: 9, scheme: 'penn', model: undefined })],
  'Reorderer.reorder': [sentence],
  'Reorderer.diagnose': [sentences],
  'Reordering.nbest': [2],
  'Reordering.matchesBehind': [[1, 0]],
  explain: [sentence, options({ grammar, mode: 'opt', rule: 'matrix-subject', scheme: 'penn' })],
  diffOrders: [reordering, reordering, options({ alignment: alignments[0] })],
  createFinder: [{ role: 'subject' }, options({ grammar, scheme: 'penn', onWarning: nothing })],
  'createFinder()': [sentence],
  toGraph: [lattice, new Optional(['a', 'b'])],
  createWriter: [options({ format: 'nbest', factors: ['form'], nbest: 2, normalize: true, escape: true })],
  'createWriter()': [reordering, new Optional(0)],
  joinClitics: ['w+ qAl'],
  restoreAlignment: [alignments[0], [1, 0], FILE],
  evaluate: [[reordering], alignments, options({ targets: sentences, misses: true })],
  learnPos: [sentences, alignments, options({ tags: 'fine', minCount: 1, loose: true, onProgress: nothing })],
  learnRipper: [sentences, alignments, options({ threshold: 0.5, sample: 9, onProgress: nothing })],
  learnDistortion: [sentences, alignments, options({ alpha: 0.5, unlinked: 'skip', onProgress: nothing })],
  learnWeights: [[{ sentences, alignments }], options({ grammar, scheme: 'penn', onProgress: nothing })],
  parseModel: [readFileSync(MODEL, 'utf8'), FILE],
  serializeModel: [core.parseModel(readFileSync(MODEL, 'utf8'))],
  loadGrammar: ['ar-en-subject', options({ onWarning: nothing })],
  loadModel: [MODEL],
  readSentences: [NEWS, READING],
  readText: [NEWS],
  parseExampleTree: [TREE, new Optional({ line: 1 })],
  testExamples: [grammar, nothing, options({ strict: true })],
  checkGrammar: [grammar, sentence],
  checkLattice: [lattice, options({ wordCount: 2, maxJump: 9 })],
  unfiredRules: [grammar, sentences],
  listPaths: [lattice],
  dependencyTrees: [options({ maxWords: 3, language: 'en', scheme: 'ud', projective: true })],
  constituencyTrees: [options({ maxWords: 3, language: 'en' })],
  grammars: [options({ maxRules: 2, language: 'en', edits: true })],
};

const FUNCTIONS = {
  ...EXPORTS,
  Reorderer: (given) => new core.Reorderer(given),
  'Reorderer.reorder': reorderer.reorder.bind(reorderer),
  'Reorderer.diagnose': reorderer.diagnose.bind(reorderer),
  'Reordering.nbest': reordering.nbest.bind(reordering),
  'Reordering.matchesBehind': reordering.matchesBehind.bind(reordering),
  'createFinder()': core.createFinder('role: subject', { grammar }),
  'createWriter()': core.createWriter({ format: 'nbest' }),
};

async function call(name, args) {
  const result = await FUNCTIONS[name](...args);
  if (result?.[Symbol.asyncIterator]) for await (const item of result) expect(item).toBeDefined();
}

/** A number and a string, less the one that is of the right type. */
const otherTypes = (right) => [42, 'some text'].filter((wrong) => typeof wrong !== typeof right);

function wrongValues(argument) {
  const right = argument instanceof Optional ? argument.value : argument;
  const wrong: unknown[] = [null, ...otherTypes(right)];
  if (!(argument instanceof Optional)) wrong.push(undefined);
  if (Array.isArray(right)) wrong.push({}, [null]);
  else if (!(argument instanceof Options)) wrong.push(true);
  if (argument instanceof Options) {
    // A switch is on for any true value, and a file's name is only printed.
    for (const key of Object.keys(right).filter((one) => one !== 'file' && typeof right[one] !== 'boolean')) {
      wrong.push(...otherTypes(right[key]).map((value) => ({ [key]: value })));
    }
  }
  return wrong;
}

afterEach(() => vi.restoreAllMocks());

it('has a right call for every export', () => {
  const functions = Object.keys(EXPORTS).filter((name) => typeof EXPORTS[name] === 'function');
  expect(functions.filter((name) => !(name in CALLS))).toEqual(['TartibError']);
});

describe.each(Object.entries(CALLS))('%s', (name, parameters) => {
  const right = parameters.map((argument) => (argument instanceof Optional ? argument.value : argument));

  it('takes the right arguments in silence, and refuses wrong ones with a TartibError', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(nothing);
    await call(name, right);
    expect(warn.mock.calls).toEqual([]);
    const faults: string[] = [];
    for (const [place, argument] of parameters.entries()) {
      for (const wrong of wrongValues(argument)) {
        const outcome = await call(name, right.with(place, wrong)).catch((error) => error);
        if (outcome instanceof core.TartibError) continue;
        faults.push(`argument ${place + 1} = ${inspect(wrong)}: ${outcome ?? 'accepted'}`);
      }
    }
    expect(faults).toEqual([]);
  });

  const place = parameters.findIndex((argument) => argument instanceof Options);
  if (place < 0) return;
  it('warns of a misspelt option, and names the nearest', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(nothing);
    const [[key, value]] = Object.entries(right[place]);
    await call(name, right.with(place, { [`${key}s`]: value }));
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`did you mean "${key}"`)]]);
  });
});

it('loads a grammar and a model from a file URL', async () => {
  expect((await node.loadModel(pathToFileURL(MODEL))).kind).toBe('pos');
  expect((await node.loadGrammar(pathToFileURL(project('grammars/ar-en-subject.yaml')))).name).toBe(
    grammar.name,
  );
});
