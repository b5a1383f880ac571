// The runs that pin a release. Add one for each new command, scheme and kind of document.

const problem = (name, links, demands, more) => ({
  format: "vplan-problem",
  version: 1,
  name,
  ...more,
  nodes: [...new Set(links.flatMap(([id]) => [...id]))].map((id) => ({ id })),
  links: links.map(([id, capacity]) => ({ id, source: id[0], target: id[1], capacity })),
  demands: demands.map(([[source, target], load, maxBlocking]) => ({ source, target, load, maxBlocking })),
});

// biome-ignore format: a network reads best as rows.
const square = problem(
  "a square with a diagonal",
  [["AB", 20], ["BC", 16], ["AD", 8], ["DC", 8], ["DB", 6]],
  [["AB", 9], ["AC", 7], ["BC", 6], ["DC", 2], ["DB", 1.5]],
  { maxLinks: 3, channelRate: 64000 },
);

/** The square's demands, once for each variant: its fields, and what it multiplies the load by. */
const demandsAs = (...variants) =>
  variants.flatMap(([fields, scale]) =>
    square.demands.map((demand) => ({ ...demand, ...fields, load: scale * demand.load })),
  );

const withClasses = {
  ...square,
  name: "a square with classes",
  classes: [
    { id: "voice", size: 1, maxBlocking: 0.3 },
    { id: "video", size: 2, weight: 3 },
  ],
  demands: demandsAs([{ class: "voice" }, 0.5], [{ class: "video" }, 0.25]),
};

const withPeriods = {
  ...square,
  name: "a square with periods",
  periods: [{ id: "day", hours: 8 }, { id: "night" }],
  demands: demandsAs([{ period: "day" }, 1], [{ period: "night" }, 0.5]),
};

// The last demand's own limit on delay shuts it out.
const withLimits = {
  ...square,
  name: "a square with limits",
  ...{ maxDetour: 1, maxDelay: 9, maxPaths: 2 },
  links: square.links.map((link, i) => ({ ...link, delay: 1 + i, risks: [`${link.source} duct`] })),
  demands: square.demands.with(-1, { ...square.demands.at(-1), maxDelay: 1 }),
};

// E hangs on one link, which no backup can avoid.
// biome-ignore format: a network reads best as rows.
const ring = problem(
  "a ring with a spur",
  [["AB", 16], ["BC", 16], ["CD", 16], ["DA", 16], ["AC", 8], ["DE", 8]],
  [["AB", 4], ["AC", 5], ["BD", 3], ["BE", 2]],
  { twoWay: true },
);

const asteriskCall = (time, i) =>
  `"","20${i}","0113496000${i}","from-internal","","PJSIP/20${i}-0000000${i}","PJSIP/carrier-0000001${i}","Dial","","2026-03-02 ${time}:00","2026-03-02 ${time}:00","2026-03-02 ${time}:50",50,50,"ANSWERED","DOCUMENTATION"\n`;

/** Inputs other than problems. */
export const texts = {
  "calls.csv": "start,duration,from,to\n2026-03-02 09:10:00,600,A,B\n2026-03-02 09:55:00,900,B,C\n",
  "pbx.csv": ["09:10", "09:14", "10:30"].map(asteriskCall).join(""),
  "routers.csv": [
    "Router,Router ID,Neighbor,Local address,Remote address,Reservable bandwidth (Mbps),TE metric",
    "A,192.0.2.1,B,198.51.100.1,198.51.100.2,100,10",
    "B,192.0.2.2,A,198.51.100.2,198.51.100.1,100,10",
    "",
  ].join("\n"),
};

// biome-ignore format: a network reads best as rows.
export const problems = {
  "square.problem.json": square,
  "classes.problem.json": withClasses,
  "periods.problem.json": withPeriods,
  "limits.problem.json": withLimits,
  "protected.problem.json": { ...ring, version: 3, protection: { against: "nodes", backup: "shared" } },
  "fixed.problem.json": { ...ring, version: 3, fixed: true },
  "overloaded.problem.json": problem(
    "an overloaded triangle",
    [["AB", 10], ["AC", 10], ["CB", 10]],
    [["AB", 10], ["AC", 10], ["CB", 12]],
    { maxLinks: 2 },
  ),
  "busy.problem.json": problem(
    "a triangle that needs reserves",
    [["AB", 20], ["BC", 20], ["AC", 20]],
    [["AB", 16], ["BC", 15], ["AC", 14]],
    { maxLinks: 2, twoWay: true },
  ),
  "own-target.problem.json": problem("a pair with a target", [["AB", 12], ["BC", 50]], [["AB", 3], ["AC", 3, 0.001]]),
  "cut-off.problem.json": problem("pairs with no service", [["AB", 2], ["BC", 2]], [["AB", 9], ["BC", 9], ["AC", 1], ["CA", 1]]),
};

