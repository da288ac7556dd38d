import type { Span } from '../tree/sentence.js';

/** One place where one rule applies. A fuzzy part gives one match for each of its ends. */
export interface Match {
  readonly rule: string;
  /** The spans that the rule puts side by side, in their new order. */
  readonly parts: readonly NamedSpan[];
  /** How likely the rule is to apply here, and with these spans, if no other rule is in its way. */
  readonly probability: number;
}

export interface NamedSpan extends Span {
  readonly name: string;
  /** Set on the part whose end is one of several candidates. */
  readonly fuzzy?: boolean;
}
