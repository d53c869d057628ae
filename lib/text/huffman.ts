/** The lengths of the best prefix code for these weights. A lone weight gets one bit. */
export function codeLengths(weights: readonly number[]): number[] {
  const leaves = weights.length;
  if (leaves < 2) return weights.map(() => 1);
  const order = weights.map((_, index) => index).sort((a, b) => weights[a]! - weights[b]!);
  const nodes = order.map((index) => weights[index]!);
  const parents = new Int32Array(2 * leaves - 1);
  // Joined nodes are made in order of weight, so the lightest node heads one of two queues.
  for (let leaf = 0, joined = leaves, made = leaves; made < parents.length; made++) {
    let weight = 0;
    for (let side = 0; side < 2; side++) {
      const child = leaf < leaves && (joined === made || nodes[leaf]! <= nodes[joined]!) ? leaf++ : joined++;
      weight += nodes[child]!;
      parents[child] = made;
    }
    nodes.push(weight);
  }
  const depths = new Int32Array(parents.length);
  for (let node = parents.length - 2; node >= 0; node--) depths[node] = depths[parents[node]!]! + 1;
  const lengths = weights.map(() => 0);
  order.forEach((index, leaf) => lengths[index] = depths[leaf]!);
  return lengths;
}
