// Rates and temperatures are shares of the mean potential at the demands' targets.

export const START = {
  /** What an erlang is worth at its target, as a multiple of the blocking of a good plan. */
  reward: 6,
  /** Stands in for a blocking that is not given, and for one so small that the bound would be lost in the noise. */
  usualBlocking: 0.01,
  leastBlocking: 1e-6,
  /** Every link starts with this share of the mean price, beside its own. */
  evenShare: 0.1,
  /** In rewards. With much less, a large network spends all its steps below a bound of 0, where it cannot zoom. */
  hopPrice: 1.5,
  /** About how many erlangs a channel carries. */
  fill: 0.6,
};

export const ASCENT = {
  steps: 500,
  /** The rest of a time limit is for the exact pass. */
  timeShare: 0.85,
  firstRate: 0.12,
  lastRate: 0.001,
  firstTemperature: 0.06,
  lastTemperature: 0.001,
  /** Prices bear on many demands, so they move by these shares of the rate, and by `ownRate` of themselves. */
  priceRate: 0.1,
  hopRate: 0.6,
  ownRate: 1.2,
  zoomRate: 0.15,
  momentum: 0.2,
  memory: 0.02,
  /** A gradient under this share of a demand's load counts for little. */
  calm: 0.03,
  /** The widths that a step tries are this many standard deviations apart. */
  spacing: 0.4,
  /** The short lists are drawn up every so many steps, with a margin of so many rates. */
  listEvery: 8,
  margin: 4,
};

/** Under a limit on blocking, the hops follow those that the multipliers prove, once these have settled a little. */
export const FEWEST_HOPS = { from: 0.15, rate: 0.04, mostChange: 0.3 };

/** The digits that the multipliers keep. Fewer would lower the bound, and more only lengthen the plan's file. */
export const DIGITS = 4;
