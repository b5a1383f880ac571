// The constants of the search for few changes. None of them bears on a plan's validity or on its bound.

export const RAMP = {
  /** Sweeps in one ramp. Longer ramps give less, for the time, than more of them. */
  mostSweeps: 100,
  leastSweeps: 30,
  /** Large problems get shorter ramps, of about this many visits to trunks. */
  visits: 75_000,
  /** A ramp goes on rising for up to this share longer, until the limits hold. */
  overtime: 0.5,
  /**
   * A link's first penalty, in its price for an overflow of one channel, and to be divided by the cube of a typical
   * move. Paths must be chosen by prices, not by the room that happens to be there, and wide trunks need it softest.
   */
  firstPenalty: 0.02,
  /** The last penalty, in its price for an overflow of one channel. It leaves next to none. */
  lastPenalty: 2,
  /** The part of the way to the working prices that prices go after a sweep. */
  priceStep: 0.7,
  /** No link's penalty is drawn from less than this share of the mean price, so that a price can leave zero. */
  leastPriceShare: 1,
  /** The rise in the charge, as a share of it, for the whole budget's worth of changes too many. */
  firstChargeSlope: 0.5,
  /** The same at the end, for one change too many. */
  lastChargeSlope: 1,
  /** The most by which the charge is multiplied after a sweep. */
  mostChargeFactor: 1.3,
  /** Sweeps within the hard limits that end a ramp, unless one moves nothing. */
  closingSweeps: 8,
};

export const EFFORT = {
  /** Visits to trunks that all ramps may take together. Small problems get more ramps, as luck counts more there. */
  visits: 300_000,
  mostRamps: 12,
  /** The search for the fewest changes ends when it has bracketed them to within this share. */
  resolution: 0.02,
  /** The first budget to try, in changes a trunk. It is mostly enough, and far quicker than no budget. */
  firstBudget: 0.5,
  /** The next budget lies at least this share of the bracket from either end. */
  leastStep: 0.15,
  /** Orders in which the greedy choice of repairs is tried. */
  repairTrials: 12,
  /** How far chance may lower a path's rank in those trials. */
  repairNoise: 0.6,
  /** Moves in one visit to a trunk. */
  movesPerVisit: 3,
};

export const WORTH = {
  /** A change must save this share of the least loss, or it is not made even if the budget has room. */
  leastSaving: 1e-6,
  /** A trunk that blocks this share of the least blocking has no use for more channels. */
  negligibleShare: 1e-4,
  /** A channel short of a target counts for this many times the most that any channel saves. */
  shortfall: 1e3,
  /** Each hard limit outweighs all that ranks below it by this factor: loss, then the budget, then the links. */
  hardLimit: 1e6,
  /** A move must save this share of a change's least saving, which keeps rounding errors from making moves. */
  tolerance: 1e-3,
};
