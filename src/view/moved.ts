/** The fewest words that, moved or inserted, turn the source order into `order`. */
export function movedWords(order: readonly number[], ownWords: number): Set<number> {
  // The longest rising run of indices is what stayed. `lengths` holds the longest that ends at each place.
  const own = order.filter((word) => word < ownWords);
  const lengths: number[] = [];
  for (const word of own) lengths.push(1 + Math.max(0, ...lengths.filter((_, place) => own[place] < word)));

  const moved = new Set(order);
  let wanted = Math.max(0, ...lengths);
  for (let place = own.length - 1; wanted > 0; place--) {
    if (lengths[place] !== wanted) continue;
    moved.delete(own[place]);
    wanted--;
  }
  return moved;
}
