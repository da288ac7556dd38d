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
    for (let index = this.#lastEdge[from]; index >= 0; index = this.#previousEdge[index]) {
      const edge = this.edges[index];
      if (edge.word !== word) continue;
      edge.loss = Math.min(edge.loss, edgeLoss);
      return this.#reach(edge.to, nodeLoss);
    }
    const sum = this.#keys[from] + keyOf(word);
    const to = this.#node(sum < KEY_RANGE ? sum : sum - KEY_RANGE, this.#sizes[from] + 1, nodeLoss);
    this.#previousEdge.push(this.#lastEdge[from]);
    this.#lastEdge[from] = this.edges.push({ from, to, word, loss: edgeLoss }) - 1;
    return to;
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

  #node(key: number, size: number, loss: number): number {
    const last = size < this.#lastOfSize.length ? this.#lastOfSize[size] : -1;
    for (let node = last; node >= 0; node = this.#previousOfSize[node]) {
      if (this.#keys[node] === key) return this.#reach(node, loss);
    }
    this.#lastOfSize[size] = this.#keys.length;
    this.#previousOfSize.push(last);
    this.#sizes.push(size);
    this.#nodeLosses.push(loss);
    this.#lastEdge.push(-1);
    return this.#keys.push(key) - 1;
  }
}
