// Every constant of our method that affects only speed or the quality of a plan. No bound depends on one for
// its truth. Effort is counted in steps, not seconds, so that the same input gives the same plan.

/** The order of the stages, in `solveDirect`. */
export const SEARCH = {
  mostCycles: 8,
  /** A cycle has stalled if it leaves more than this share of the distance between plan and bound. */
  stallRatio: 0.7,
  /** Below `fewTrunks` cycles are cheap, and another rounding may yet be luckier. */
  fewTrunks: 1000,
  extraStalls: 2,
  /** Up to this many links, the exact finish is quicker than another cycle. */
  fewLinks: 100,
  /** Beyond this many, it takes too long to be worth trying. */
  manyLinks: 1000,
};

/** Under a time limit, the search leaves time for the last bound, the rounding and the plan. */
export const FINISH = {
  /** They take about these multiples of the first iteration, the second, and so on, as early ones are slow. */
  multiples: [3.2, 4.5, 6, 7.5, 8.5],
  /** Fewer prove next to nothing, so these may use up the time that is kept for the finish. */
  leastIterations: 4,
};

/** How the gap that the caller allows is spent. */
export const GAP_SHARES = {
  /** The search aims at this share, so that a checker with other rounding errors agrees. */
  aim: 0.999,
  /** Channels that gain next to nothing are withheld, at this share of the gap, or of the default if smaller. */
  withheld: 0.01,
  /** Even at a gap of 0, blocking below this is not worth a channel: trunks would grow without end. */
  leastNegligibleBlocking: 1e-22,
  /** Simplifying may use this share of what is left of the gap, or if nothing is, `withheld` of the whole. */
  simplifying: 0.5,
  /** Within that, it takes back the channels that gain up to this many times as much as those withheld. */
  releasedPerWithheld: 10,
};

/** The first stage of a cycle, in which a high penalty parameter settles the prices. */
export const SETTLING = {
  /** The parameter starts low, as a high one at wrong prices throws channels far. A warm start may need no more. */
  firstPenalty: 1.5,
  growth: 2,
  warmGrowth: 1.5,
  highestPenalty: 9,
  mostIterations: 40,
  /** A bound costs a third of an iteration, and early ones are weak. */
  iterationsPerBound: 4,
  /** Prices have settled when they move by less than this, or than `movementPerGap` times the gap. */
  movement: 2e-2,
  movementPerGap: 10,
  /** After a warm start they may settle under a low penalty parameter, where they must move less than this. */
  warmMovement: 1e-3,
};

/**
 * From a cold start, paths pay this share of the mean price for each link, so that wild early prices send none far
 * afield. It biases the prices, so after `held` iterations it fades by a factor at each.
 */
export const FIRST_LINK_CHARGE = { share: 0.25, held: 2, fading: 0.3 };

/** The multiplier step. A full one overshoots, since a sweep minimises only roughly. */
export const PRICE_STEP = {
  first: 0.5,
  shortest: 0.1,
  /** It shrinks by this factor after `swings` iterations in which the prices do not calm down. */
  shrinkage: 0.7,
  swings: 4,
};

/** The second stage, in which the penalty parameter follows the larger part of the estimated gap. */
export const BALANCING = {
  iterations: 26,
  iterationsPerEstimate: 2,
  lowestPenalty: 0.15,
  fall: 0.47,
  rise: 1.35,
  /** It rises if complementary slackness, times this, is the larger term. */
  slacknessWeight: 1.3,
  /** Mending a link that is not exactly full costs only the difference from its price: about this share. */
  slacknessCost: 0.2,
  /** Rounding adds to the gap, so it waits until the estimate is this share of the target. */
  roundAt: 0.95,
  /** Whole moves fit the links for less than drop and add would, so only this share of the slackness counts for that. */
  unmendedSlackness: 0.5,
  /** After a rounding that fell short, the estimate must fall by this factor before the next. */
  roundAgainAt: 1 / 3,
};

/**
 * A problem is *fluid* if its typical trunk is so wide that one channel is nothing to it. Its curves are then
 * nearly two straight lines, and it is nearly a linear program, in which prices swing under a high penalty.
 */
export const FLUID = {
  /** The load of the trunk that the mean erlang is offered to, and the mean capacity, both reach this. */
  fromChannels: 1000,
  /** Takes the place of `BALANCING.slacknessCost`, since hardening fits the links almost for free. */
  slacknessCost: 0.01,
  /** Takes the place of `SETTLING.movement`, since prices have further to go. */
  settledMovement: 5e-3,
  /** Hardening raises the penalty parameter at fixed prices, until links are off by a few parts in a million. */
  hardening: { firstPenalty: 0.2, growth: 1.5, highestPenalty: 1000 },
};

/** The factor on all penalty parameters for trunks that barely answer their price. */
export const PENALTY_SCALE = {
  sampledTrunks: 512,
  /** The parameters above suit networks whose channels are worth up to this many times their loss. */
  usualLeverage: 10,
};

