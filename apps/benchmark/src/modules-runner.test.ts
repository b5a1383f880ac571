import { expect, test } from "vitest";
import { againstMilp } from "./modules-runner.js";
import { loadSource } from "./problems.js";

test.each([4, 5, 13, 15])(
  "variation %d costs within a fiftieth of the MILP, and its bound is as near",
  async (seed) => {
    const { cost, costBound, optimum } = await againstMilp(
      await loadSource({ topology: "mesh", nodes: 5 }),
      seed,
    );
    expect(cost / optimum).toBeGreaterThan(1 - 1e-6);
    expect(cost / optimum).toBeLessThan(1.02);
    expect(costBound / optimum).toBeLessThan(1 + 1e-6);
    expect(costBound / optimum).toBeGreaterThan(0.98);
  },
);
