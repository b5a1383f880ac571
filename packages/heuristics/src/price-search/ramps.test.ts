import { indexProblem } from "@vplan/model";
import { network, seeds } from "@vplan/testing";
import { expect, test } from "vitest";
import { solveDirect } from "../index.js";

// With the usual cycles alone, this search stalls at twenty times the gap.
test("trunks of half a million erlangs on a ring with chords come within the gap", async () => {
  const links = seeds(16).flatMap((node) =>
    [1, 6].map((step) => `n${node % 16}-n${(node + step) % 16}:3250000`),
  );
  const problem = indexProblem(network(links.join(" "), 5e5, { maxLinks: 3 }));
  const { status, blocking, lowerBound } = await solveDirect(problem, { exactFinish: false, tidy: false });
  expect(status).toBe("optimal");
  expect(blocking).toBeLessThanOrEqual(1.0001 * lowerBound);
});
