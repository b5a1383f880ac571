import type { Problem } from "@vplan/model";
import { flag, pickOptions, say, settingOptions, solveOptions } from "@vplan/model/internal";
import { solveLazily } from "@vplan/planner/internal";
import { planView } from "@vplan/views";
import { defineCommand } from "../command.js";
import { cellLossRows, withCellLoss } from "../inputs/cell-loss.js";
import { fromRow, networkInput, networkRows, readNetwork, readRunning, takeOut } from "../inputs/network.js";
import { jsonOf } from "../output-files.js";
import { documentOutputs } from "../outputs.js";
import { settingRows, simulateRow } from "../solving.js";

/** About what it takes to write a large plan as JSON, and as a report. */
const SECONDS_A_DEMAND = { json: 4e-6, report: 10e-6 };

/** The part of a time limit that leaves time to write the problem's plan, but at least half of it. */
function beforeDelivery(
  { demands }: Problem,
  {
    output,
    json,
    report,
    timeLimit,
  }: { output?: string; json?: boolean; report?: string; timeLimit?: number },
): number | undefined {
  if (timeLimit === undefined) return undefined;
  const each = (output || json ? SECONDS_A_DEMAND.json : 0) + (report ? SECONDS_A_DEMAND.report : 0);
  return Math.max(timeLimit / 2, timeLimit - each * demands.length);
}

function effectiveChannels({ links }: Problem): string {
  const sizes = [...new Set(links.map(({ capacity }) => capacity))].sort((a, b) => a - b);
  return `links have ${sizes.length > 1 ? `${sizes[0]} to ` : ""}${sizes.at(-1)} effective channels`;
}

export const command = defineCommand({
  summary: "choose virtual paths, their widths and the routes of calls",
  inputs: networkInput,
  options: {
    ...settingRows,
    from: fromRow,
    ...solveOptions,
    chooseMaxLinks: { ...solveOptions.chooseMaxLinks, excludes: ["maxLinks"] },
    simulate: simulateRow,
    ...documentOutputs("plan"),
    ...networkRows,
    ...cellLossRows,
  },
  common: [
    "traffic",
    "twoWay",
    "channelRate",
    "classes",
    "scheme",
    "maxBlocking",
    "maxPairBlocking",
    "maxSetupHops",
    "fixed",
    "protect",
    "from",
    "timeLimit",
    "output",
    "report",
    "json",
  ],
  examples: [
    "examples/arpa2.json -o plan.json",
    "examples/links.csv --traffic examples/traffic.csv --max-pair-blocking 10%",
    "examples/arpa2.json --capacity 90 --max-setup-hops 1.5",
    "examples/arpa2.json --scale 1.5 --from plan.json --max-changes 20",
  ],
  parallel: "runs",

  async run({ network }, options, context) {
    const { cellLoss, reading } = withCellLoss(options);
    const intact = await readNetwork(network, { ...reading, without: undefined }, context);
    const problem = await takeOut(intact, options, context);
    // The tunnels run on the network as it is before anything is taken out.
    const from = options.from && (await readRunning(options.from, intact, options, context));
    const { plan, evaluation } = await solveLazily(problem, {
      simulate: simulateRow.default,
      ...pickOptions({ ...settingOptions, ...solveOptions }, options),
      ...context.start(beforeDelivery(problem, options), problem.demands.length),
      cellLoss,
      from,
    });
    if (options.chooseMaxLinks)
      context.note(say`the best ${flag("maxLinks")} is ${`${plan.problem.maxLinks}`}`);
    if (cellLoss) context.note(effectiveChannels(plan.problem));
    return { document: plan, view: planView(plan, evaluation), outputs: { output: jsonOf(plan) } };
  },
});
