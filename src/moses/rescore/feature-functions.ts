import { distortionCosts } from '../../models/distortion/costs.js';
import type { DistortionModel } from '../../models/distortion/model.js';
import { translationPath } from '../../models/distortion/path.js';
import type { Reorderer } from '../../reorder/reorderer.js';
import { targetPositions, type Alignment } from '../../tree/alignment.js';
import type { Annotation, Sentence } from '../../tree/sentence.js';
import { targetOrderScore } from './target-order.js';

/** A log probability under the name that Moses's tuning will know it by. */
type Feature = readonly [name: string, value: number];

/** Scores translations by their links alone. The work on a sentence is done once for all its translations. */
export interface FeatureFunction {
  readonly needs: Annotation;
  prepare(sentence: Sentence): (alignment: Alignment) => Feature[];
}

/** Equation 6 of Al-Onaizan and Papineni, summed over a translation's phrases. */
export function distortionFeatures(model: DistortionModel): FeatureFunction {
  const costsFor = distortionCosts(model);
  return {
    needs: 'words',
    prepare(sentence) {
      const costOf = costsFor(sentence);
      return (alignment) => {
        const path = translationPath(alignment, sentence.words.length, model.unlinked);
        const steps = path.slice(1).map((word, index) => costOf(path[index], word));
        return [
          ['OutboundDistortion', steps.reduce((sum, step) => sum + step.outbound, 0)],
          ['InboundDistortion', steps.reduce((sum, step) => sum + step.inbound, 0)],
          ['PairDistortion', steps.reduce((sum, step) => sum + step.pair, 0)],
        ];
      };
    },
  };
}

export function targetOrderFeature(reorderer: Reorderer): FeatureFunction {
  return {
    needs: reorderer.needs,
    prepare(sentence) {
      const { matches } = reorderer.reorder(sentence);
      return (alignment) => [
        ['TargetOrder', targetOrderScore(matches, targetPositions(alignment, sentence.words.length))],
      ];
    },
  };
}
