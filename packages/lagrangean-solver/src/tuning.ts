// Every constant that affects only speed or the quality of a result. No bound depends on one for its truth.
import { negligible } from "@vplan/model";

// Tolerances

/** A fraction of a channel that is only rounding error. */
export const DUST = 1e-9;
/** Until a bound gives the scale, trunks are sized well past the blocking that counts as none. */
export const FIRST_NEGLIGIBLE_BLOCKING = negligible.blocking / 10;

// The cold start

/** The first price is fitted to about so many trunks for each link, or the least; more do not make it a better guess. */
export const SAMPLED_TRUNKS = { perLink: 1.5, least: 1000 };
/** The share of channels that may overflow at the first price. Detours will find room for about so many. */
export const TOLERATED_OVERFLOW = 0.1;
/** The first price is sought between the largest gain and this share of it. */
export const LOWEST_FIRST_PRICE = 1e-20;
/** It is found to within this factor, as the first sweep changes it by more. */
export const FIRST_PRICE_PRECISION = 1.2;

// The warm start

/** The penalty parameter under which broken paths take their detours, and the share of the mean price that a link costs them on top. */
export const DETOURS = { penalty: 2, linkCharge: 1e-3 };

// Sweeps

export const SWEEPS = {
  /** Sweeps over the unsettled trunks for each full sweep, which costs far more as it grows the path trees. */
  quick: 3,
  quickCrowded: 5,
  /** This many trunks for each link are enough to answer a step, so a full sweep over more is cut into parts. */
  partPerLink: 6,
  mostParts: 6,
  /** The quick sweeps with whole moves, which come to rest sooner. */
  quickWhole: 2,
  /** Many trunks can make the same move, so a quick sweep takes a sample: so many for each link, or the least. */
  samplePerLink: 8,
  wholeSamplePerLink: 10,
  leastSample: 1000,
};
/** A trunk is unsettled while its path's cost is within this factor of changing its width. */
export const NEAR_TIE = 1.05;
/** Many trunks are shuffled in runs of this many, which keeps the memory accesses close together. */
export const SHUFFLED_RUN = 16;
/** With fewer trunks than this, all fit the cache and are shuffled singly. */
export const MANY_TO_SHUFFLE = 1600;
/** The descent has slots for this many paths a trunk, and for its spare paths too if it may relocate. */
export const SLOTS_PER_TRUNK = 3;
/** Slots are this many times as long as the longest first path, and grow by this factor if need be. */
export const SLOT_GROWTH = 2;
/** A store has room for this many times what it starts with, so it seldom grows. Unused room takes no memory. */
export const STORE_ROOM = 4;

// Moves

/**
 * Hysteresis is the share of its cost by which a trunk favours its widest path, so that ties do not scatter
 * it. It biases the prices, so it fades in proportion to their movement.
 */
export const HYSTERESIS = {
  most: 0.01,
  perMovement: 0.025,
  /** Paths pay this × hysteresis × the mean price a link, or they would wander far over nearly free links. */
  linkCharge: 0.6,
};
/** With many trunks to a link, most new paths are cheaper only by noise. These are multiples of the movement. */
export const PRICE_NOISE = {
  /** A charge for each link, as a share of the mean price. It keeps trees from exploring every long detour. */
  treeCharge: 0.5,
  mostTreeCharge: 0.01,
  splitTolerance: 3,
};
/** Whole moves with a charge for each link. The first two are multiples of that charge. */
export const CHARGED_MOVES = { leastSaving: 0.02, pathTie: 3, widthTie: 1.01 };
/** A new path must be cheaper by this share at least, as sums in another order differ. */
export const COST_TOLERANCE = 1e-12;

/** A trunk at its limit on paths remembers this many others, as the tree's path is cheap only for one channel. */
export const SPARE_PATHS = 5;
/** It tries exact widths this many units to either side of the hull's best, and the two corners. */
export const LONGEST_SCAN = 16;
/** It moves only for a gain of this share, so that rounding errors do not toss it between paths. */
export const RELOCATION_TOLERANCE = 1e-9;

// Penalties

/** A link's penalty follows its price plus this share of the mean, so that a free link can get a price. */
export const PENALTY_BASE = 0.15;
/** Where a sweep has several parts, cheap links are the last to find their prices, and a higher share hastens them. */
export const CROWDED_PENALTY_BASE = 0.75;
/** When no link has a price, that base is this share of the negligible blocking. */
export const LEAST_PENALTY_BASE = 1e-3;
/** A link with room whose price is below this share of the mean becomes free, instead of decaying for ever. */
export const VANISHING_PRICE = 2.5e-3;
/** Prices rise for ever where targets cannot fit. They stop here, where their squares are still finite. */
export const HIGHEST_PRICE = 1e100;
/**
 * Where every trunk sits on a kink of its curve, a price must travel far before any channel moves. So a link's
 * own penalty factor grows while its excess, of at least `leastExcess` channels, keeps `persistence` of its size.
 */
export const LINK_FACTOR = {
  leastExcess: 1e-3,
  persistence: 0.68,
  growth: 1.8,
  decay: 0.27,
  /** Factor × penalty parameter stays under `ceiling`, with the parameter counted as at most `usualPenalty`. */
  ceiling: 100,
  usualPenalty: 12,
};

// Least additions

export const ADDITIONS = {
  /** Enough for the search to narrow the exchange rate to a percent or so from any start. */
  rounds: 36,
  iterationsPerRound: 3,
  /** The first half of the rounds settles the prices, and the second lets the channels arrive. */
  earlyPenalty: 6,
  latePenalty: 2,
  priceStep: 0.5,
  /** Blocking below this share of the target is not worth a channel. */
  negligibleShare: 1e-5,
  /** A free link counts as this share of the dearest, as a cap of 0 would let its use grow without end. */
  leastCost: 1e-6,
  /** The first cap on prices is the target blocking, but no more than this. */
  highestFirstCap: 0.1,
  /** The cap moves by a stride in its logarithm, which grows while the target stays on one side. */
  strideGrowth: 1.3,
  longestStride: 2,
};
