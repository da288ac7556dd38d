import { isRecord } from '../common/arguments.js';
import { TartibError, type Origin } from '../common/error.js';

/** For each clue, such as `subject.length`, what each of its values adds to the log odds. */
export type ClueWeights = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** What `tartib learn weights` fits: how a grammar's probabilities shift with their context. */
export interface Weights {
  readonly format: 'tartib-model';
  readonly version: 1 | 2;
  readonly kind: 'weights';
  /** The name of the grammar that they were fitted for. */
  readonly grammar: string;
  /** Those of the grammar's word lists that clues may name. Version 1 has none. */
  readonly lists?: readonly string[];
  /** Ranks the ends of a fuzzy part. Stored files fix the key. */
  readonly edges: ClueWeights;
  readonly rules: Readonly<Record<string, ClueWeights>>;
}

export function checkWeights(data: unknown, origin: Origin): Weights {
  const fault = (reason: string): TartibError => new TartibError(reason, origin);
  const checkTable = (table: unknown, depth: number, path: string): void => {
    if (depth === 0) {
      if (!Number.isFinite(table)) throw fault(`the weight ${path} is not a number`);
    } else if (!isRecord(table)) {
      throw fault(`${path} must be a table of weights`);
    } else {
      for (const [key, value] of Object.entries(table)) checkTable(value, depth - 1, `${path} > ${key}`);
    }
  };

  if (!isRecord(data) || data.format !== 'tartib-model' || data.kind !== 'weights') {
    throw fault('these are no weights; make some with "tartib learn weights"');
  }
  if (data.version !== 1 && data.version !== 2) {
    throw fault(
      `these weights have format version ${String(data.version)}, and this tartib reads versions 1 and 2`,
    );
  }
  if (typeof data.grammar !== 'string')
    throw fault('"grammar" must name the grammar that the weights are for');
  const { lists = [] } = data;
  if (!Array.isArray(lists) || lists.some((name) => typeof name !== 'string'))
    throw fault('"lists" must name word lists of the grammar');
  checkTable(data.edges, 2, 'edges');
  checkTable(data.rules, 3, 'rules');
  return data as unknown as Weights;
}
