import type { Fields } from '../fields.js';
import { header, HEADER_FIELDS, type Header } from '../header.js';
import { TAGSETS, type Tagset } from '../settings.js';

/** Where a rule applies and what it does: a row of Table 1 in Hadj Ameur et al. */
export interface PosPattern {
  /** The condition, separated by spaces. */
  readonly tags: string;
  /** The condition's positions in their new order. */
  readonly order: readonly number[];
  /** The tag before the condition, or `<s>`. Without it, anything may stand there. */
  readonly left?: string;
  /** The tag after the condition, or `</s>`. */
  readonly right?: string;
}

export interface PosRule extends PosPattern {
  /** How often the rule was applied in training. */
  readonly usage: number;
  /** How often that removed crossings. */
  readonly positive: number;
  /** How often it added crossings. */
  readonly negative: number;
}

export interface PosModel extends Header<'pos'> {
  readonly tagset: Tagset;
  /** Of two rules that are equally long and equally specific, the earlier is applied first. */
  readonly rules: readonly PosRule[];
}

export function readPosModel(fields: Fields): PosModel {
  fields.only(...HEADER_FIELDS, 'tagset', 'rules');
  return { ...header('pos'), tagset: fields.oneOf('tagset', TAGSETS), rules: fields.list('rules', readRule) };
}

function readRule(fields: Fields): PosRule {
  fields.only('tags', 'order', 'left', 'right', 'usage', 'positive', 'negative');
  const tags = fields.text('tags');
  if (!/^\S+( \S+)+$/.test(tags)) fields.fail('tags', 'two or more tags with one space between them');
  const { length } = tags.split(' ');
  const order = fields.check<number[]>('order', `the numbers 0 to ${length - 1} in a new order`, (value) =>
    isNewOrder(value, length),
  );
  const usage = fields.count('usage');
  const positive = fields.count('positive', 0, usage);
  return {
    tags,
    order,
    ...(fields.has('left') && { left: fields.text('left') }),
    ...(fields.has('right') && { right: fields.text('right') }),
    usage,
    positive,
    negative: fields.count('negative', 0, usage - positive),
  };
}

function isNewOrder(order: unknown, length: number): boolean {
  return (
    Array.isArray(order) &&
    order.length === length &&
    order.every((_, position) => order.includes(position)) &&
    order.some((position, index) => position !== index)
  );
}
