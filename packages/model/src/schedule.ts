/** The value that has gone this share of the way from `first` to `last`, by even ratios. Both must be above 0. */
export const between = (first: number, last: number, progress: number): number =>
  first * (last / first) ** progress;
