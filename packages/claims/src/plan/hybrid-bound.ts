import { negligible, type Plan } from "@vplan/model";
import { amount, percent, roundLimit } from "../text.js";
import { atLeast } from "./bounds.js";
import { type Claim, matches } from "./claim.js";
import { withinHops, withinLimits } from "./scope.js";

const DIGITS = 3;
const HOP_DIGITS = 4;

const rivalsOf = ({ problem }: Plan) => `plan without overflow${withinLimits(problem)}`;

export const hybridBound: Claim<number> = {
  check: (stated, { found }) => matches(stated, found.hybridBound, negligible.blocking),
  word(plan, { hybridBound: bound = 0, blocking, cutBound = 0, fewestSetupHops }) {
    // A plan that seeks the fewest hops is not meant to reach this bound.
    if (bound <= Math.max(cutBound, negligible.blocking) || fewestSetupHops !== undefined) return undefined;
    const hops = withinHops(plan);
    const least = atLeast(bound, DIGITS);
    const times = `${amount(roundLimit(blocking / bound, "upper", DIGITS))} times`;
    return {
      label: "Lower bound",
      brief: `${least}: by the fixed point, no plan without overflow${hops} blocks less; this one blocks ${times} that`,
      sentence: `By the fixed point, no ${rivalsOf(plan)}${hops && `, and${hops},`} blocks less than ${least}. This one blocks ${times} that, and the bound may be out of any plan's reach.`,
      closeness: { label: "Above the bound", value: times, note: `lower bound ${least}, by the fixed point` },
    };
  },
};

export const fewestSetupHops: Claim<number> = {
  check: (stated, { found }) => matches(stated, found.fewestSetupHops, 0),
  word(plan, { fewestSetupHops: fewest = 1 }) {
    const target = plan.result?.goal?.maxBlocking;
    if (fewest <= 1 || target === undefined) return undefined;
    const label = "Fewest possible hops";
    const least = amount(roundLimit(fewest, "lower", HOP_DIGITS), HOP_DIGITS);
    return {
      label,
      brief: `${least}: by the fixed point, no plan without overflow meets the target with fewer`,
      sentence: `By the fixed point, no ${rivalsOf(plan)} blocks at most ${percent(target)} with fewer than ${least} set-up hops a call.`,
      closeness: { label, value: least, note: "a lower bound, by the fixed point" },
    };
  },
};
