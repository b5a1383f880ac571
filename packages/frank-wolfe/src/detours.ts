import type { PathFlows } from "@vplan/graph-paths";

/** Each path in use that is not its demand's widest, as the links that it adds to the widest and avoids. */
export class Detours {
  count = 0;
  readonly paths: Int32Array;
  readonly widest: Int32Array;
  /** Detour k adds the links from `#marks[2k]`, and avoids those from `#marks[2k + 1]` to `#marks[2k + 2]`. */
  readonly #marks: Int32Array;
  #links: Int32Array;

  constructor(store: PathFlows) {
    const { firstPath, nextPath, flows, pathCount } = store;
    this.paths = new Int32Array(pathCount);
    this.widest = new Int32Array(pathCount);
    this.#marks = new Int32Array(2 * pathCount + 1);
    this.#links = new Int32Array(store.linkStarts[pathCount] + store.linkUse.length);
    const seen = new Int32Array(store.linkUse.length).fill(-1);
    for (let demand = 0; demand < firstPath.length; demand++) {
      let widest = firstPath[demand];
      for (let p = widest; p >= 0; p = nextPath[p]) if (flows[p] > flows[widest]) widest = p;
      for (let p = firstPath[demand]; p >= 0; p = nextPath[p]) {
        if (p === widest || flows[p] === 0) continue;
        this.#addDifference(store, p, widest, 2 * this.count, seen);
        this.#addDifference(store, widest, p, 2 * this.count + 1, seen);
        this.paths[this.count] = p;
        this.widest[this.count++] = widest;
      }
    }
  }

  #addDifference(
    { links, linkStarts }: PathFlows,
    path: number,
    other: number,
    mark: number,
    seen: Int32Array,
  ) {
    let at = this.#marks[mark];
    if (at + seen.length > this.#links.length) {
      const full = this.#links;
      this.#links = new Int32Array(2 * full.length);
      this.#links.set(full);
    }
    for (let i = linkStarts[other]; i < linkStarts[other + 1]; i++) seen[links[i]] = mark;
    for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) {
      if (seen[links[i]] !== mark) this.#links[at++] = links[i];
    }
    this.#marks[mark + 1] = at;
  }

  /** How much more detour k costs than its demand's widest path. */
  extraCost(k: number, prices: Float64Array): number {
    const marks = this.#marks;
    const links = this.#links;
    let extra = 0;
    let i = marks[2 * k];
    for (const end = marks[2 * k + 1]; i < end; i++) extra += prices[links[i]];
    for (const end = marks[2 * k + 2]; i < end; i++) extra -= prices[links[i]];
    return extra;
  }

  /** Adds `added` to the sums of the links that detour k adds, and `avoided` to those that it avoids. */
  spread(k: number, sums: Float64Array, added: number, avoided: number): void {
    const marks = this.#marks;
    const links = this.#links;
    let i = marks[2 * k];
    for (const end = marks[2 * k + 1]; i < end; i++) sums[links[i]] += added;
    for (const end = marks[2 * k + 2]; i < end; i++) sums[links[i]] += avoided;
  }
}
