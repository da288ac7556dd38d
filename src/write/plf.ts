import type { Edge } from '../lattice/lattice.js';
import { ByteWriter } from './bytes.js';
import type { Encoder, Writer, WriterOptions } from './options.js';
import { shortProbabilities } from './probabilities.js';
import { BLANK, tokenizer } from './tokens.js';

/** Short probabilities from 0.001 up have no more decimals than this. */
const DECIMALS = 8;

/** Moses's lattice format, one lattice a line. */
export function plfEncoder(options: WriterOptions): Encoder {
  const tokensOf = tokenizer(options, (token) => token.replace(/['\\]/g, '\\$&'));
  // Moses stops at an empty lattice without a word of warning.
  const placeholder = `((('${(options.factors ?? ['form']).map(() => BLANK).join('|')}',1,1),),)\n`;

  return (output, reordering) => {
    const { edges } = reordering.lattice;
    if (edges.length === 0) return output.text(placeholder);
    const tokens = tokensOf(reordering);
    const probabilities = shortProbabilities(reordering);
    output.text("((('");
    for (let index = 0; index < edges.length; index++) {
      const { from, to, word } = edges[index];
      const next: Edge | undefined = index + 1 < edges.length ? edges[index + 1] : undefined;
      output.text(tokens[word]);
      // Most edges are the only way on to the next node, and need no number formatted.
      if (probabilities[index] === 1 && to === from + 1 && next?.from === to) {
        output.text("',1,1),),(('");
        continue;
      }
      writeProbability(output, probabilities[index]);
      output.digits(to - from);
      output.text(!next ? '),),)\n' : next.from === from ? "),('" : "),),(('");
    }
  };
}

/** As `String` would spell it, in a fraction of the time. */
function writeProbability(output: ByteWriter, probability: number): void {
  if (probability === 1) return output.text("',1,");
  if (probability < 0.001) return output.text(`',${probability},`);
  let digits = Math.round(probability * 10 ** DECIMALS) | 0;
  let width = DECIMALS;
  for (; digits % 10 === 0; width--) digits = (digits / 10) | 0;
  output.text("',0.");
  output.digits(digits, width);
  output.text(',');
}

export function plfWriter(options: WriterOptions): Writer {
  const encode = plfEncoder(options);
  return (reordering, sentenceIndex) => {
    const output = new ByteWriter();
    encode(output, reordering, sentenceIndex);
    return output.toString();
  };
}
