import type { Design, DesignRoute } from "./design.js";

/** The erlang-hops to shed: those beyond the limit, and a hair more against rounding errors. */
function excessOf(design: Design, maxSetupHops: number): number {
  const { routed, hops } = design.hopLoads();
  return hops > 0 && hops / routed > maxSetupHops ? hops - maxSetupHops * routed + 1e-12 * hops : 0;
}

/** Shifts load to the shortest route that each demand has, until the limit is met. Says whether it is. */
export function shortenRoutes(design: Design, maxSetupHops: number): boolean {
  const excess = excessOf(design, maxSetupHops);
  if (excess === 0) return true;
  const split = design.routes.filter((routes) => routes.length > 1);
  const shortestOf = (routes: DesignRoute[]) =>
    routes.reduce((a, b) => (b.trunks.length < a.trunks.length ? b : a));
  const moves = split.flatMap((routes) => routes.map((from) => ({ from, to: shortestOf(routes) })));
  const available = moves.reduce(
    (sum, { from, to }) => sum + from.load * (from.trunks.length - to.trunks.length),
    0,
  );
  const share = Math.min(1, excess / available);
  for (const { from, to } of moves) {
    if (from.trunks.length === to.trunks.length) continue;
    to.load += share * from.load;
    from.load *= 1 - share;
  }
  design.routes = design.routes.map((routes) => routes.filter((route) => route.load > 0));
  return excessOf(design, maxSetupHops) === 0;
}

/** The last resort for meeting the limit: leaves out the demands that gain least from their hops. */
export function dropLongRoutes(design: Design, maxSetupHops: number): void {
  let excess = excessOf(design, maxSetupHops);
  const { demandBlocking } = design.assess(1e-3);
  const surplusOf = (demand: number) =>
    design.routes[demand].reduce((sum, { trunks, load }) => sum + load * (trunks.length - maxSetupHops), 0);
  const gainPerHop = (demand: number) =>
    (design.problem.loads[demand] * (1 - demandBlocking[demand])) / surplusOf(demand);
  const long =
    excess > 0 ? design.routes.map((_, demand) => demand).filter((demand) => surplusOf(demand) > 0) : [];
  for (const demand of long.sort((a, b) => gainPerHop(a) - gainPerHop(b))) {
    if (excess <= 0) return;
    excess -= surplusOf(demand);
    design.routes[demand] = [];
  }
}
