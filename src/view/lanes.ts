import { outgoingEdges, type Edge, type Lattice } from '../lattice/lattice.js';
import type { Span } from '../tree/sentence.js';

/** Rows that each hold spans side by side. */
class Lanes {
  readonly #taken = new Map<number, Span[]>();

  isFree(lane: number, { start, end }: Span): boolean {
    return !this.#taken.get(lane)?.some((other) => other.start < end && start < other.end);
  }

  take(lane: number, span: Span): void {
    this.#taken.set(lane, [...(this.#taken.get(lane) ?? []), span]);
  }
}

/** The lowest lane from 0 for each span, with the shorter spans first. */
export function stack(spans: readonly Span[]): number[] {
  const lanes = new Lanes();
  const placed: number[] = [];
  const length = (index: number): number => spans[index].end - spans[index].start;
  for (const index of [...spans.keys()].sort((a, b) => length(a) - length(b))) {
    let lane = 0;
    while (!lanes.isFree(lane, spans[index])) lane++;
    lanes.take(lane, spans[index]);
    placed[index] = lane;
  }
  return placed;
}

interface LatticeLayout {
  /** By node, the most words before it. */
  readonly columns: readonly number[];
  readonly nodeLanes: ReadonlyMap<number, number>;
  readonly edgeLanes: ReadonlyMap<Edge, number>;
}

/** Cuts the lattice into runs that leave and rejoin what is already there, those of the given paths first. */
function* runs(lattice: Lattice, paths: readonly (readonly Edge[])[]): Generator<Edge[]> {
  const outgoing = outgoingEdges(lattice).map((edges) => edges.sort((a, b) => b.probability - a.probability));
  const reached = new Set([0, lattice.goal]);
  const used = new Set<Edge>();
  for (const path of [...paths, outgoing.flat()]) {
    for (const first of path) {
      if (used.has(first)) continue;
      const run = [first];
      for (let node = first.to; !reached.has(node); node = run[run.length - 1].to) {
        reached.add(node);
        run.push(path.find((edge) => edge.from === node)!);
      }
      for (const edge of run) used.add(edge);
      yield run;
    }
  }
}

/**
 * Lays a lattice out like a railway: the first path runs straight along lane 0, and every siding takes the
 * free lane that crosses the fewest others. A general graph layout would keep neither the straight line nor
 * one column for each place in the sentence.
 */
export function layOutLattice(lattice: Lattice, paths: readonly (readonly Edge[])[]): LatticeLayout {
  const columns = new Array<number>(lattice.goal + 1).fill(0);
  for (const { from, to } of lattice.edges) columns[to] = Math.max(columns[to], columns[from] + 1);
  const nodeLanes = new Map([0, lattice.goal].map((node) => [node, 0]));
  const edgeLanes = new Map<Edge, number>();
  const lanes = new Lanes();
  let widest = 0;

  /** What it costs to get from a node to a lane, in the column beside it. */
  const detour = (node: number, lane: number, start: number): number => {
    const home = nodeLanes.get(node)!;
    let cost = Math.abs(lane - home);
    for (let between = Math.min(lane, home) + 1; between < Math.max(lane, home); between++) {
      if (!lanes.isFree(between, { start, end: start + 1 })) cost += 2;
    }
    return cost;
  };

  for (const run of runs(lattice, paths)) {
    const [from, to] = [run[0].from, run[run.length - 1].to];
    const span = { start: columns[from], end: columns[to] };
    // A siding with crossovers to lane 0 leaves a lane between for them.
    const inner = new Set(run.slice(1).map((edge) => edge.from));
    const hasCrossovers = lattice.edges.some(
      (edge) => nodeLanes.get(edge.from) === 0 && inner.has(edge.to) && edge !== run[0],
    );
    const cost = (lane: number): number =>
      detour(from, lane, span.start) +
      detour(to, lane, span.end - 1) +
      (hasCrossovers && Math.abs(lane) === 1 ? 4 : Math.abs(lane) / 4);
    const lane = Array.from({ length: 2 * widest + 5 }, (_, index) => widest + 2 - index)
      .filter((candidate) => lanes.isFree(candidate, span))
      .reduce((best, candidate) => (cost(candidate) < cost(best) ? candidate : best));
    lanes.take(lane, span);
    widest = Math.max(widest, Math.abs(lane));
    for (const edge of run) edgeLanes.set(edge, lane);
    for (const edge of run.slice(1)) nodeLanes.set(edge.from, lane);
  }
  return { columns, nodeLanes, edgeLanes };
}
