import {
  InputError,
  type Problem,
  type Scheme,
  type SweepStudy,
  schemes,
  sweepVariables,
} from "@vplan/model";
import { type CellLoss, withEffectiveCapacity, withMaxLinks } from "../network.js";
import { checkOption, oneOf, positive, prepare, wholeFrom } from "../options.js";
import type { Start } from "../solution.js";
import { compact, outcomeOf, taskOf } from "../solve-task.js";
import { type NamedScenario, type StudyOptions, StudyRunner } from "./study-runner.js";
import { withCapacities, withScale } from "./variations.js";

export interface SweepOptions extends Omit<StudyOptions, "scheme" | "maxBlocking"> {
  /** A factor on all loads, the channels on every link, or the most links under one call. */
  vary: SweepStudy["vary"];
  values: number[];
  /** Default: direct and shared as in the paper, and hybrid too if `maxSetupHops` is given. */
  schemes?: Scheme[];
  cellLoss?: CellLoss;
}

/** Solves the problem for each value of one input, under each scheme. */
export async function sweep(problem: Problem, options: SweepOptions): Promise<SweepStudy> {
  const { vary, values, cellLoss, maxSetupHops } = options;
  checkOption("vary", vary ?? "missing", oneOf(sweepVariables));
  if (!values?.length)
    throw new InputError("invalid-option", "there are no values to sweep", "Give at least one");
  for (const value of values)
    checkOption(
      `a value of ${vary}`,
      value,
      vary === "scale" ? positive : wholeFrom(Number(vary !== "capacity")),
    );
  const compared = [
    ...new Set(options.schemes ?? schemes.filter((scheme) => scheme !== "hybrid" || maxSetupHops)),
  ];
  if (compared.length === 0 || (maxSetupHops && !compared.includes("hybrid"))) {
    throw new InputError(
      "invalid-option",
      `the schemes to compare lack ${maxSetupHops ? "hybrid, which the limit on set-up hops is for" : "an entry"}`,
      "Add it",
    );
  }
  const prepared = compared.map((scheme) =>
    prepare(problem, { ...options, scheme, maxSetupHops: scheme === "hybrid" ? maxSetupHops : undefined }),
  );

  const given = prepared[0].problem;
  const problemAt = (value: number) => {
    const varied = {
      scale: () => withScale(given, value),
      capacity: () => withCapacities(given, () => value),
      "max-links": () => ({ ...given, maxLinks: value }),
    }[vary]();
    return cellLoss ? withEffectiveCapacity(varied, cellLoss) : withMaxLinks(varied);
  };

  // Each scheme's middle value is solved first, and the others start from it.
  const runner = new StudyRunner(options);
  const middle = values.length >> 1;
  const starts: Start[] = [];
  const points: SweepStudy["points"] = [];
  const scenariosAt = (i: number) =>
    prepared.map(({ settings }, k): NamedScenario => {
      let maxLinks = 0;
      return {
        name: `${vary} ${values[i]}, ${settings.scheme}`,
        build: () => {
          const varied = problemAt(values[i]);
          maxLinks = varied.maxLinks;
          return { task: taskOf(varied), settings, start: starts[k] };
        },
        done: (solution) => {
          if (i === middle) starts[k] = { plan: solution.plan, linkPrices: solution.linkPrices };
          points[i * prepared.length + k] = { value: values[i], ...outcomeOf(solution, maxLinks) };
        },
      };
    });
  const total = values.length * prepared.length;
  await runner.run("sweep", scenariosAt(middle), total);
  await runner.run(
    "sweep",
    values.flatMap((_, i) => (i === middle ? [] : scenariosAt(i))),
    total,
  );
  return compact({ ...runner.heading("sweep", given), vary, maxSetupHops, points: points.flat() });
}
