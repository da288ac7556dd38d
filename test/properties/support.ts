import fc from 'fast-check';
import { constituencyTrees, dependencyTrees, listPaths } from '../../src/author/testing/index.js';

/** `PROPERTY_SEED=7 PROPERTY_RUNS=50 npx vitest run test/properties` tries other cases, and 50 times as many. */
const seed = Number(process.env.PROPERTY_SEED ?? 2011);
const scale = Number(process.env.PROPERTY_RUNS ?? 1);

export const TIMEOUT = { timeout: 30_000 * scale };

export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  check: (...values: Values) => void,
  runs = 200,
) {
  const property = fc.property<Values>(...arbitraries, (...values) => void check(...values));
  fc.assert(property, { seed, numRuns: runs * scale });
}

export const anyTrees = (options = {}) =>
  fc.oneof(
    { arbitrary: dependencyTrees(options), weight: 2 },
    dependencyTrees({ ...options, scheme: 'catib' }),
    constituencyTrees(options),
  );

export const ordersOf = (lattice) =>
  listPaths(lattice)
    .map(({ order }) => order.join(' '))
    .sort();

export const distinct = (orders: number[][]) => [...new Set(orders.map((order) => order.join(' ')))].sort();

export const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, offset) => start + offset);

/** Every way to take one item from each list. */
export const product = <T>(lists: T[][]): T[][] =>
  lists.reduce<T[][]>((taken, list) => taken.flatMap((some) => list.map((item) => [...some, item])), [[]]);
