import FlatQueue from "flatqueue";
import { file, trunksOfParts } from "../plan-parts.js";
import type { Comparison, PathChange, RouteChange } from "./compare.js";
import { busierTrunks, type Move, type Transition } from "./transition.js";

/** A *gain* adds or widens a virtual path, and a *release* narrows or removes one. */
const isGain = ({ from, to }: PathChange) => to > from;

/**
 * Puts changes in order. Whatever leaves no pair short goes first. When nothing of that kind is left, one release
 * is forced, to make room for one gain.
 */
class Scheduler {
  readonly moves: Move[] = [];
  readonly #state: Transition;
  readonly #spare: Float64Array;
  readonly #done = new Set<PathChange | RouteChange>();
  readonly #trunkChanges = new Map<number, PathChange[]>();
  readonly #linkReleases = new Map<number, PathChange[]>();
  /** The demands that take calls off each trunk. */
  readonly #leaving = new Map<number, RouteChange[]>();
  // A gain waits at one link that lacks room, and a demand at one trunk that lacks channels, until that changes.
  readonly #waitingGains = new Map<number, FlatQueue<PathChange>>();
  readonly #waitingRoutes = new Map<number, RouteChange[]>();
  readonly #changedLinks = new Set<number>();
  readonly #changedTrunks = new Set<number>();
  /** The trunks that a forced step has left short, the earliest first. */
  readonly #shortTrunks = new Set<number>();

  constructor(state: Transition, spare: Float64Array) {
    this.#state = state;
    this.#spare = spare;
  }

