import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parseAlignments, parsePlf, parseSentences, TartibError } from '../../src/index.js';
import { readSentences, readText } from '../../src/node.js';
import { scratch } from '../support/command.js';

const TREE = '(S (NN a))\n';
const first = async (...args) => (await readSentences(...args).next()).value;

describe('a slip in a call to a reader', () => {
  it.each([
    [() => parseSentences(Buffer.from(TREE)), "parseSentences: text must be a file's contents as a string"],
    [() => parseSentences('news.conllu'), "a file's name, and not its contents"],
    [() => parseSentences(TREE, 'news.ptb'), 'parseSentences: options must be an object'],
    [() => parseSentences(TREE, { needs: 'trees' }), 'needs must be one of tree, tags, words'],
    [() => parseSentences(TREE, { strict: 'no' }), 'strict must be true or false'],
    [() => parseSentences(TREE, { onWarning: true }), 'onWarning must be a function'],
    [() => parseAlignments(['0-0']), 'parseAlignments: text must be'],
    [() => parseAlignments('0-0', null), 'parseAlignments: options must be an object'],
    [() => parsePlf(undefined), 'parsePlf: line must be'],
    [() => readText(3), 'readText: path must be a path or a file URL'],
    [() => readText(new URL('data:,a')), 'readText: path must be a path or a file URL'],
    [() => first(undefined), 'readSentences: source must be a path, a file URL or a stream'],
    [() => first(Buffer.from(TREE)), 'readSentences: source must be'],
    [() => first(Readable.from([{}])), 'each chunk of a stream must be bytes or a string'],
  ])('says what was expected: %#', async (call, message) => {
    const error = await (async () => call())().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TartibError);
    expect(error.message).toContain(message);
  });

  it('draws a warning that names the nearest option', () => {
    const warnings = [];
    const sentences = parseSentences(TREE, {
      strikt: true,
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(sentences).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining('did you mean "strict"?')]);
  });
});

it('a file URL serves as a path', async () => {
  const path = scratch({ 'my trees': TREE })('my trees');
  expect(readText(pathToFileURL(path))).toBe(TREE);
  expect((await first(pathToFileURL(path))).origin).toEqual({ file: path, line: 1 });
});
