/** What tells demands apart, and so what a route gives to say which it serves. */
export interface DemandName {
  source: string;
  target: string;
  class?: string;
}

interface Demands {
  nodes: readonly { id: string }[];
  classes?: readonly { id: string }[];
  demands: readonly DemandName[];
  twoWay?: boolean;
}

/** A table with a cell for every key is used if it has at most this many for each demand. */
const MOST_CELLS_A_DEMAND = 16;

/** A number below `keyCount` for each pair and class, as two million strings would cost far more. Unknown names get NaN. */
function demandKeys({ nodes, classes = [], twoWay }: Demands) {
  const [nodeIndexes, classIndexes] = [nodes, classes].map(
    (list) => new Map(list.map(({ id }, i) => [id, i])),
  );
  const pairCount = nodes.length ** 2;
  const keyOf = (name: DemandName) => {
    const source = nodeIndexes.get(name.source) ?? Number.NaN;
    const target = nodeIndexes.get(name.target) ?? Number.NaN;
    const pair = twoWay && source > target ? target * nodes.length + source : source * nodes.length + target;
    if (name.class === undefined) return pair;
    return pair + pairCount * (1 + (classIndexes.get(name.class) ?? Number.NaN));
  };
  return { keyOf, keyCount: pairCount * (1 + classes.length) };
}

/** A map from keys to numbers. For a full traffic matrix, an array is several times quicker than a Map. */
function numberTable(keyCount: number, entries: number) {
  if (keyCount > MOST_CELLS_A_DEMAND * entries) return new Map<number, number>();
  const cells = new Int32Array(keyCount).fill(-1);
  return {
    get: (key: number) => (cells[key] >= 0 ? cells[key] : undefined),
    set(key: number, value: number) {
      cells[key] = value;
    },
  };
}

/**
 * Numbers the pairs and classes in the order in which the problem's rows first name them. This is the one place
 * that knows when two demands are the same. Without periods, each row of a valid problem keeps its own number.
 */
export function numberDemands(problem: Demands) {
  const { keyOf, keyCount } = demandKeys(problem);
  const numbers = numberTable(keyCount, problem.demands.length);
  const firstRows: number[] = [];
  const rowDemands = new Int32Array(problem.demands.length);
  for (let row = 0; row < rowDemands.length; row++) {
    const key = keyOf(problem.demands[row]);
    rowDemands[row] = numbers.get(key) ?? firstRows.push(row) - 1;
    if (!Number.isNaN(key)) numbers.set(key, rowDemands[row]);
  }
  return { rowDemands, firstRows, find: (name: DemandName) => numbers.get(keyOf(name)) ?? -1 };
}

/**
 * Returns a function that gives the number of a demand, as in an `IndexedProblem`, or -1. In a two-way problem
 * the ends may stand in either order.
 */
export function demandFinder(problem: Demands): (name: DemandName) => number {
  return numberDemands(problem).find;
}
