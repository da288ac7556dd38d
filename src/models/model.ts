import type { Weights } from '../grammar/weights.js';
import type { Proposer } from '../moves/proposer.js';
import type { DistortionModel } from './distortion/model.js';
import { distortionProposer } from './distortion/propose.js';
import type { PosModel } from './pos/model.js';
import { posProposer } from './pos/propose.js';
import type { RipperModel } from './ripper/model.js';
import { ripperProposer } from './ripper/propose.js';

/** A model that takes the place of a grammar. */
export type LearnedModel = PosModel | RipperModel | DistortionModel;

/** What `tartib learn` writes. */
export type Model = Weights | LearnedModel;

export function proposerFor(model: LearnedModel): Proposer {
  switch (model.kind) {
    case 'pos':
      return posProposer(model);
    case 'ripper':
      return ripperProposer(model);
    case 'distortion':
      return distortionProposer(model);
  }
}
