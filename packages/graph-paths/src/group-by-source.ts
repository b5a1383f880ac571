/** The pairs that leave node v are `members[starts[v]]` to before `members[starts[v + 1]]`. */
export interface SourceGroups {
  starts: Int32Array;
  members: Int32Array;
}

/** Groups pairs by their source, keeping their order, so that one tree can serve each group. */
export function groupBySource(nodeCount: number, sources: ArrayLike<number>): SourceGroups {
  const starts = new Int32Array(nodeCount + 1);
  for (let i = 0; i < sources.length; i++) starts[sources[i] + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const members = new Int32Array(sources.length);
  const next = starts.slice();
  for (let i = 0; i < sources.length; i++) members[next[sources[i]]++] = i;
  return { starts, members };
}
