import { adjacency, type Draft, type DraftEdge } from './draft.js';

interface Exit {
  readonly word: number;
  readonly to: number;
  loss: number;
}

interface Branch {
  readonly word: number;
  /** Whether it ends the path. Where a rule deletes the last words, the same word may also lead on. */
  readonly ends: boolean;
  readonly targets: number[];
  loss: number;
}

/** The smallest draft with exactly the same paths, each of them once. */
export function minimize(draft: Draft): Draft {
  const { first, next } = adjacency(draft);
  const nodeLosses: number[] = [];
  const exits: Exit[][] = [];
  const bySubset = new Map<string, number>();
  const byExits = new Map<string, number>();

  function branchesOf(subset: readonly number[]): Branch[] {
    const branches: Branch[] = [];
    for (const node of subset) {
      for (let index = first[node]; index >= 0; index = next[index]) {
        const { to, word, loss } = draft.edges[index];
        const ends = to === draft.goal;
        const branch = branches.find((other) => other.word === word && other.ends === ends);
        if (!branch) branches.push({ word, ends, targets: [to], loss });
        else {
          if (!branch.targets.includes(to)) branch.targets.push(to);
          branch.loss = Math.min(branch.loss, loss);
        }
      }
    }
    return branches.sort((a, b) => a.word - b.word || Number(a.ends) - Number(b.ends));
  }

  /** The node that stands for a set of old nodes. Nodes with the same exits are one. */
  function nodeFor(subset: number[]): number {
    const subsetKey = subset.sort((a, b) => a - b).join();
    let node = bySubset.get(subsetKey);
    if (node !== undefined) return node;

    const own: Exit[] = [];
    let exitsKey = '';
    for (const { word, targets, loss } of branchesOf(subset)) {
      const to = nodeFor(targets);
      own.push({ word, to, loss });
      exitsKey += `${word}>${to} `;
    }
    const nodeLoss = subset.reduce((least, old) => Math.min(least, draft.nodeLosses[old]), Infinity);
    node = byExits.get(exitsKey);
    if (node === undefined) {
      node = exits.push(own) - 1;
      nodeLosses.push(nodeLoss);
      byExits.set(exitsKey, node);
    } else {
      nodeLosses[node] = Math.min(nodeLosses[node], nodeLoss);
      exits[node].forEach((exit, index) => (exit.loss = Math.min(exit.loss, own[index].loss)));
    }
    bySubset.set(subsetKey, node);
    return node;
  }

  // Nodes were made from the goal backwards, and the start has to be node 0.
  const last = nodeFor([0]);
  const edges = exits.flatMap((own, from) =>
    own.map(({ word, to, loss }): DraftEdge => ({ from: last - from, to: last - to, word, loss })),
  );
  return { nodeLosses: nodeLosses.reverse(), edges, goal: last };
}
