/** How many edges one sentence's lattice may have. The best path and the source order go in regardless. */
export interface Budget {
  readonly edges: number;
  /** Whether required moves go in regardless too. */
  readonly yields: boolean;
  /** What a detour must be worth for each edge, if it would bring the lattice to `edges` edges. */
  leastWorth(edges: number): number;
}

/** Edges per word. Above this, lattices start to slow Moses down and to break its limit on jumps. */
export const DEFAULT_DENSITY = 2.5;
/** A subject's track is as long in a short sentence as in a long one. */
const EXTRA_EDGES = 28;
/** At this price, news takes a little less than the default density. */
const LEAST_WORTH = -2.5;
/** So few edges cost the decoder next to nothing, and may hold long shots. */
const CHEAP_EDGES = 38;
const LEAST_WORTH_WHILE_CHEAP = -7;

export const fixedBudget = (edges: number): Budget => ({
  edges,
  yields: false,
  leastWorth: () => -Infinity,
});

/** Sentences take edges by need: some more than the default density, and most fewer. */
export const defaultBudget = (wordCount: number): Budget => ({
  edges: DEFAULT_DENSITY * wordCount + EXTRA_EDGES,
  yields: true,
  leastWorth: (edges) => (edges > CHEAP_EDGES ? LEAST_WORTH : LEAST_WORTH_WHILE_CHEAP),
});
