import { respell } from '../arabic/script.js';
import { diffOrders } from '../author/diff/diff.js';
import { TartibError } from '../common/error.js';
import { sourceOrder } from '../common/arrays.js';
import { countPaths } from '../lattice/paths.js';
import type { Reordering } from '../reorder/reordering.js';
import { countCrossings, targetPositions, type Alignment } from '../tree/alignment.js';
import { commentValue, type Constituent, type Sentence } from '../tree/sentence.js';
import { unescapeMoses } from '../tree/escapes.js';
import { miscValue } from '../write/notes.js';
import { rounded } from '../write/probabilities.js';
import { asOneToken } from '../write/tokens.js';
import type { ConstituentView, LinksView, SentenceView, WordView } from './data.js';
import { ordersToShow } from './orders.js';

export interface PageEntry {
  readonly reordering: Reordering;
  /** The sentence's place in its file, from 1. Default: its place on the page. */
  readonly number?: number;
  readonly alignment?: Alignment;
  /** The sentence that the links lead to. */
  readonly target?: Sentence;
  /** The same sentence under another grammar or model. */
  readonly versus?: Reordering;
}

export interface ViewOptions {
  /** How many orders to list for a sentence. Default: 10. */
  readonly nbest?: number;
  readonly normalize?: boolean;
}

const LONGEST_GLOSS = 20;

function formsOf(words: readonly { form: string }[], { normalize }: ViewOptions): readonly string[] {
  const forms = words.map(({ form }) => asOneToken(form));
  return respell(forms, { script: 'arabic', normalize });
}

/** The first sense of a gloss such as `garment,robe,clothes`. */
function firstSense(gloss: string | undefined): string | undefined {
  const sense = gloss?.split(/[,;]/)[0].replaceAll('_', ' ').trim();
  return sense && sense.length > LONGEST_GLOSS ? `${sense.slice(0, LONGEST_GLOSS - 1)}…` : sense || undefined;
}

function describeWords(reordering: Reordering, options: ViewOptions): WordView[] {
  const { sentence, words } = reordering;
  return formsOf(words, options).map((form, index) => {
    const { pos, feats } = words[index];
    const node = sentence.kind === 'dependency' ? sentence.words[index] : undefined;
    const gloss = firstSense(miscValue(node?.misc ?? '', 'Gloss') ?? miscValue(feats, 'gloss'));
    const hasArc = node && (node.head === -1 || (node.head !== index && node.head in sentence.words));
    return { form, pos, gloss, ...(hasArc && { head: node.head, label: node.label }) };
  });
}

function describeConstituents(root: Constituent): ConstituentView[] {
  const constituents: ConstituentView[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    constituents.push({ label: node.label, start: node.start, childCount: node.children.length });
    pending.push(...node.children);
  }
  return constituents.reverse();
}

function describeTarget(
  alignment: Alignment,
  target: Sentence | undefined,
  options: ViewOptions,
): Omit<LinksView, 'crossings'> {
  if (!target) {
    // Only the order of the linked words is known.
    const linked = [...new Set(alignment.map((link) => link[1]))].sort((a, b) => a - b);
    const links = alignment.map(([word, index]) => [word, linked.indexOf(index)] as const);
    return { alignment: links, target: linked.map(String), hasText: false };
  }
  const stray = alignment.find((link) => link[1] >= target.words.length);
  // Text that was tokenised for Moses has its escapes.
  const words = target.words.map(({ form }) => ({ form: unescapeMoses(form) }));
  if (!stray) return { alignment, target: formsOf(words, options), hasText: true };
  throw new TartibError(
    `the link ${stray.join('-')} does not fit this sentence of ${target.words.length} words; ` +
      'the target text must be tokenised as it was for the aligner',
    target.origin,
  );
}

export function describeSentence(
  { reordering, number, alignment, target, versus }: PageEntry & { readonly number: number },
  options: ViewOptions & { readonly nbest: number },
): SentenceView {
  const { sentence, words, lattice, matches } = reordering;
  const positions = alignment && targetPositions(alignment, words.length);
  const crossingsOf = (order: readonly number[]): number | undefined =>
    positions && countCrossings(order, positions);
  const orders = ordersToShow(reordering, options.nbest);
  const firstOrders: number[] = [];
  orders.forEach((shown, order) => shown.matches.forEach((match) => (firstOrders[match] ??= order)));
  return {
    number,
    id: commentValue(sentence, 'sent_id'),
    translation: commentValue(sentence, 'text_en'),
    words: describeWords(reordering, options),
    ownWords: sentence.words.length,
    constituents: sentence.kind === 'constituency' ? describeConstituents(sentence.root) : undefined,
    lattice: {
      goal: lattice.goal,
      edges: lattice.edges.map(({ from, to, word, probability }) => ({
        from,
        to,
        word,
        probability: rounded(probability, 3),
      })),
    },
    matches: matches.map(({ rule, parts, probability }, match) => ({
      rule,
      parts,
      probability: rounded(probability, 3),
      order: firstOrders[match],
    })),
    orders: orders.map((shown) => ({ ...shown, crossings: crossingsOf(shown.order) })),
    paths: Math.min(countPaths(lattice), Number.MAX_VALUE),
    links: alignment && {
      ...describeTarget(alignment, target, options),
      crossings: crossingsOf(sourceOrder(sentence.words.length))!,
    },
    versus: versus && {
      sentence: describeSentence({ reordering: versus, number, alignment, target }, options),
      changes: diffOrders(versus, reordering, { alignment }),
    },
  };
}
