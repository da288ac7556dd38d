// The yardstick: what any Node program pays to read a CoNLL file and print its words, a sentence a line.
import { createReadStream } from 'node:fs';
import { argv, stdout } from 'node:process';
import { createInterface } from 'node:readline';

const FLUSH_AT = 1 << 18;

let output = '';
let separator = '';
for await (const row of createInterface({ input: createReadStream(argv[2]) })) {
  if (row.startsWith('#')) continue;
  output += row === '' ? '\n' : separator + row.split('\t')[1];
  separator = row === '' ? '' : ' ';
  if (output.length < FLUSH_AT) continue;
  stdout.write(output);
  output = '';
}
stdout.write(output);
