import { statSync } from 'node:fs';
import type { TartibError } from '../../common/error.js';
import { readBlocks } from '../../node/sentences.js';
import { fileError } from '../../node/system-error.js';
import { byteStream } from '../../node/text.js';
import { parseBlock } from '../../read/blocks.js';
import type { Block } from '../../read/splitter.js';
import type { Reorderer } from '../../reorder/reorderer.js';
import type { Io } from '../command.js';
import { isStdin, nameOf, sourceOf } from '../inputs.js';
import { SAMPLE_SIZE } from '../diagnose.js';
import type { Batch } from './job.js';

/** The input files of one run, as batches. */
export class Corpus {
  bytesRead = 0;
  /** Unknown if some input is a pipe. */
  readonly bytes?: number;

  /** Throws at once for a missing file, rather than after the work on those before it. */
  constructor(
    readonly io: Io,
    readonly inputs: readonly string[],
  ) {
    const total = inputs.reduce((sum, input) => sum + sizeOf(input), 0);
    if (total > 0) this.bytes = total;
  }

  /** Between the batches come the reorderer's warnings about each file, once it has seen enough of it. */
  async *read(reorderer: Reorderer): AsyncGenerator<Batch | TartibError> {
    let first = 0;
    for (const input of this.inputs) {
      const options = { file: nameOf(input), needs: reorderer.needs };
      const warnings: TartibError[] = [];
      const onWarning = (warning: TartibError): void => void warnings.push(warning);
      const sample: Block[] = [];
      const diagnose = (): TartibError[] =>
        reorderer.diagnose(sample.map((block) => parseBlock(block, options)));
      for await (const blocks of readBlocks(this.#counted(input), { ...options, onWarning })) {
        yield* warnings.splice(0);
        yield { file: options.file, blocks, first };
        first += blocks.length;
        if (sample.length === SAMPLE_SIZE) continue;
        if (sample.push(...blocks.slice(0, SAMPLE_SIZE - sample.length)) === SAMPLE_SIZE) yield* diagnose();
      }
      if (sample.length > 0 && sample.length < SAMPLE_SIZE) yield* diagnose();
    }
  }

  async *#counted(input: string): AsyncGenerator<Uint8Array | string> {
    for await (const chunk of byteStream(sourceOf(this.io, input))) {
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }
}

function sizeOf(input: string): number {
  if (isStdin(input)) return NaN;
  try {
    const stats = statSync(input);
    return stats.isFile() ? stats.size : NaN;
  } catch (error) {
    throw fileError(error, 'read', input);
  }
}
