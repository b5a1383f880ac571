/** The indexes of the items with the highest positive scores, highest first. */
export function highest<T>(items: T[], scoreOf: (item: T) => number, most: number): number[] {
  const scores = Float64Array.from(items, scoreOf);
  const least = scores.slice().sort().at(-most) ?? 0;
  const indexes: number[] = [];
  scores.forEach((score, i) => {
    if (score > 0 && score >= least) indexes.push(i);
  });
  return indexes.sort((a, b) => scores[b] - scores[a]).slice(0, most);
}

/** Looks up the place of an id that is known to be among the items. */
export function indexById(items: { id: string }[]): (id: string) => number {
  const indexes = new Map(items.map(({ id }, i) => [id, i]));
  return (id) => indexes.get(id) ?? -1;
}
