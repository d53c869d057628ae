/**
 * The items that fill `room` best, of those choices that hold the largest item that fits. Large items are hard to place
 * later, so they are preferred. `items` must be sorted, the largest first.
 */
export function fullestChoice<Item extends { size: number }>(items: Item[], room: number): Item[] {
  const [largest, ...others] = items.filter(({ size }) => size <= room);
  if (!largest) return [];
  // For each total that can be made, the item that first made it.
  const madeBy = new Array<Item | undefined>(room + 1);
  madeBy[largest.size] = largest;
  for (const item of others) {
    for (let total = room; total >= item.size; total--) if (madeBy[total - item.size]) madeBy[total] ??= item;
  }
  const chosen: Item[] = [];
  for (let total = madeBy.findLastIndex(Boolean); total > 0; total -= madeBy[total]!.size) chosen.push(madeBy[total]!);
  return chosen;
}
