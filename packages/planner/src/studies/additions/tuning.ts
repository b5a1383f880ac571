// The constants of the search for the cheapest additions. No bound depends on one for its truth.

export const PROPOSING = {
  /**
   * In each pass, a module that is at least this full is rounded up. The nearly full ones go first, so that
   * traffic can move into them before the rest are rounded.
   */
  moduleThresholds: [0.7, 0.5, 0.3, 0.02],
  channelThresholds: [0.3],
  passTimeShare: 0.2,
  /** The share of the allowed loss that is left to the trunks, however much the unrouted demands take. */
  leastLossShare: 0.05,
  /** How often the links are sized for a pooled plan's routes, which then change. */
  mostReroutings: 3,
} as const;

export const ADDING = {
  mostRounds: 60,
  /** Each round adds this many times more than the last, so that a far target is reached in few. */
  stepGrowth: 1.4,
  /** A link grows if it is worth this share of the best. */
  worthyShare: 0.7,
  /** If prices keep pointing the wrong way for this long, as they may around dead links, every link grows. */
  roundsByPrice: 12,
} as const;

export const REMOVING = {
  /** Single links tried at once. It is fixed, so that the answer does not depend on the pool. */
  linksAtOnce: 4,
  /** A removal that leaves this share of the room under the target was too timid. */
  timidShare: 0.7,
} as const;

export const SWAPPING = {
  /** Trials times demands times links, so that small networks get many trials and large ones few. */
  mostWork: 400_000,
  /** Gains come early or not at all. */
  mostTrials: 80,
  /** Wide enough to spare the direct solver its exact finish. */
  roughGap: 0.02,
  /** A hybrid or overflow search takes so long that it gets this many times fewer. */
  slowSchemeFactor: 16,
  /** Moves in the search for one proposal. They cost little beside a solve. */
  mostMoves: 300,
  /** Older trials lie far from the present best, and only slow the moves. */
  mostCuts: 150,
  /** With more modules than this, one is too small a part of the cost to be worth the trials. */
  mostModules: 400,
} as const;

/** Additions within this share of their bound are not worked on further. */
export const CLOSE_ENOUGH = 0.01;
/** Other additions must save this share of the cost, so that equal costs do not pass by rounding. */
export const LEAST_SAVING = 1e-4;