/** Up to this many trunks, a rough plan costs little, and gives progress more to show than a bound. */
export const ROUGH_PLAN_TRUNKS = 1000;

/** Whole moves after rounding. */
export const WHOLE_PASSES = {
  /** The first pass only finds the paths and the unsettled trunks with which to mend what rounding did. */
  first: { penalties: [5], priceStep: 0.8 },
  /**
   * Every pass ends with quick sweeps that fit the links. Their penalty parameter rises to `highestPenalty` or
   * beyond, until a channel too many adds `highestPerChannel` of the price on a link of mean capacity. `priceSpeed`
   * is its product with the price step: with more, prices swing, and send trunks on needless detours. The
   * step numbered `newPathsAt`, which only wide links reach, is a full iteration: what is left then lacks a path.
   */
  mending: {
    lowestPenalty: 7,
    growth: 1.4,
    highestPenalty: 32,
    highestPerChannel: 0.2,
    priceSpeed: 6,
    leastPriceStep: 0.1,
    newPathsAt: 8,
  },
  /** Mending ends once the rest would cost drop and add less than this share of the gap. */
  toleratedRepair: 0.2,
  /** Later passes take turns. Low penalties and long price steps shake the channels loose. */
  later: [
    { penalties: [2, 2, 4], priceStep: 0.75 },
    { penalties: [0.5, 0.5, 1], priceStep: 0.75 },
    { penalties: [1, 2, 8], priceStep: 0.75 },
    { penalties: [4, 8, 16, 32], priceStep: 0.75 },
  ],
  /** Passes end after so many in a row that leave more than `stallRatio` of the distance. */
  patience: 6,
  stallRatio: 0.9,
  /** More pricing pays better than many passes from `fewTrunks` on, and than any later pass from `manyTrunks`. */
  leastPatience: 1,
  fewTrunks: 5000,
  manyTrunks: 20_000,
};

/** A problem is *dense* if many narrow trunks share each link. On smaller ones, paths are better shortened apart. */
export const DENSE = {
  trunks: 8000,
  trunksPerLink: 20,
  /** A tighter gap leaves nothing to spend on short paths. */
  leastGap: 3e-5,
  /** The gap is estimated from the trunks of about so many sources. */
  sampledSources: 12,
  /** Takes the place of `SETTLING.highestPenalty`, as there are more trunks to answer a price. */
  highestPenalty: 16,
  /** Takes the place of `BALANCING.iterations`, as a new cycle would first undo much of what they gained. */
  balancingIterations: 40,
  /** A plan that misses the gap mostly lacks a bound, and a penalty parameter above this makes the prices noisy. */
  highestAfterMiss: 0.5,
  /** If so many roundings on short paths miss the gap, the usual whole passes take over. */
  shortPathRoundings: 2,
};

export const SHORT_PATH_ROUNDING = {
  /** A share of the mean price, at the default gap. The loss that it causes grows with its square. */
  linkCharge: 0.0016,
  loosestGap: 0.01,
  /** The factor on the charge after a rounding that missed the gap. */
  afterMiss: 1 / 3,
  /** In link charges: enough to merge slivers. */
  pathCharge: 10,
  /** The penalty parameter starts so low that the charge can move whole trunks. */
  firstPenaltyPerCharge: 2,
  risingSteps: 22,
  mostSteps: 28,
  strideAfterStop: 3,
  /** These steps seek new paths: the early ones shorter paths, and the others ways round full links. */
  fullSweeps: [0, 2, 6, 14],
  fullSweepsAfterMiss: [0, 1, 3, 7, 12, 16],
  /** Each other step is so many quick sweeps. */
  quickSweeps: 2,
  samplePerLink: 5,
  earlySteps: 10,
  /** `speed` is the step's product with the penalty parameter. */
  priceStep: { longest: 0.8, shortest: 0.05, speed: 10 },
  linkFactorsFrom: 5,
};

/** A problem is *coarse* if trunks keep to one path, or grow in lumps that are not small beside their widths. */
export const COARSE = {
  /** Another cycle is worth its time if the bound may rise by this share of its distance from the plan. */
  markedShare: 0.25,
  extraStalls: 1,
  /** With more trunks, branching on lumps takes many times as long as packing, and gains next to nothing. */
  fewTrunks: 40,
};

/** The passes of whole moves on a coarse problem. */
export const PACKING = {
  /**
   * Passes take these shapes in turn. `priceSpeed` limits the product of penalty parameter and price step. Slow
   * prices suit many narrow trunks, and swinging ones shake a few wide trunks into better places.
   */
  shapes: [
    { lowestPenalty: 2, highestPenalty: 30, priceSpeed: 3 },
    { lowestPenalty: 1, highestPenalty: 30, priceSpeed: 30 },
    { lowestPenalty: 0.7, highestPenalty: 50, priceSpeed: 8 },
  ],
  /** Last come passes from the best plan, too stiff to move many paths: this many for each pass before. */
  fittingShare: 0.5,
  fitting: { lowestPenalty: 5, highestPenalty: 100, priceSpeed: 2 },
  iterations: 24,
  priceStep: 0.9,
  /** In the second half of a pass, a plan is made after every so many iterations. */
  repairEvery: 3,
  /** Iterations times trunks, after which no new pass starts: in a thorough search, and in a quick one. */
  mostVisits: 1e5,
  quickVisits: 250,
  /** Passes also end after so many in a row that leave more than `stallRatio` of the distance. */
  patience: 15,
  stallRatio: 0.98,
};

