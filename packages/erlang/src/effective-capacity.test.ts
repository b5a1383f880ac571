import { expect, test } from "vitest";
import { cellLoss, effectiveChannels } from "./index.js";

// From 50-digit arithmetic.
test.each([
  [60, 0.1, 1, 289],
  [60, 0.1, 8, 274],
  [60, 0.1, 16, 269],
  [100, 0.4, 1, 165],
  [100, 0.4, 8, 161],
  [100, 0.4, 16, 159],
])(
  "room for %d peak rates at activity %d over %d links admits %d sources",
  (linkRate, activity, maxLinks, channels) => {
    expect(effectiveChannels({ linkRate, peakRate: 1, activity, endToEndLoss: 1e-9, maxLinks })).toBe(
      channels,
    );
  },
);

test("three coin-flip sources on room for one lose (3 × 1 + 1 × 2) / 8 of 1.5", () => {
  expect(cellLoss(3, { linkRate: 2, peakRate: 2, activity: 0.5 })).toBeCloseTo(5 / 8 / 1.5, 14);
});

test("sources that never pause get only their peak rates, and a link with no room none", () => {
  const target = { endToEndLoss: 1e-6, maxLinks: 2 };
  expect(effectiveChannels({ linkRate: 155, peakRate: 2, activity: 1, ...target })).toBe(77);
  expect(effectiveChannels({ linkRate: 0, peakRate: 2, activity: 0.1, ...target })).toBe(0);
  expect(() => effectiveChannels({ linkRate: 1, peakRate: 1, activity: 0, ...target })).toThrow("activity");
});
