import { describe, expect, it } from 'vitest';
import { corpus, mapRows, read, rows, withoutOrigins } from './support.js';

const HEADER = ['ID', 'FORM', 'LEMMA', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS', 'MISC'];
const CLEAN = `${corpus('news.conllu').trimEnd()}\n\n# text = "#, _;\n${rows('1 " 0', '2 # 1', '3 , 1', '4 _ 1', '5 ; 1')}\n`;

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const quotedIfNeeded = (cell) => (/[",;]/.test(cell) ? quoted(cell) : cell);

/** A spreadsheet fills every line, blank or not, up to the full width. */
const spreadsheet = (separator, quote) =>
  CLEAN.replace(/^.*\n/gm, (line) => {
    const cells = line.trimEnd().split('\t');
    return `${HEADER.map((_, column) => quote(cells[column] ?? '')).join(separator)}\r\n`;
  });

const plus = (order) =>
  `# global.columns = ${order.map((column) => HEADER[column] ?? 'PARSEME:MWE').join(' ')}\n` +
  mapRows(CLEAN, (cells) => order.map((column) => cells[column] ?? '*').join('\t'));

describe('an untidy file reads like the clean one', () => {
  const expected = withoutOrigins(read(CLEAN).sentences);

  it.each(
    Object.entries({
      'byte-order marks, also after cat': CLEAN.replaceAll('# sent_id', '\ufeff# sent_id'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'CRLF converted twice': CLEAN.replaceAll('\n', '\r\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'no final newline': CLEAN.trimEnd(),
      'extra blank lines': `\n\n${CLEAN.replaceAll('\n\n', '\n\n\n\n')}`,
      'a blank line after every line': CLEAN.replaceAll('\n', '\n\n'),
      'a blank line below the comments': CLEAN.replace(/^# text.*\n/gm, '$&\n'),
      'white space between sentences': CLEAN.replaceAll('\n\n', '\n \t\u00a0\n'),
      'no blank lines': CLEAN.replaceAll('\n\n', '\n'),
      'spaces for tabs': CLEAN.replaceAll('\t', ' '),
      'columns lined up with spaces': mapRows(CLEAN, (cells) =>
        cells.map((cell) => `${cell.padStart(6)}  `).join(''),
      ),
      'spaces and tabs mixed': mapRows(
        CLEAN,
        (cells) => `${cells.slice(0, 4).join('\t')} ${cells.slice(4).join('\t')}`,
      ),
      'padded cells': mapRows(CLEAN, (cells) => cells.join(' \t ')),
      indentation: CLEAN.replace(/^/gm, '  '),
      'trailing tabs': CLEAN.replaceAll('\n', '\t\t\n'),
      'a column of notes': mapRows(CLEAN, (cells) => [...cells, 'checked'].join('\t')),
      'direction marks round ids, tags and labels': mapRows(CLEAN, (cells) =>
        cells
          .map((cell, column) => ([0, 3, 6, 7].includes(column) ? `\u200e${cell}\u200f` : cell))
          .join('\t'),
      ),
      'heads as a data frame writes them': mapRows(CLEAN, (cells) =>
        cells.with(6, cells[6].replace(/\d$/, '$&.0')).join('\t'),
      ),
      'a title': `Parsed on Monday\n(second run)\n\n${CLEAN}`,
      'a header row': `${HEADER.join('\t')}\n${CLEAN}`,
      'a header row above each sentence': CLEAN.replaceAll(
        '# text',
        `${HEADER.join('\t').toLowerCase()}\n# text`,
      ),
      'a header row with an index column': `\t${HEADER.join('\t')}\n${mapRows(CLEAN, (cells) => `7\t${cells.join('\t')}`)}`,
      'a Markdown fence': `\`\`\`conllu\n${CLEAN}\`\`\`\n`,
      'a spreadsheet': spreadsheet('\t', quotedIfNeeded),
      'a spreadsheet that quotes every cell': spreadsheet('\t', quoted),
      CSV: spreadsheet(',', quotedIfNeeded),
      'CSV with semicolons and a header': `sep=;\n${HEADER.join(';')}\n${spreadsheet(';', quoted)}`,
      'CoNLL-U Plus': plus([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
      'CoNLL-U Plus in another order': plus([1, 10, 7, 6, 0, 2, 3, 4, 5, 8, 9]),
    }),
  )('%s', (_, text) => {
    const { sentences, warnings } = read(text);
    expect(warnings).toEqual([]);
    expect(withoutOrigins(sentences)).toEqual(expected);
  });

  const syntax = ({ sentences }) =>
    sentences.map(({ words }) => words.map(({ form, pos, head, label }) => [form, pos, head, label]));

  it.each([
    ['5', [0, 1, 3, 6, 7]],
    ['6', [0, 1, 2, 3, 6, 7]],
    ['7', [0, 1, 2, 3, 4, 6, 7]],
    ['8', [0, 1, 2, 3, 4, 5, 6, 7]],
  ])('%s columns', (_, columns) => {
    for (const separator of ['\t', ' ']) {
      const text = mapRows(CLEAN, (cells) => columns.map((column) => cells[column]).join(separator));
      expect(syntax(read(text.replaceAll('\n\n', '\n\t\t\t\t\n')))).toEqual(syntax(read(CLEAN)));
    }
  });

  it('CoNLL-U Plus without ids', () => {
    const text = '# global.columns = FORM UPOS HEAD DEPREL\na\tX\t2\tdep\n#\tSYM\t0\troot\n\nc\tX\t0\troot\n';
    expect(read(text)).toMatchObject({ forms: ['a #', 'c'], warnings: [] });
  });

  it('files of different layouts after cat', () => {
    const text = `# global.columns = ID FORM HEAD DEPREL\n1\ta\t0\troot\n\n${rows('1 b 0')}\n1\tc\tNOM\t0\t---\n`;
    expect(read(text)).toMatchObject({ forms: ['a', 'b', 'c'], warnings: [] });
  });

  it('counts the lines of a title', () => {
    expect(read(`Title\n\n${rows('1 a 1')}`).warnings[0]).toMatch(/^in:3: /);
  });
});
