/** The largest problems accepted. Channel counts stay within 32-bit integers. */
export const limits = {
  nodes: 10_000,
  links: 200_000,
  demands: 2_000_000,
  /** Channels on one link. */
  channels: 1_000_000_000,
  /** Erlangs of one demand. */
  load: 1_000_000_000,
} as const;
