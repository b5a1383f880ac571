// What would let through the pairs that have no allowed path.
import { asFlag, type Evaluation, type Pair, type Phrase, type Problem, type ShutOut } from "@vplan/model";
import { filterRows, flag, joinWords, phraseOf, rowsOf, say, type Words } from "@vplan/model/internal";
import { amount, pairName, roundLimit } from "../text.js";
import { MOST_NAMED } from "./naming.js";

const LIMITS = ["maxDelay", "maxDetour", "maxLinks"] as const;
export type Limit = keyof ShutOut["remedies"][number];

const DELAY_DIGITS = 5;

/** The words as text, with the limits on paths called as `nameOf` says. */
export const spellLimits = (words: Words, nameOf: (limit: Limit) => string): string =>
  phraseOf(words).spell((mention) => {
    const limit = LIMITS.find((name) => name === mention.option);
    return limit ? `${nameOf(limit)} ${mention.value}` : asFlag(mention);
  });

/** `remedyFor`, as a phrase. */
export function remedyWords({ remedies, hasOwnDelay }: Pick<ShutOut, "remedies" | "hasOwnDelay">): Phrase {
  const raising = ([limit, least]: [string, number]) => {
    if (limit !== "maxDelay") return flag(limit, least);
    const delay = Number(roundLimit(least, "upper", DELAY_DIGITS).toPrecision(DELAY_DIGITS));
    // A demand's own limit wins over the option.
    return hasOwnDelay ? `its own limit on delay raised to ${delay} ms` : flag(limit, delay);
  };
  const ways = remedies.map((remedy) => joinWords(Object.entries(remedy).map(raising), " with "));
  return ways.length > 0 ? say`needs ${joinWords(ways, ", or ")}` : say`no path at all`;
}

/** The least values of the limits that would let a pair through. */
export function remedyFor(shutOut: ShutOut, nameOf: (limit: Limit) => string): string {
  return spellLimits(remedyWords(shutOut), nameOf);
}

/** Where the list is cut short: a value of one option that lets every pair through that has a path at all. */
function forAll(shutOut: ShutOut[]): Words {
  const helpable = shutOut.filter(({ remedies }) => remedies.length > 0);
  if (helpable.length <= MOST_NAMED) return "";
  for (const limit of LIMITS) {
    if (limit === "maxDelay" && helpable.some(({ hasOwnDelay }) => hasOwnDelay)) continue;
    const alone = ({ remedies }: ShutOut) =>
      remedies.find((remedy) => Object.keys(remedy).join() === limit)?.[limit];
    const least = helpable.reduce((most, pair) => Math.max(most, alone(pair) ?? Infinity), 0);
    if (least < Infinity) return say`; to serve them all ${remedyWords({ remedies: [{ [limit]: least }] })}`;
  }
  return "";
}

/** The first few pairs, each with its remedy. */
export function withRemedies(
  pairs: ShutOut[],
  problem: Problem,
  remedyOf: (pair: ShutOut) => Words = remedyWords,
): Phrase {
  const named = pairs.slice(0, MOST_NAMED).map((pair) => say`${pairName(pair, problem)} (${remedyOf(pair)})`);
  const rest = pairs.length > MOST_NAMED ? ` and ${amount(pairs.length - MOST_NAMED)} more` : "";
  return say`${joinWords(named, ", ")}${rest}${forAll(pairs)}`;
}

/** A pair whose classes are all shut out alike stands once, with no class. */
function oncePerPair(found: Evaluation): ShutOut[] {
  const { shutOut = [] } = found;
  if (shutOut.every((pair) => pair.class === undefined)) return shutOut;
  const keyOf = ({ source, target }: Pair) => JSON.stringify([source, target]);
  const served = new Set(
    filterRows(rowsOf(found, "demands"), ({ load, service }) => load > 0 && service !== "unreachable").map(
      keyOf,
    ),
  );
  const byPair = new Map<string, ShutOut[]>();
  for (const pair of shutOut) byPair.set(keyOf(pair), [...(byPair.get(keyOf(pair)) ?? []), pair]);
  return [...byPair].flatMap(([key, own]) => {
    const isAlike = !served.has(key) && new Set(own.map((pair) => String(remedyWords(pair)))).size === 1;
    return isAlike ? { ...own[0], class: undefined } : own;
  });
}

/** The first few pairs that have no allowed path, each with its remedy. Those that can be helped come first. */
export function shutOutWords(problem: Problem, found: Evaluation): Phrase {
  const pairs = oncePerPair(found).toSorted(
    (a, b) => Math.sign(b.remedies.length) - Math.sign(a.remedies.length),
  );
  return withRemedies(pairs, problem);
}