/** The work of drop and add, counted in widths judged. */
export const REPAIR = {
  /** Between two looks at the monitor: a few milliseconds. */
  workPerPause: 10_000,
  treeWorkPerLink: 0.25,
  /** Enough for an ordinary rounding. */
  workAfterStop: { least: 100_000, perTrunk: 20 },
};

/** Drop and add seeks a new path for at most so many steps, as each takes a tree. Later ones keep to their paths. */
export const NEW_PATHS = { least: 2000, perNode: 4 };

/** Drop and add move one step at a time, except on wide trunks with convex curves or short of their targets. */
export const BATCHES = {
  /** From this many units on, neighbouring ones differ too little to be worth ranking one by one. */
  wideTrunk: 1024,
  /** A batch holds the channels whose rank is within this factor of the first's. */
  rankSpread: 2,
};

/** The restricted master. Its costs are in hundredths of the mean price, which suits HiGHS's tolerances. */
export const MASTER = {
  unitsPerMeanPrice: 100,
  /** The mean price counts as at least this share of the loss, as a whole plan may lose much at no price. */
  leastMeanPrice: 1e-12,
  /** A price below this share of the mean counts as none, so its link need not be full. */
  vanishingPrice: 1e-7,
  /** In units: a dual value below the first is noise, and a move must save the second to count. */
  leastDual: 1e-9,
  leastSaving: 1e-6,
  /** Overflow first costs this share of the link's price plus the mean, which keeps prices near the reference. */
  overflowCost: 0.05,
  /** Its cost grows by these factors after a round that uses it, before a dive, and before branching. */
  overflowGrowth: { round: 4, dive: 10, branch: 100 },
  /** In units: dearer overflow would upset the simplex method's scaling. */
  highestOverflowCost: 1e10,
  /** A trunk's breakpoints are its best widths at its price, and at this factor above and below. */
  priceSpread: 1.05,
  /** In units: the first pass charges every move at most this much, to break ties. */
  mostMoveCharge: 0.1,
  /** HiGHS's tolerance for whole numbers. */
  wholeTolerance: 1e-6,
};

export const COLUMN_GENERATION = {
  mostRounds: 60,
  /** The first round takes the moves within this share of paying, as the prices are only nearly right. */
  firstBand: 0.02,
  /** Trunks admitted for one and the same move, and one more with each round. */
  copies: 2,
  /** A round admits at most so many trunks: a few for each row that a basis must fill. */
  trunksPerLink: 4,
  extraTrunks: 100,
  /** It ends when the master's value is within this share of the allowed gap from the bound. */
  closeEnough: 0.05,
};

export const SIMPLEX = {
  /** It hands control back this often, so that it can be stopped. */
  pivotsPerRun: 500,
  /** Starting a run costs about this many pivots. */
  leastPivots: 20,
  /** Pivots times links, as a pivot's cost grows with the links: a few seconds. */
  mostWork: 5e6,
};

export const DIVE = {
  mostSteps: 150,
  /** Each step rounds up this share of the fractional columns; one at a time is slower and no better. */
  share: 1 / 20,
};

export const BRANCHING = {
  /** Prices with this much noise bring out the second-best paths, which a whole solution may need. */
  noises: [0, 0.03, 0.1, 0.3, 0.3],
  /** At those prices, moves within this share of paying are admitted, for one trunk a link and some more. */
  band: 0.1,
  extraTrunks: 50,
  /** With more free columns, the root node alone takes many seconds. */
  mostColumns: 1200,
  /** Units by which the integer program may stray from the linear one, per move. */
  play: 3,
  /** It stops once it is within this share of the allowed gap from its own optimum. */
  closeEnough: 0.02,
  /** How often it may ask whether to go on: once for each node or round of cuts, roughly. */
  mostPolls: 100,
  /** Most searches end sooner than another thread could load HiGHS. Under a short limit there is no time for both. */
  secondsBeforeMoving: 0.5,
  leastSecondsToMove: 2,
};

/** The later cycles of a fluid problem, in which the penalty parameter falls by an even factor. */
export const RAMPS = {
  /** The first ramps are short, so these cycles do not count as stalled. */
  patientCycles: 3,
  steep: { highestPenalty: 10, priceSpeed: 1 },
  gentle: { highestPenalty: 0.15, priceSpeed: 0.04 },
  lowestPenalty: 0.1,
  firstIterations: 60,
  growth: 1.6,
};
