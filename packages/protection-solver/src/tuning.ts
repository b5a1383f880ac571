// Prices are in multiples of the mean price of a link, and a stiffness is the penalty times a link's capacity in those.

export const START = {
  /** The share of all capacity that the first prices aim to fill, as no routing fills all links evenly. */
  fill: 0.8,
  /** What a link of a shared backup is taken to need, of a channel. */
  sharedBackup: 0.5,
  highestPrice: 1,
  /** Prices fall quickly but rise slowly, so they start no lower. */
  lowestPrice: 1e-4,
  priceRatio: 2,
};

export const SCALES = {
  /** For a link of mean length. Ten times as much costs about 0.05 % in blocking. */
  lengthCharge: 3e-4,
  leastGain: 1e-6,
  /** Trunks stop growing this far under the negligible blocking, so that their sum stays under it. */
  belowNegligible: 0.1,
  /** The share of a link's penalty that follows its own price. The rest follows the mean. */
  ownPrice: 0.5,
  /** A link has several active rows where backups are shared, so each gets this share of the penalty. */
  sharedPenalty: 0.25,
  /** The mean may fall to this share in one sweep, and never below the lowest. */
  fall: 0.3,
  lowest: 1e-18,
};

export const COLUMNS = {
  /** Pricing the idle columns is a quarter of the time. */
  mostIdle: 4,
  noise: 2,
  perturbedShare: 0.35,
  keptBackupShare: 0.4,
};

export const BOUND = {
  /** A full bound shares `all` steps among the trunks, up to `most` for each. With dedicated backups, few trunks use theirs. */
  fullSteps: { shared: { all: 2e6, most: 5000 }, dedicated: { all: 2e8, most: 50_000 } },
  leastSteps: 100,
  /** The bounds on the way serve mostly to find columns. */
  quickSteps: 100,
  every: 30,
  /** Smaller prices are left out of the certificate, which they would only lengthen. */
  dust: 1e-6,
};

/** Up to this many trunks get all the sweeps. With more, each matters less, and the count falls to the least. */
export const FEW_TRUNKS = { shared: 700, dedicated: 2000 };

export const FRACTIONAL = {
  sweeps: 100,
  leastSweeps: 70,
  timeShare: 0.55,
  firstStiffness: 12,
  lastStiffness: 3,
  priceStep: 0.7,
  seekShare: 0.5,
  /** The weight of each sweep in the running mean of the prices. */
  averaging: 0.2,
};

export const WHOLE = {
  sweeps: 100,
  leastSweeps: 16,
  timeShare: 0.7,
  firstStiffness: 2,
  lastStiffness: 300,
  priceStep: 0.3,
  seekShare: 0.3,
  /** What a path in use costs, in links of mean length. */
  pathCharge: 50,
  mostRoundings: 8,
  /** In all roundings together. */
  trunksRounded: 1000,
  mostTried: 3,
  mostMoves: 4,
  /** Repairs pay only once the penalty is high. */
  repairFrom: 0.6,
  repairEvery: 4,
  shorteningPasses: 2,
};

export const WARM = {
  /** The share of the sweeps that a search from an earlier plan and its prices makes. */
  effort: 0.4,
  /** Of the first prices of a cold start. */
  leastPriceShare: 0.1,
};

export const CHANGES = {
  sweeps: 24,
  /**
   * What a typical move too many adds to a link's price at first, and one channel too many at last. A path shrinks to
   * make room only if that saves more than the charge, so these must be far stiffer than in a fresh search.
   */
  firstPenalty: 0.12,
  lastPenalty: 20,
  priceStep: 0.4,
  seekShare: 0.25,
  /** The cheapest columns that a trunk tries to move to. */
  mostTried: 2,
  /** Ramps in the bisection on the charge for a change: `trunksRamped` in all, within these limits. */
  leastRamps: 6,
  mostRamps: 10,
  trunksRamped: 5000,
  /** The lowest charge, as a share of the least loss of a mean trunk. */
  leastCharge: 1e-3,
  /** A channel that a target lacks costs this many erlangs, and as many charges. */
  shortfallCost: 10,
};

export const ADDITIONS = {
  sweeps: 90,
  stiffness: 4,
  /** The rate follows the loss by this power, and by at most this factor a sweep, for this share of the sweeps. */
  steering: 0.3,
  longestStep: 1.3,
  steeredShare: 0.85,
  /** In erlangs for a channel on the dearest link. */
  lowestRate: 1e-9,
  highestRate: 100,
  halvings: 20,
  /** A free link counts as this share of the dearest. */
  leastCost: 1e-4,
};
