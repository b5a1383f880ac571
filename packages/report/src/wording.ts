import type { Format } from "./page.js";

/** Blocking at or under this is lost in rounding. */
export const NEGLIGIBLE = 1e-15;

/** A number to a few significant digits, with thousands set apart. */
export function amount(value: number, digits = 4): string {
  if (value !== 0 && Math.abs(value) < 1e-3)
    return Number(value.toPrecision(Math.min(3, digits))).toExponential();
  if (Math.abs(value) < 1000)
    return String(Number(value.toPrecision(Math.max(digits, value >= 100 ? 3 : 1))));
  return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A share as a percentage, or as a plain ratio when it is tiny. */
export function percent(share: number, digits = 3): string {
  if (share <= 0) return "0\u00a0%";
  if (share <= NEGLIGIBLE) return "negligible";
  if (share < 1e-6) return amount(share, digits);
  const rounded = Number((100 * share).toPrecision(digits));
  // Nearly all is not all.
  return `${rounded === 100 && share < 1 ? ">99.9" : rounded}\u00a0%`;
}

/** A proved limit, rounded to the side on which it stays true. */
export function limit(share: number, side: "lower" | "upper", digits: number): string {
  if (share <= 0) return percent(0);
  const unit = 10 ** (Math.floor(Math.log10(share)) + 1 - digits);
  const units = side === "lower" ? Math.floor(share / unit + 1e-9) : Math.ceil(share / unit - 1e-9);
  return percent(units * unit, digits);
}

export function formatted(value: string | number | null, format: Format): string {
  if (typeof value !== "number") return value ?? "–";
  return format === "percent" ? percent(value) : amount(value);
}

export const count = (n: number, noun: string) => `${amount(n)} ${noun}${n === 1 ? "" : "s"}`;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const pairName = ({ source, target }: { source: string; target: string }, twoWay?: boolean) =>
  `${source}\u00a0${twoWay ? "↔" : "→"}\u00a0${target}`;

export const shortened = (text: string, most: number) =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

/** The first few names, and how many more there are. */
export function firstFew<T>(items: T[], nameOf: (item: T) => string, most = 4): string {
  const rest = items.length > most ? ` and ${amount(items.length - most)} more` : "";
  return items.slice(0, most).map(nameOf).join(", ") + rest;
}
