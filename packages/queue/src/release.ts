import type { Problem } from "@vplan/model";
import { jobRelease, sweep } from "@vplan/planner";
import { digestOf } from "./digest.js";

const NODES = ["a", "b", "c", "d", "e"];
const FINGERPRINT_LENGTH = 8;

/** A ring with uneven capacities and loads, on which the solvers have choices to make. */
const PROBE: Problem = {
  format: "vplan-problem",
  version: 1,
  twoWay: true,
  maxLinks: 4,
  nodes: NODES.map((id) => ({ id })),
  links: NODES.map((id, i) => ({
    id,
    source: id,
    target: NODES[(i + 1) % NODES.length],
    capacity: 40 + 7 * i,
  })),
  demands: NODES.flatMap((source, i) =>
    NODES.slice(i + 1).map((target, k) => ({ source, target, load: 5 + 2 * i + 3 * k })),
  ),
};

async function findRelease(): Promise<string> {
  const { points } = await sweep(PROBE, { vary: "scale", values: [1, 1.2], gap: 0.02 });
  return `${jobRelease}.${digestOf(JSON.stringify(points)).slice(0, FINGERPRINT_LENGTH)}`;
}

let release: Promise<string> | undefined;

/**
 * What a study and its workers must have in common. Builds from between releases have the same version, and
 * engines may round differently, so it ends in a fingerprint of what the solvers make of a small network.
 */
export function ownRelease(): Promise<string> {
  release ??= findRelease();
  return release;
}
