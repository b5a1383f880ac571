import type { PathOracle } from "@vplan/graph-paths";
import { COST_TOLERANCE } from "../tuning.js";
import { Relocation } from "./relocation.js";
import { createResizing } from "./resizing.js";
import { createShifts } from "./shifts.js";
import type { DescentState } from "./state.js";

export type TrunkMoves = ReturnType<typeof createTrunkMoves>;

// How a trunk's other path stands against its main one.
const OF_NO_USE = 0;
const OF_USE = 1;
const CHEAPER = 2;
type Standing = typeof OF_NO_USE | typeof OF_USE | typeof CHEAPER;

/** The coordinate step: a visit to one trunk, which shifts channels between its paths and then sets its width. */
export function createTrunkMoves(state: DescentState, oracle: PathOracle) {
  const { model, slots, prices, settings, linkLengths } = state;
  const { curves, trunkMaxPaths } = model;
  const { cells, stride, channels, costs, next, widths } = slots;
  const { pressures } = prices;
  const { pathBuffer } = oracle;
  const { shiftFraction, shiftWhole } = createShifts(state);
  const resizing = createResizing(state);
  const { resize, forgetGains } = resizing;
  const relocation = new Relocation(curves, slots, prices, resizing);
  /** What the current tree was grown for, and what it offers each of its trunks. */
  const linkCosts = new Float64Array(pressures.length);
  const treeCosts = new Float64Array(slots.widths.length);

  /** Where paths cost, the trunks that have several in use. They can shift again at no charge. */
  const split = new Set<number>();

  const price = (slot: number) => {
    let twice = 0;
    for (let at = slot * stride, last = at + cells[at]; at < last; ) {
      const pressure = pressures[cells[++at]];
      twice += pressure + Math.abs(pressure);
    }
    costs[slot] = twice / 2;
    if (prices.hasCaps === true) costs[slot] = prices.costAfter(slots, slot, 0);
  };

  const pricePair = (first: number, second: number) => {
    price(first);
    price(second);
  };

  const lengthOf = (slot: number) => {
    if (linkLengths === undefined) return cells[slot * stride];
    let length = 0;
    for (let at = slot * stride, last = at + cells[at]; at < last; ) length += linkLengths[cells[++at]];
    return length;
  };

  /** Whether the trunk has as many paths in use as it may. Fractional moves know no such limit. */
  const isAtLimit = (trunk: number) =>
    trunkMaxPaths !== undefined &&
    settings.whole &&
    (trunkMaxPaths[trunk] === 1 || slots.pathsInUse(trunk) >= trunkMaxPaths[trunk]);

  /** Whether the trunk chooses a path and a width at once, so that even a dearer path may suit it. */
  const relocates = (trunk: number) =>
    trunkMaxPaths !== undefined && !settings.keepsWidths && isAtLimit(trunk);

  const exchangeWhole = (trunk: number, from: number, to: number, saving: number) => {
    if (channels[to] === 0) {
      const unit = isAtLimit(trunk) ? channels[from] : curves.unit(trunk);
      return saving > settings.leastSaving && shiftWhole(from, to, saving, unit);
    }
    if (shiftWhole(from, to, saving, curves.unit(trunk))) return true;
    // To be rid of a path may be worth a dearer way for its channels.
    return saving * channels[to] < settings.pathCharge && shiftWhole(to, from, -saving, channels[to]);
  };

  /** Shifts channels between two paths beside the main one. Few trunks have so many. */
  const exchangeOthers = (trunk: number, first: number, second: number) => {
    pricePair(first, second);
    const shorter = lengthOf(first) - lengthOf(second);
    const saving = costs[first] - costs[second] + settings.linkCharge * shorter;
    const from = saving > 0 ? first : second;
    const to = first + second - from;
    if (channels[from] === 0) return;
    if (settings.whole) exchangeWhole(trunk, from, to, Math.abs(saving));
    else if (saving !== 0) shiftFraction(from, to, Math.abs(saving));
  };

  /** Shifts channels between the main path and another, and keeps the wider as main. Says how the other fares. */
  const exchange = (trunk: number, other: number): Standing => {
    const shorter = lengthOf(trunk) - lengthOf(other);
    const saving = costs[trunk] * (1 - settings.hysteresis) - costs[other] + settings.linkCharge * shorter;
    const from = saving > 0 ? trunk : other;
    const to = trunk + other - from;
    let hasMoved = channels[from] > 0;
    if (hasMoved && settings.whole === true) hasMoved = exchangeWhole(trunk, from, to, Math.abs(saving));
    else if (hasMoved && saving !== 0) shiftFraction(from, to, Math.abs(saving));
    if (hasMoved && (settings.whole === true || prices.hasCaps === true)) pricePair(trunk, other);
    const takesOver = channels[other] > channels[trunk] || (saving > 0 && channels[trunk] === 0);
    if (takesOver) slots.makeMain(trunk, other);
    if (saving > 0 && !takesOver && (channels[other] > 0 || settings.pathTie === 0)) return CHEAPER;
    const isNear = Math.abs(saving) < settings.pathTie || (settings.pathTie > 0 && (hasMoved || saving > 0));
    return channels[other] > 0 || isNear ? OF_USE : OF_NO_USE;
  };

  /** Balances the paths in use, and lets the narrowest make way for a better one. */
  const relocate = (trunk: number, prunes: boolean) => {
    for (let other = next[trunk]; other >= 0; other = next[other]) {
      if (channels[other] === 0) continue;
      pricePair(trunk, other);
      exchange(trunk, other);
    }
    relocation.move(trunk);
    if (prunes) relocation.prune(trunk);
    return true;
  };

  /**
   * If `prunes`, the trunk then forgets the empty paths that are of no more use. Returns whether it is unsettled:
   * whether a small change in the prices could move it.
   */
  const move = (trunk: number, prunes: boolean): boolean => {
    let cheapest = trunk;
    const newest = next[trunk];
    const hasSeveral = newest >= 0 && next[newest] >= 0;
    if (hasSeveral) {
      for (let other = next[newest]; other >= 0; other = next[other]) exchangeOthers(trunk, newest, other);
    }
    for (let previous = trunk, other = next[trunk]; other >= 0; other = next[previous]) {
      if (hasSeveral) pricePair(trunk, other);
      const standing = exchange(trunk, other);
      if (standing === CHEAPER) cheapest = other;
      if (standing === OF_NO_USE && prunes === true) slots.removeAfter(previous);
      else previous = other;
    }
    if (settings.pathCharge > 0 && channels[trunk] < widths[trunk]) split.add(trunk);
    if (settings.keepsWidths === true) return next[trunk] >= 0;
    if (cheapest !== trunk && channels[cheapest] === 0 && isAtLimit(trunk)) cheapest = trunk;
    return resize(trunk, cheapest) || next[trunk] >= 0;
  };

  /** A visit that keeps to the trunk's own paths. */
  const visit = (trunk: number) => {
    if (trunkMaxPaths !== undefined && relocates(trunk)) return relocate(trunk, false);
    for (let slot = trunk; slot >= 0; slot = next[slot]) price(slot);
    return move(trunk, false);
  };

  /** Prices the trunk's paths. Says whether one is about as cheap as the tree's, or was when that was grown. */
  const matchesTree = (trunk: number, place: number) => {
    const isSplit = next[trunk] >= 0 && channels[next[trunk]] > 0;
    const tolerance = COST_TOLERANCE + settings.hysteresis + (isSplit ? settings.splitTolerance : 0);
    const asCheap = treeCosts[place] * (1 + tolerance) + settings.leastSaving;
    let isMatched = false;
    for (let slot = trunk; slot >= 0; slot = next[slot]) {
      price(slot);
      if (costs[slot] + settings.treeCharge * lengthOf(slot) <= asCheap) isMatched = true;
    }
    for (let slot = trunk; slot >= 0 && !isMatched; slot = next[slot]) {
      let cost = 0;
      for (let at = slot * stride, last = at + cells[at]; at < last; ) cost += linkCosts[cells[++at]];
      isMatched = cost <= asCheap;
    }
    return isMatched && cells[trunk * stride] > 0;
  };

  const visitWithTree = (trunk: number, place: number) => {
    if (trunkMaxPaths !== undefined && relocates(trunk)) {
      const length = oracle.writeCheapestPath(trunk);
      if (!slots.has(trunk, pathBuffer, length)) slots.add(trunk, pathBuffer, 0, length);
      return cells[trunk * stride] > 0 && relocate(trunk, true);
    }
    if (!matchesTree(trunk, place)) {
      if (settings.keepsOneSpare === true && next[trunk] >= 0 && channels[next[trunk]] === 0)
        slots.removeAfter(trunk);
      const slot = slots.add(trunk, pathBuffer, 0, oracle.writeCheapestPath(trunk));
      if (slot >= 0) price(slot);
    }
    return cells[trunk * stride] > 0 && move(trunk, true);
  };

  /**
   * Visits the trunks that leave a node. Each gets the tree's path, unless it has one that is about as cheap. The
   * unsettled ones are written to `unsettled` from `start` on, and the end of that list is returned.
   */
  const visitFrom = (source: number, unsettled: Int32Array, start: number): number => {
    prices.writeCosts(linkCosts, linkLengths ? 0 : settings.treeCharge);
    linkLengths?.forEach((length, link) => {
      linkCosts[link] += settings.treeCharge * length;
    });
    const trunks = oracle.growFrom(source, linkCosts);
    oracle.writeCheapestCosts(trunks, treeCosts);
    let end = start;
    for (let place = 0; place < trunks.length; place++) {
      const trunk = trunks[place];
      if (treeCosts[place] < Infinity && visitWithTree(trunk, place)) unsettled[end++] = trunk;
    }
    return end;
  };

  const visitSplit = () => {
    for (const trunk of split) {
      visit(trunk);
      if (channels[trunk] === widths[trunk] || settings.pathCharge === 0) split.delete(trunk);
    }
  };

  const forgetTrunks = () => {
    forgetGains();
    split.clear();
  };

  return { visit, visitFrom, visitSplit, forgetGains, forgetTrunks };
}
