import type { Span } from '../tree/sentence.js';
import type { Draft, DraftEdge } from './draft.js';

/** A set of words is known by the sum of their random keys, which doubles hold exactly below this. */
const KEY_RANGE = 2 ** 52;
const wordKeys: number[] = [];

function scramble(seed: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 6;
}

function keyOf(word: number): number {
  for (let next = wordKeys.length; next <= word; next++) {
    wordKeys.push(scramble(2 * next + 1) * 2 ** 26 + scramble(2 * next + 2));
  }
  return wordKeys[word];
}

function withWord(key: number, word: number): number {
  const sum = key + keyOf(word);
  return sum < KEY_RANGE ? sum : sum - KEY_RANGE;
}

/** A draft with one node for each set of words read so far, so that paths share all that they can. */
export class WordSetGraph {
  readonly edges: (DraftEdge & { loss: number })[] = [];
  readonly #nodeLosses = [0];
  readonly #keys = [0];
  readonly #sizes = [0];
  // Short lists threaded through arrays: the nodes of one size, and the edges of one node.
  readonly #lastOfSize = [0];
  readonly #previousOfSize = [-1];
  readonly #lastEdge = [-1];
  readonly #previousEdge: number[] = [];

  /** The node that `word` leads to. An edge or node keeps the least loss of all the paths through it. */
  step(from: number, word: number, edgeLoss: number, nodeLoss: number): number {
    const edge = this.#edge(from, word);
    if (edge) {
      edge.loss = Math.min(edge.loss, edgeLoss);
      return this.#reach(edge.to, nodeLoss);
    }
    const to = this.#node(withWord(this.#keys[from], word), this.#sizes[from] + 1, nodeLoss);
    this.#previousEdge.push(this.#lastEdge[from]);
    this.#lastEdge[from] = this.edges.push({ from, to, word, loss: edgeLoss }) - 1;
    return to;
  }

  /** How many edges a path through these words would add. */
  missing(from: number, words: readonly number[]): number {
    let count = 0;
    let key = this.#keys[from];
    for (let index = 0, node = from; index < words.length; index++) {
      key = withWord(key, words[index]);
      const edge = node < 0 ? undefined : this.#edge(node, words[index]);
      if (!edge) count++;
      node = edge ? edge.to : this.#find(key, this.#sizes[from] + index + 1);
    }
    return count;
  }

  /** The last node that has the words of `from` and the start of a span, and where in the span that is. */
  furthest(from: number, span: Span): { node: number; end: number } {
    const found = { node: from, end: span.start };
    for (let word = span.start, key = this.#keys[from]; word < span.end; word++) {
      key = withWord(key, word);
      const node = this.#find(key, this.#sizes[from] + word - span.start + 1);
      if (node >= 0) [found.node, found.end] = [node, word + 1];
    }
    return found;
  }

  /** The graph as it was when it had `edgeCount` edges. */
  toDraft(edgeCount: number, goal: number): Draft {
    return {
      nodeLosses: this.#nodeLosses,
      edges: edgeCount < this.edges.length ? this.edges.slice(0, edgeCount) : this.edges,
      goal,
    };
  }

  #reach(node: number, loss: number): number {
    this.#nodeLosses[node] = Math.min(this.#nodeLosses[node], loss);
    return node;
  }

  #edge(from: number, word: number): (DraftEdge & { loss: number }) | undefined {
    for (let index = this.#lastEdge[from]; index >= 0; index = this.#previousEdge[index]) {
      if (this.edges[index].word === word) return this.edges[index];
    }
    return undefined;
  }

  #last(size: number): number {
    return size < this.#lastOfSize.length ? this.#lastOfSize[size] : -1;
  }

  #find(key: number, size: number): number {
    let node = this.#last(size);
    while (node >= 0 && this.#keys[node] !== key) node = this.#previousOfSize[node];
    return node;
  }

  #node(key: number, size: number, loss: number): number {
    const known = this.#find(key, size);
    if (known >= 0) return this.#reach(known, loss);
    this.#previousOfSize.push(this.#last(size));
    this.#lastOfSize[size] = this.#keys.length;
    this.#sizes.push(size);
    this.#nodeLosses.push(loss);
    this.#lastEdge.push(-1);
    return this.#keys.push(key) - 1;
  }
}
