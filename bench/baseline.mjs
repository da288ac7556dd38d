// The yardstick: what any Node program pays to read a CoNLL file and print its words, a sentence a line.
import { createReadStream } from 'node:fs';
import { argv, stdout } from 'node:process';
import { createInterface } from 'node:readline';

const LINES_A_WRITE = 500;

// Arrays, since adding to a string takes a quarter longer, which would flatter every ratio.
const [forms, output] = [[], []];
for await (const row of createInterface({ input: createReadStream(argv[2]) })) {
  if (row.startsWith('#')) continue;
  if (row !== '') forms.push(row.split('\t')[1]);
  else output.push(`${forms.splice(0).join(' ')}\n`);
  if (output.length === LINES_A_WRITE) stdout.write(output.splice(0).join(''));
}
stdout.write(output.join(''));
