import type { Fields } from '../fields.js';
import { header, HEADER_FIELDS, type Header } from '../header.js';
import { TAGSETS, type Tagset } from '../settings.js';

/** The left context, the left and right sequences that change places, and the right context. */
export const SLOTS = ['LC', 'LS', 'RS', 'RC'] as const;
export type Slot = (typeof SLOTS)[number];

export const NEGATION = '! ';
const CONDITION = /^(! )?((WORD|POS|PS):( \S+)+|SUBORD: (MAIN|SUB))$/;

/** A row of Table 6 in Elming and Habash. Conditions read `POS: JJ NN`, or `! POS: JJ` when negative. */
export interface RipperRule extends Partial<Record<Slot, readonly string[]>> {
  readonly probability: number;
}

export interface RipperModel extends Header<'ripper'> {
  readonly tagset: Tagset;
  /** The kind of tree that the `PS` conditions speak of. */
  readonly trees: 'dependency' | 'constituency';
  /** The first rule that covers a swap gives its probability. */
  readonly rules: readonly RipperRule[];
}

export function readRipperModel(fields: Fields): RipperModel {
  fields.only(...HEADER_FIELDS, 'tagset', 'trees', 'rules');
  return {
    ...header('ripper'),
    tagset: fields.oneOf('tagset', TAGSETS),
    trees: fields.oneOf('trees', ['dependency', 'constituency']),
    rules: fields.list('rules', readRule),
  };
}

function readRule(fields: Fields): RipperRule {
  fields.only(...SLOTS, 'probability');
  const expected = 'a list of conditions on WORD, POS, PS or SUBORD, such as ["POS: JJ", "! WORD: new"]';
  const slots = SLOTS.filter((slot) => fields.has(slot));
  if (slots.length === 0) fields.fail('LS', `${expected}, since a rule needs some condition`);
  const conditions = slots.map((slot) => [slot, fields.check(slot, expected, isConditionList)]);
  return { ...Object.fromEntries(conditions), probability: fields.probability('probability') };
}

const isConditionList = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((item) => typeof item === 'string' && CONDITION.test(item));
