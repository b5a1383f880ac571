// How warnings count, list and tell apart pairs and demands.
import type { DemandName, Pair, Problem } from "@vplan/model";
import { count, firstFew, pairName } from "../text.js";

export const MOST_NAMED = 6;

export const demandKey = ({ source, target, class: name }: DemandName) =>
  JSON.stringify([source, target, name]);

/** Without classes, a demand is a pair. */
export const countDemands = ({ length }: Pair[], { classes }: Problem) =>
  count(length, classes ? "demand" : "pair");

export const firstPairs = (pairs: Pair[], problem: Problem) =>
  firstFew(pairs, (pair) => pairName(pair, problem), MOST_NAMED);
