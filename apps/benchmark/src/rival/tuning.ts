/** No demand gets more channels than this blocking takes. */
export const LEAST_BLOCKING = 1e-15;

export const SIMPLEX_OPTIONS = {
  output_flag: false,
  // Devex. The default, steepest edge, computes all its weights anew after each change to the model.
  simplex_dual_edge_weight_strategy: 1,
};

export const MASTER = {
  /** The objective is scaled to this much for each channel of capacity, far above HiGHS's tolerances. */
  unitsPerChannel: 100,
  /** It is scaled again when the loss has fallen by this factor. */
  rescaleFactor: 2,
  /** The share of the gap spent on a charge for each link of a path. It breaks ties, and leaves few fractions. */
  tieBreaker: 0.05,
  /** In units of the objective, what a new path must save. */
  leastSaving: 1e-6,
  wholeTolerance: 1e-6,
};

export const COLUMN_GENERATION = {
  /** The first breakpoints are each demand's best widths at prices this factor apart. */
  priceRatio: 4,
  /** Columns are priced at the duals, and again this far toward the best prices so far (Wentges's smoothing). */
  smoothing: 0.5,
  /** It ends when the master is within this share of the gap of the bound. The rest is left for rounding. */
  closeEnough: 0.2,
};

/** The MIP is tried with each path held to within so many channels of the master's solution, rounded either way. */
export const NEIGHBOURHOODS = [0, 1, Infinity];
