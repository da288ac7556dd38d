import { TartibError, type Origin, type WarningHandler } from '../../common/error.js';
import type { Sentence } from '../../tree/sentence.js';
import { parseHypothesis, withFeatures, type Hypothesis } from './nbest.js';
import type { FeatureFunction } from './feature-functions.js';

const COUNTS_NODES = 'the links of a list decoded from lattices count nodes, not words';

/** Adds features to the lines of one n-best list. */
export class Rescorer {
  #prepared?: { id: number; scores: ReturnType<FeatureFunction['prepare']>[] };
  #hasWarned = false;

  constructor(
    readonly functions: readonly FeatureFunction[],
    readonly sentences: readonly Sentence[],
    readonly onWarning?: WarningHandler,
  ) {}

  rescore(line: string, origin: Origin = {}): string {
    if (line.trim() === '') return line;
    const hypothesis = parseHypothesis(line, origin);
    const { id, alignment } = hypothesis;
    this.#checkFit(hypothesis, origin);
    if (this.#prepared?.id !== id) {
      this.#prepared = { id, scores: this.functions.map((one) => one.prepare(this.sentences[id])) };
    }
    return withFeatures(
      hypothesis,
      this.#prepared.scores.flatMap((score) => score(alignment)),
    );
  }

  #checkFit({ id, alignment, wordCount, featureNames }: Hypothesis, origin: Origin): void {
    const { length } = this.sentences;
    if (id >= length) {
      const reason = `this translates sentence ${id}, counting from 0, but the source has only ${length}`;
      throw new TartibError(reason, origin);
    }
    const fromLattice = featureNames.some((name) => name.startsWith('InputFeature'));
    const sourceCount = this.sentences[id].words.length;
    for (const [source, target] of alignment) {
      const misfit = `the link ${source}-${target} does not fit`;
      if (source >= sourceCount) {
        const remedy = fromLattice
          ? 'decode the text instead'
          : 'or else --source is not the text that was decoded';
        const reason = `${misfit} source sentence ${id}, which has ${sourceCount} words; ${COUNTS_NODES}; ${remedy}`;
        throw new TartibError(reason, origin);
      }
      if (target >= wordCount) throw new TartibError(`${misfit} a translation of ${wordCount} words`, origin);
    }
    if (fromLattice && !this.#hasWarned) {
      this.#hasWarned = true;
      const reason = `this list has an InputFeature, and ${COUNTS_NODES}; the scores are right only for lattices that hold the source order alone`;
      this.onWarning?.(new TartibError(reason, origin));
    }
  }
}
