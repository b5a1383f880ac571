import { PlanBuilder } from "@vplan/model";
import { seeded, seeds } from "@vplan/testing";
import { expect, test } from "vitest";
import { countChanges } from "./compare.js";
import { directChangeCounter } from "./count-direct.js";

const [PAIRS, CLASSES] = [4, 2];

/** With few links and widths to draw from, paths often repeat. An `odd` share of trunks are reversed or doubled. */
function randomPlan(random, odd) {
  const below = (count) => Math.floor(count * random());
  const builder = new PlanBuilder();
  const addTrunk = (ends) => {
    const trunk = builder.addTrunk(...(random() < odd ? ends.toReversed() : ends));
    for (let paths = below(4); paths > 0; paths--)
      builder.addVirtualPath([below(2), 2].slice(0, 1 + below(2)), below(3));
    return trunk;
  };
  for (let pair = 0; pair < PAIRS; pair++) {
    if (random() < 0.2) continue;
    let trunk = addTrunk([0, pair + 1]);
    for (let own = 0; own < CLASSES; own++) {
      if (random() < odd) trunk = addTrunk([0, pair + 1]);
      if (random() < 0.6) builder.addRoute(CLASSES * pair + own, [trunk], 1);
    }
  }
  return builder.build();
}

test.each([0, 0.1])("the quick count is that of the comparison, with %d of the trunks odd", (odd) => {
  let counted = 0;
  for (const seed of seeds(500)) {
    const random = seeded(seed);
    const [before, after] = [randomPlan(random, odd), randomPlan(random, odd)];
    const common = { scheme: "direct", twoWay: seed % 2 === 0 };
    const count = directChangeCounter(before, common, PAIRS * CLASSES)(after);
    if (count === undefined) continue;
    counted++;
    expect(count).toBe(countChanges(before, after, common));
  }
  expect(counted).toBeGreaterThanOrEqual(odd ? 50 : 500);
});