  run({ paths, routes }: Comparison): void {
    const awaited = new Set<number>();
    for (const change of paths) {
      file(this.#trunkChanges, change.trunk, change);
      if (isGain(change)) continue;
      for (const link of change.links) file(this.#linkReleases, link, change);
      awaited.add(change.trunk);
      this.#changedTrunks.add(change.trunk);
    }
    for (const change of routes) {
      for (const trunk of busierTrunks(change.from, change.to)) file(this.#leaving, trunk, change);
      for (const trunk of busierTrunks(change.to, change.from)) awaited.add(trunk);
    }
    for (const change of routes) this.#offerRoutes(change);
    this.#settle();

    // A gain that no other step waits for goes last, so that the others have its room meanwhile.
    const gains = paths.filter(isGain);
    const urgent = gains.filter(({ trunk }) => awaited.has(trunk));
    for (const gain of urgent) {
      this.#offerGain(gain);
      this.#settle();
    }
    for (const gain of [...urgent, ...gains]) {
      this.#force(gain);
      for (const trunk of this.#shortTrunks) {
        for (const other of this.#pending(trunk).filter(isGain)) this.#force(other);
        this.#shortTrunks.delete(trunk);
      }
    }
  }

  #pending(trunk: number): PathChange[] {
    return this.#trunkChanges.get(trunk)?.filter((change) => !this.#done.has(change)) ?? [];
  }

  #apply(move: Move): void {
    this.moves.push(move);
    if (move.kind !== "suspend") this.#done.add(move.change);
    for (const trunk of this.#state.apply(move)) {
      this.#changedTrunks.add(trunk);
      if (this.#state.surplus(trunk) < 0) this.#shortTrunks.add(trunk);
    }
    if (move.kind !== "path") return;
    const { links, from, to } = move.change;
    for (const link of links) {
      this.#spare[link] += from - to;
      if (to < from) this.#changedLinks.add(link);
    }
  }

  /** A link that has no room for a gain. A path that crosses a link twice needs the room twice. */
  #fullLink({ links, from, to }: PathChange): number | undefined {
    let full: number | undefined;
    for (const link of links) {
      this.#spare[link] -= to - from;
      if (this.#spare[link] < 0) full ??= link;
    }
    for (const link of links) this.#spare[link] += to - from;
    return full;
  }

  #offerGain(change: PathChange): void {
    if (this.#done.has(change)) return;
    const link = this.#fullLink(change);
    if (link === undefined) {
      this.#apply({ kind: "path", change });
      return;
    }
    const queue = this.#waitingGains.get(link) ?? new FlatQueue<PathChange>();
    queue.push(change, Math.max(change.to - change.from, this.#spare[link] + 1));
    this.#waitingGains.set(link, queue);
  }

  #offerRoutes(change: RouteChange): void {
    if (this.#done.has(change)) return;
    const { widths, newWidths } = this.#state;
    const narrow = busierTrunks(change.to, change.from).find((trunk) => widths[trunk] < newWidths[trunk]);
    const lacking = narrow ?? this.#missingTrunk(change);
    if (lacking === undefined) this.#apply({ kind: "reroute", change });
    else file(this.#waitingRoutes, lacking, change);
  }

  /** A trunk of the demand's new routes that has none of its channels yet. */
  #missingTrunk({ to }: RouteChange): number | undefined {
    const { widths, newWidths } = this.#state;
    return trunksOfParts(to).find((trunk) => widths[trunk] === 0 && newWidths[trunk] > 0);
  }

  #revisitTrunk(trunk: number): void {
    const state = this.#state;
    for (const change of this.#pending(trunk)) {
      if (!isGain(change) && change.from - change.to <= state.surplus(trunk))
        this.#apply({ kind: "path", change });
    }
    if (state.widths[trunk] < state.newWidths[trunk]) return;
    const waiting = this.#waitingRoutes.get(trunk) ?? [];
    this.#waitingRoutes.delete(trunk);
    for (const change of waiting) this.#offerRoutes(change);
  }

  /** Takes every step that leaves no pair short. Releases go before the next gain, as they make room. */
  #settle(): void {
    const revisitTrunks = () => {
      for (const trunk of this.#changedTrunks) {
        this.#changedTrunks.delete(trunk);
        this.#revisitTrunk(trunk);
      }
    };
    revisitTrunks();
    for (const link of this.#changedLinks) {
      this.#changedLinks.delete(link);
      const queue = this.#waitingGains.get(link);
      while (queue && (queue.peekValue() ?? Infinity) <= this.#spare[link]) {
        this.#offerGain(queue.pop() as PathChange);
        revisitTrunks();
      }
    }
  }

  /** Releases what stands in a gain's way, until it has been made. */
  #force(gain: PathChange): void {
    while (!this.#done.has(gain)) {
      const link = this.#fullLink(gain);
      if (link !== undefined) this.#release(this.#leastHarmful(link, gain));
      if (this.#fullLink(gain) === undefined) this.#apply({ kind: "path", change: gain });
      this.#settle();
    }
  }

  /** The gain's own trunk gives way if it can, and otherwise the one that loses the least share of its width. */
  #leastHarmful(link: number, gain: PathChange): PathChange {
    const state = this.#state;
    const harmOf = ({ trunk, from, to }: PathChange) =>
      trunk === gain.trunk ? 0 : (from - to - state.surplus(trunk)) / state.widths[trunk];
    // The new plan fits the link, so there is a release left on it.
    const releases = this.#linkReleases.get(link)?.filter((change) => !this.#done.has(change)) ?? [];
    this.#linkReleases.set(link, releases);
    return releases.reduce((best, change) => (harmOf(change) < harmOf(best) ? change : best));
  }

  /** Before a trunk goes, its demands move to what there is of their new trunks, or else are suspended. */
  #release(change: PathChange): void {
    const { widths, newWidths, suspended } = this.#state;
    const { trunk, from } = change;
    const isLast = newWidths[trunk] === 0 && widths[trunk] === from;
    for (const routes of (isLast && this.#leaving.get(trunk)) || []) {
      if (this.#done.has(routes) || suspended.has(routes)) continue;
      this.#apply({ kind: this.#missingTrunk(routes) === undefined ? "reroute" : "suspend", change: routes });
    }
    this.#apply({ kind: "path", change });
  }
}

/** The changes in an order that never overfills a link. `spare` is each link's room under the old plan. */
export function schedule(comparison: Comparison, state: Transition, spare: Float64Array): Move[] {
  const scheduler = new Scheduler(state, spare);
  scheduler.run(comparison);
  return scheduler.moves;
}