/** Each run prints JSON. Those with a name are kept as files, and later runs may read them. */
export const runs = [
  ["solve square.problem.json", "direct.plan.json"],
  ["solve square.problem.json --method paper", "paper-direct.plan.json"],
  ["solve square.problem.json --method paper --scheme shared --gap 0.01", "paper-shared.plan.json"],
  ["solve own-target.problem.json", "pair-targets.plan.json"],
  ["solve square.problem.json --objective worst-pair", "worst-pair.plan.json"],
  ["solve own-target.problem.json --objective worst-pair", "worst-pair-with-targets.plan.json"],
  ["solve square.problem.json --max-pair-blocking 0.1%", "infeasible.plan.json"],
  ["solve square.problem.json --scheme shared --max-pair-blocking 0.01%", "target-missed.plan.json"],
  ["solve square.problem.json --time-limit 0", "time-limit.plan.json"],
  ["solve cut-off.problem.json", "cut-off.plan.json"],
  ["solve square.problem.json --two-way", "two-way.plan.json"],
  ["solve square.problem.json --cell-loss 1e-6 --activity 0.5 --choose-max-links", "cell-loss.plan.json"],
  ["solve square.problem.json --scheme shared", "shared.plan.json"],
  ["solve square.problem.json --scheme shared --objective worst-pair", "shared-worst-pair.plan.json"],
  ["solve overloaded.problem.json --scheme shared", "overloaded-shared.plan.json"],
  ["solve square.problem.json --max-setup-hops 1.1", "hybrid.plan.json"],
  ["solve square.problem.json --max-blocking 3.5%", "hybrid-fewest-hops.plan.json"],
  ["solve busy.problem.json --scheme overflow --effort 0.1", "overflow.plan.json"],
  ["solve overloaded.problem.json --max-blocking 1%", "hybrid-infeasible.plan.json"],
  ["frontier square.problem.json --points 3", "frontier.study.json"],
  ["dimension square.problem.json --max-blocking 0.5% --module-size 2 --jobs 1", "additions.study.json"],
  ["dimension square.problem.json --max-blocking 0.5% --uniform --jobs 1", "uniform.study.json"],
  ["dimension cut-off.problem.json --max-blocking 1% --jobs 1", "dimension-not-met.study.json"],
  ["dimension square.problem.json --max-blocking 5% --growth --jobs 1", "growth.study.json"],
  ["failures square.problem.json --jobs 1", "link-failures.study.json"],
  [
    "failures square.problem.json --fail nodes --scheme shared --two-way --jobs 1",
    "node-failures.study.json",
  ],
  ["sweep square.problem.json --vary scale --values 1,2 --max-setup-hops 1.1 --jobs 1", "sweep.study.json"],
  ["solve classes.problem.json", "pooled.plan.json"],
  ["solve classes.problem.json --sharing apart", "apart.plan.json"],
  ["solve classes.problem.json --scheme shared", "classes-shared.plan.json"],
  ["solve periods.problem.json", "periods.plan.json"],
  ["solve limits.problem.json", "limits.plan.json"],
  ["solve square.problem.json --scale 1.5 --from direct.plan.json --max-changes 2", "changed.plan.json"],
  ["failures limits.problem.json --fail risks --jobs 1", "risk-failures.study.json"],
  ["sweep periods.problem.json --vary scale --values 1,2 --jobs 1", "periods-sweep.study.json"],
  ["dimension classes.problem.json --max-blocking 5% --jobs 1", "classes-additions.study.json"],
  ["solve protected.problem.json", "shared-backups.plan.json"],
  ["solve protected.problem.json --protect links --backup dedicated", "dedicated-backups.plan.json"],
  ["solve protected.problem.json --max-pair-blocking 20%", "protected-targets.plan.json"],
  ["solve protected.problem.json --max-pair-blocking 0.01%", "protected-infeasible.plan.json"],
  ["solve protected.problem.json --objective worst-pair", "protected-worst-pair.plan.json"],
  ["solve protected.problem.json --scale 1.5 --from shared-backups.plan.json", "protected-changed.plan.json"],
  ["dimension protected.problem.json --max-blocking 0.5% --jobs 1", "protected-additions.study.json"],
  ["solve fixed.problem.json --scale 3", "fixed.plan.json"],
  ["solve fixed.problem.json --protect links", "fixed-protected.plan.json"],
  ["solve square.problem.json --reserve-for 5%", "reserve-for.plan.json"],
  ["evaluate shared-backups.plan.json"],
  ["evaluate fixed.plan.json"],
  ["diff direct.plan.json changed.plan.json"],
  ["solve routers.csv --channel-rate 10Mbps --load 3", "named-tunnels.plan.json"],
  ["solve square.problem.json --closed-to-transit B", "closed-node.plan.json"],
  ["traffic calls.csv"],
  ["trunks pbx.csv --blocking 1%"],
  ["erlang --carried 8 --channels 10"],
  ["evaluate pooled.plan.json"],
  ["evaluate periods.plan.json"],
  ["evaluate limits.plan.json"],
  ["simulate pooled.plan.json --calls 20000"],
  ["export overflow.plan.json --table routing"],
  ["erlang --classes voice=1,video=2 --load voice=5,video=1 --channels 10"],
  ["convert square.problem.json"],
  ["evaluate direct.plan.json"],
  ["evaluate pair-targets.plan.json"],
  ["evaluate overloaded-shared.plan.json --thinning upstream --scale 2"],
  ["evaluate shared.plan.json"],
  ["simulate hybrid.plan.json --calls 20000"],
  ["export hybrid.plan.json"],
  ["export pair-targets.plan.json --table demands"],
  ["erlang --load 10 --blocking 1%"],
];
