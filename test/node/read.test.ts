import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSentences, readText } from '../../src/node.js';
import { corpus, encode, read, rows } from '../read/support.js';
import { scratch } from '../support/command.js';
import { itSlowly } from '../support/shared.js';

const TEXT = corpus('news.conllu');
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

const ENCODINGS = Object.entries({
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-8 with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => utf16be(`\ufeff${text}`),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a mark': utf16be,
  'Windows-1256': (text) => encode(text, 'windows-1256'),
  gzip: (text) => gzipSync(text),
  'gzip files after cat': (text) => Buffer.concat([gzipSync(text.slice(0, 99)), gzipSync(text.slice(99))]),
  'gzipped UTF-16': (text) => gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
});

async function collect(source, options = {}) {
  const sentences = [];
  for await (const sentence of readSentences(source, { file: 'in', ...options })) sentences.push(sentence);
  return sentences;
}

function* inPieces(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length;)
    yield bytes.subarray(at, (at += sizes[turn++ % sizes.length]));
}

describe.each(ENCODINGS)('%s', (_, toBytes) => {
  it('is decoded whole', () => {
    expect(readText(scratch({ file: toBytes(TEXT) })('file'))).toBe(TEXT);
    expect(readText(scratch({ file: toBytes('كتب الولد\n') })('file'))).toBe('كتب الولد\n');
  });

  it('is streamed from a file of many chunks', async () => {
    const long = `${TEXT}\n`.repeat(20);
    expect(await collect(scratch({ file: toBytes(long) })('file'))).toEqual(read(long).sentences);
  });

  itSlowly('reads the same wherever a stream is cut', () => {
    const texts = [
      TEXT,
      `Title\n${TEXT.replaceAll('\n\n', '\n').replaceAll('# sent_id', '# newpar\n# sent_id')}`,
      corpus('news.ptb').replaceAll(' (', '\n('),
    ];
    const cuts = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
    const property = fc.asyncProperty(fc.constantFrom(...texts), cuts, async (text, sizes) => {
      expect(await collect(Readable.from(inPieces(toBytes(text), sizes)))).toEqual(read(text).sentences);
    });
    return fc.assert(property, { seed: 1, numRuns: 12, examples: [[TEXT, [1]]] });
  });
});

describe('bytes that cannot be read', () => {
  const utf8 = Buffer.from(TEXT);
  const legacy = encode(TEXT, 'windows-1256');
  const zipped = gzipSync(TEXT);

  it.each([
    [zipped.subarray(0, -20), 'file: cannot read: the gzip data is cut off'],
    [Buffer.concat([zipped.subarray(0, -8), Buffer.alloc(8)]), 'file: cannot read: the gzip data is damaged'],
    [Buffer.from(`${rows('1 كتب 0')}2\tالولد`).subarray(0, -1), 'file:2: this line is not valid UTF-8'],
    [Buffer.concat([utf8, legacy]), `file:${TEXT.split('\n').length + 1}: this line is not valid UTF-8`],
    [Buffer.concat([legacy, utf8]), `file:${TEXT.split('\n').length + 1}: this line is UTF-8, but`],
    [encode(TEXT, 'iso-8859-6'), 'neither UTF-8 nor Arabic in Windows-1256'],
    [
      Buffer.from(rows('1 a 0', '2 Señor 1'), 'latin1'),
      'file:2: this is neither UTF-8 nor Arabic in Windows-1256',
    ],
    [Buffer.from(`\ufeff${TEXT}`, 'utf16le').subarray(0, -1), 'starts as UTF-16, but is damaged or cut off'],
    [Buffer.from('PK\x03\x04\x14\0'), 'looks like a zip archive'],
    [Buffer.from('BZh91AY&SY'), 'pipe it in through bzcat'],
    [Buffer.from('\x7fELF\x02\x01\0\0'), 'file:1: this is binary data'],
  ])('get the same message whole or streamed: %#', async (bytes, message) => {
    const path = scratch({ file: bytes })('file');
    expect(() => readText(path)).toThrow(message);
    await expect(collect(path, { file: path })).rejects.toThrow(message);
  });

  it('do not include accents that both code pages share', () => {
    expect(readText(scratch({ file: Buffer.from('café\n', 'latin1') })('file'))).toBe('café\n');
  });

  it('include a missing file and a folder', async () => {
    const path = scratch();
    expect(() => readText(path('none'))).toThrow('none: cannot read: no such file');
    await expect(collect(path())).rejects.toThrow('cannot read: this is a folder');
  });

  it('include a line that never ends', async () => {
    async function* endless() {
      yield rows('1 a 0');
      for (;;) yield 'x'.repeat(1 << 20);
    }
    await expect(collect(endless())).rejects.toThrow('in:2: this line is longer than the limit');
  });
});

describe('a stream', () => {
  it.each([
    [`${rows('1 a 0')}\n`, 'tree'],
    ['(S (NN a))\n', 'tree'],
    ['a_NN\n', 'tags'],
    ['a\n', 'words'],
  ])('gives %j before any more arrives', async (text, needs) => {
    const stream = new PassThrough();
    const sentences = readSentences(stream, { needs });
    for (let turn = 0; turn < 2; turn++) {
      stream.write(text);
      expect((await sentences.next()).value.words[0].form).toBe('a');
    }
    stream.end();
    expect((await sentences.next()).done).toBe(true);
  });

  it('gives the sentences before a fault', async () => {
    const sentences = readSentences(Readable.from(['(S (NN a))\n(S (NN b))\n)\n']));
    expect([(await sentences.next()).done, (await sentences.next()).done]).toEqual([false, false]);
    await expect(sentences.next()).rejects.toThrow('<stream>:3: this line has a closing bracket too many');
  });
});
