import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asText, readLines, type Steps } from './steps.js';
import { BenchmarkError, sh, shell, type Tools } from './tools.js';

const CUBE_PRUNING = ['-search-algorithm', 1, '-cube-pruning-pop-limit', 200, '-stack', 200];

export interface Decoded {
  readonly file: string;
  readonly translations: readonly string[];
  /** CPU time, with the loading of the filtered tables. */
  readonly seconds: number;
}

/** Moses stops at a lattice that it cannot read, and still exits with 0. */
export function requireEveryLine(input: readonly string[], output: readonly string[], folder: string): void {
  if (output.length === input.length) return;
  throw new BenchmarkError(
    `Moses translated ${output.length} lines of ${input.length}; see ${join(folder, 'log')}`,
  );
}

export function decode(
  steps: Steps,
  { moses }: Tools,
  configuration: string,
  input: readonly string[],
): Decoded {
  const [ini, source] = [steps.store(configuration), steps.store(asText(input))];
  const folder = steps.run('decode', [ini, source, moses, CUBE_PRUNING], (folder) => {
    const seconds = shell(folder, sh`${moses}/bin/moses -f ${ini} ${CUBE_PRUNING} -v 0 <${source} >output`);
    requireEveryLine(input, readLines(join(folder, 'output')), folder);
    writeFileSync(join(folder, 'seconds'), String(seconds));
  });
  const file = join(folder, 'output');
  return {
    file,
    translations: readLines(file),
    seconds: Number(readFileSync(join(folder, 'seconds'), 'utf8')),
  };
}
