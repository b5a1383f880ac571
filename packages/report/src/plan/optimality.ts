import type { Evaluation, Plan } from "@vplan/model";
import type { Tile } from "../page.js";
import { count, limit, NEGLIGIBLE, percent } from "../wording.js";

/** A gap this small is rounding error. */
const NO_GAP = 1e-12;

const atLeast = (bound: number) => limit(bound, "lower", 3);
const atMost = (gap: number) => limit(Math.max(gap, NO_GAP), "upper", 2);

interface Claim {
  tile: Tile;
  sentence: string;
}

const claim = (label: string, value: string, note: string, sentence: string): Claim => ({
  tile: { label, value, note },
  sentence,
});

function againstBound(rivals: string, bound: number, gap?: number): Claim {
  const label = "Gap to optimal";
  if (gap === undefined) {
    return claim(
      label,
      "unknown",
      "the lower bound is zero",
      "The lower bound is zero, so it proves nothing about how close to optimal this plan is.",
    );
  }
  const note = `lower bound ${atLeast(bound)}`;
  if (gap <= NO_GAP) return claim(label, "none", note, `It is optimal: no ${rivals} blocks less.`);
  const sentence = `No ${rivals} blocks less than ${atLeast(bound)}, so this one loses at most ${atMost(gap)} more calls than the best.`;
  return claim(label, atMost(gap), note, sentence);
}

/** How close to optimal the plan is, as far as that is proved and no further. */
export function optimality({ problem, result }: Plan, evaluation: Evaluation): Claim {
  const { blocking, lowerBound, gap, targetBound, targetGap, surrogate, surrogateGap } = evaluation;
  // These bounds cannot be recomputed, so a result that is wrong elsewhere is not believed.
  const { cutBound, worstPairBlocking, worstPairBound } =
    (evaluation.misstatements.length === 0 && result) || {};
  const direct = `direct plan${problem.maxLinks ? ` with at most ${count(problem.maxLinks, "link")} a call` : ""}`;

  if (blocking <= NEGLIGIBLE) {
    return claim(
      "Gap to optimal",
      "negligible",
      "nothing is left to gain",
      "No plan can do measurably better.",
    );
  }
  if (worstPairBlocking !== undefined && worstPairBound) {
    const sentence = `It is planned for the worst pair with a path, which blocks ${percent(worstPairBlocking)}. In every ${direct} some such pair blocks at least ${atLeast(worstPairBound)}.`;
    return claim(
      "Worst-pair bound",
      atLeast(worstPairBound),
      "no direct plan has a better worst pair",
      sentence,
    );
  }
  if (targetBound !== undefined)
    return againstBound(`${direct} that meets every pair's target`, targetBound, targetGap);
  if (lowerBound !== undefined) return againstBound(direct, lowerBound, gap);
  if (surrogate !== undefined && surrogateGap !== undefined) {
    const isTiny = surrogate <= 1e-9;
    const closeness = isTiny ? "negligible" : `within ${atMost(surrogateGap)} of its minimum`;
    const sentence = `The routing is judged by a surrogate, the links' losses taken one by one, which is ${closeness}. That is no bound on the blocking itself.`;
    return claim(
      "Surrogate gap",
      isTiny ? "negligible" : atMost(surrogateGap),
      `surrogate ${percent(surrogate)}`,
      sentence,
    );
  }
  if (cutBound !== undefined && cutBound > NEGLIGIBLE) {
    const sentence = `It is not proved optimal. No plan of any scheme blocks less than ${atLeast(cutBound)}, a bound from cuts of the network that may be far from reachable.`;
    return claim("Cut bound", atLeast(cutBound), "no plan at all blocks less", sentence);
  }
  return claim(
    "Gap to optimal",
    "unknown",
    "the plan has no useful bound",
    "Nothing is proved about how close to optimal this plan is.",
  );
}
