import { multiRateProductForm, sum } from "@vplan/testing";
import { describe, expect, test } from "vitest";
import { trunkFiguresFor, trunkModelFor } from "../index.js";

const STEP = 1e-5;
const slopeOf = (f, at) => (f(at + STEP) - f(at - STEP)) / (2 * STEP);
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));

describe.each([
  { sizes: [1], loads: [3], worths: [2] },
  { sizes: [4], loads: [1.5], worths: [3] },
  { sizes: [1, 6], loads: [2, 1], worths: [1, 6] },
  { sizes: [5, 2, 3], loads: [0.4, 2, 0.7], worths: [9, 1, 2] },
])("the model of the sizes $sizes", ({ sizes, loads, worths }) => {
  const model = trunkModelFor(sizes);
  const lossOf = (offered, channels) =>
    sum(
      multiRateProductForm(offered, sizes, channels).map((blocking, k) => worths[k] * offered[k] * blocking),
    );

  test.each([0, 1, 5, 6, 13, 24])(
    "agrees with the product form and its differences on %d channels",
    (channels) => {
      const count = sizes.length;
      const slopes = (f) => loads.map((load, j) => slopeOf((other) => f(loads.with(j, other)), load));
      const loss = lossOf(loads, channels);
      // The figures go to the places of a second trunk.
      const figures = trunkFiguresFor(2 * count, count);
      model.measure(Float64Array.of(...loads.map(() => 9), ...loads), count, channels, figures);
      const blocking = [...figures.blocking.subarray(count)];
      const costs = sizes.map((_, j) =>
        sum(worths.map((worth, k) => worth * figures.displaced[(count + j) * count + k])),
      );
      expect(blocking).toEqual(near(multiRateProductForm(loads, sizes, channels), 12));
      expect(costs).toEqual(near(sizes.map((size) => lossOf(loads, Math.max(0, channels - size)) - loss)));
      expect(costs.map((cost, j) => worths[j] * blocking[j] + (1 - blocking[j]) * cost)).toEqual(
        near(slopes((offered) => lossOf(offered, channels))),
      );
      const ownSlopes = sizes.map(
        (_, k) => slopes((offered) => multiRateProductForm(offered, sizes, channels)[k])[k],
      );
      expect(blocking.map((own, k) => own * figures.growths[count + k])).toEqual(near(ownSlopes));
      const widest = Math.max(...sizes);
      expect(model.channelGain(loads, worths, channels)).toBeCloseTo(
        (loss - lossOf(loads, channels + widest)) / widest,
        10,
      );
    },
  );
});

test.each([
  [[3], [20], 75, 1e-3],
  [[1, 4, 12], [300, 40, 15], 800, 0.3],
])("the curvatures for the sizes %j are near the second differences", (sizes, loads, channels, tolerance) => {
  const model = trunkModelFor(sizes);
  const figures = trunkFiguresFor(sizes.length, sizes.length);
  model.measure(Float64Array.from(loads), 0, channels, figures);
  const lossOf = (offered) => {
    const own = trunkFiguresFor(sizes.length, sizes.length);
    model.measure(offered, 0, channels, own);
    return sum(sizes.map((size, k) => size * offered[k] * own.blocking[k]));
  };
  sizes.forEach((size, j) => {
    const [below, at, above] = [-0.01, 0, 0.01].map((step) => lossOf(loads.with(j, loads[j] + step)) / size);
    expect(Math.abs((figures.curvatures[j] * 0.01 ** 2) / (below - 2 * at + above) - 1)).toBeLessThan(
      tolerance,
    );
  });
});
