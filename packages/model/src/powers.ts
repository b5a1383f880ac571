/**
 * For a base of at least 0. Engines round `**` differently, and a search would then take another turn in a browser.
 * Their logarithms and exponentials can be made to agree.
 */
export const power = (base: number, exponent: number): number =>
  exponent === 0 ? 1 : Math.exp(exponent * Math.log(base));

/** The value that has gone this share of the way from `first` to `last`, by even ratios. Both must be above 0. */
export const between = (first: number, last: number, progress: number): number =>
  first * power(last / first, progress);
