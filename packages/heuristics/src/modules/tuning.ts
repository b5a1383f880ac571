// The constants of the integer program for modules. Only `boundMargin` bears on the truth of its bound.

export const PROGRAM = {
  /** With more links, branching gains next to nothing in the nodes that it is allowed. */
  mostLinks: 60,
  /** With more columns, the root node alone takes longer than the rest of a study. */
  mostColumns: 5000,
  /** Dead ends count too, so listing paths needs a limit of its own. */
  mostPathSteps: 200_000,
  /** The loss of all trunks beyond their widest widths is forgiven, and is at most this share of the allowed loss. */
  forgivenShare: 1e-4,
  /** A curve bends over about √load channels, and gets the first of these many tangents there that fits the columns. */
  tangentsPerBend: [12, 4, 2],
  /** The allowed loss in the program's units, so that the least gains stay well above HiGHS's tolerances. */
  lossUnits: 1000,
} as const;

export const BRANCHING = {
  /** Nodes times columns. A limit on work, not on time, gives the same answer on any machine. */
  firstWork: 3e6,
  /** A longer search follows if the cheapest may still be more than `closeEnough` away. Few studies need it. */
  secondWork: 2e7,
  closeEnough: 0.02,
  /** With more columns than ten nodes take, the longer search would seldom finish either. */
  fewColumns: 2000,
  /** It stops once its additions are proved to be within this share of the cheapest. */
  gap: 0.001,
  /** The share by which the allowed loss is raised and the bound lowered, to cover HiGHS's tolerances. */
  boundMargin: 1e-6,
} as const;

/**
 * HiGHS's own searches for solutions, restarts, strong branching and cuts below the root double or treble the time.
 * Few variables are whole and a good cost is known, so plain branching does best.
 */
export const PLAIN_BRANCHING = {
  mip_pscost_minreliable: 0,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
} as const;
