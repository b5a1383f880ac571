import { network } from "@vplan/testing";
import { expect, test, vi } from "vitest";
import { TargetSearch } from "./target-search.js";

test.each([
  ["direct", true],
  ["overflow", false],
])("the trials of the %s scheme are sent a start: %s", async (scheme, isSent) => {
  const search = new TargetSearch(network("A-B:9", 1), { maxBlocking: 0.01 }, false);
  const from = await search.tryHere();
  const solveAll = vi.spyOn(search.runner, "solveAll").mockResolvedValue([]);
  await search.tryAll([{ name: "twice", scale: 2 }], from, { scheme });
  const [[, [{ baseline }]]] = solveAll.mock.calls;
  expect(baseline.start !== undefined).toBe(isSent);
});
