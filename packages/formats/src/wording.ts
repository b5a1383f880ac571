/** Users' text in quotes, cut to a length that suits a message. */
export const quote = (text: string) => `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;

export const count = (n: number, noun: string) => `${n} ${noun}${n === 1 ? "" : "s"}`;

/** The first few items, and how many more there are. */
export function some<T>(items: readonly T[], describe: (item: T) => string, most = 5): string {
  const shown = items.slice(0, most).map(describe).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export const fromTo = ({ source, target }: { source: string; target: string }) =>
  `${quote(source)} to ${quote(target)}`;
