import { TartibError, type WarningHandler } from '../../common/error.js';
import { parseBlock } from '../../read/blocks.js';
import type { Block } from '../../read/splitter.js';
import type { Reorderer } from '../../reorder/reorderer.js';
import { ByteWriter } from '../../write/bytes.js';
import type { Encoder } from '../../write/options.js';
import { createEncoder, type Format, type WriterOptions } from '../../write/writer.js';
import type { ReordererFlags } from '../flags.js';
import { Loader } from '../loader.js';
import { fromFlags, UsageError } from '../usage.js';
import { count, emptyTally, type Tally } from './tally.js';

export interface JobFlags extends ReordererFlags, WriterOptions {
  readonly strict?: boolean;
}

/** All that a thread needs to do the same job as another. */
export interface JobPlan {
  readonly flags: JobFlags;
  /** The grammar and model files by path. */
  readonly files: Map<string, string>;
}

/** Successive sentences of one file. */
export interface Batch {
  readonly file: string;
  readonly blocks: readonly Block[];
  /** How many sentences precede these in the whole run. */
  readonly first: number;
}

/** A `TartibError` in a form that can pass between threads. */
type Fault = Pick<TartibError, 'reason' | 'file' | 'line'>;

export interface Outcome {
  readonly output: Uint8Array;
  readonly tally: Tally;
  readonly warnings: readonly Fault[];
  /** Why the batch stopped early. The output holds the sentences before. */
  readonly fault?: Fault;
}

/** Room for a batch's lattices, as a rule. */
const BATCH_BYTES = 32 * 1024;
const LATTICE_FORMATS: readonly Format[] = ['plf', 'nbest', 'json', 'fst', 'dot'];
const INDEX_FORMATS: readonly Format[] = ['order', 'conllu'];

const toFault = ({ reason, file, line }: TartibError): Fault => ({ reason, file, line });
export const toError = (fault: Fault): TartibError => new TartibError(fault.reason, fault);

/** Turns batches into output: parsing, reordering and writing, on whichever thread. */
export class Job {
  private constructor(
    readonly plan: JobPlan,
    readonly reorderer: Reorderer,
    readonly encode: Encoder,
  ) {}

  static async create(plan: JobPlan, onWarning?: WarningHandler): Promise<Job> {
    const { flags, files } = plan;
    const encode = fromFlags(() => createEncoder(flags));
    const reorderer = await new Loader(files, onWarning).reorderer(flags);
    if (reorderer.edits) refuseIndices(flags);
    return new Job(plan, reorderer, encode);
  }

  run({ file, blocks, first }: Batch): Outcome {
    const { reorderer, encode } = this;
    const { format = 'plf', strict } = this.plan.flags;
    const hasLattices = LATTICE_FORMATS.includes(format);
    const warnings: Fault[] = [];
    const onWarning = (warning: TartibError): void => void warnings.push(toFault(warning));
    const options = { file, needs: reorderer.needs, strict, onWarning };
    const tally = emptyTally();
    const output = new ByteWriter(BATCH_BYTES);
    let fault;
    try {
      for (const block of blocks) {
        const reordering = reorderer.reorder(parseBlock(block, options));
        encode(output, reordering, first + tally.sentences);
        count(tally, reordering, hasLattices);
      }
    } catch (error) {
      if (!(error instanceof TartibError)) throw error;
      fault = toFault(error);
    }
    return { output: output.bytes, tally, warnings, fault };
  }
}

function refuseIndices({ format = 'plf', factors }: JobFlags): void {
  const asked = INDEX_FORMATS.includes(format)
    ? `--format ${format}`
    : factors?.includes('index') && '--factors index';
  if (!asked) return;
  throw new UsageError(
    `this grammar inserts or deletes words, so ${asked} has no source index for each word; use --format text or plf without it, or switch those rules off`,
  );
}
