/** The fewest words that, moved or inserted, turn the source order into `order`. */
export function movedWords(order: readonly number[], ownWords: number): Set<number> {
  // The longest rising run of indices is what stayed. `lengths` holds the longest that ends at each place,
  // and `lowestEnds` the lowest word that ends a run of each length.
  const own = order.filter((word) => word < ownWords);
  const lowestEnds: number[] = [];
  const lengths = own.map((word) => {
    const shorter = lowestEnds.findLastIndex((end) => end < word) + 1;
    lowestEnds[shorter] = word;
    return shorter + 1;
  });

  const moved = new Set(order);
  let wanted = lowestEnds.length;
  for (let place = own.length - 1; wanted > 0; place--) {
    if (lengths[place] !== wanted) continue;
    moved.delete(own[place]);
    wanted--;
  }
  return moved;
}
