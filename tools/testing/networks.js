/** A seeded generator of its own, so that tests do not depend on the one they test. */
export function seeded(seed) {
  let state = ((seed + 1) * 7919) % 2147483647;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  next();
  return next;
}

export const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

/**
 * A problem from short lists. In "A-B:10 B>C:5", a dash is a link each way and ">" one link. Demands are
 * written the same way, or are one number for every ordered pair.
 */
export function network(links, demands = "", extra = {}) {
  const parse = (text) =>
    (text.match(/\S+/g) ?? []).flatMap((item) => {
      const [, source, kind, target, value] = /^(\w+)([->])(\w+):(.+)$/.exec(item);
      return [[source, target, Number(value)], ...(kind === "-" ? [[target, source, Number(value)]] : [])];
    });
  const arcs = parse(links);
  const listed = typeof demands === "string" ? parse(demands) : [];
  const ids = [...new Set([...arcs, ...listed].flatMap((item) => item.slice(0, 2)))];
  const pairs =
    typeof demands === "string"
      ? listed
      : ids.flatMap((s) => ids.filter((t) => t !== s).map((t) => [s, t, demands]));
  const used = new Map();
  const uniqueId = (id) => {
    used.set(id, (used.get(id) ?? 0) + 1);
    return used.get(id) > 1 ? `${id}${used.get(id)}` : id;
  };
  return {
    format: "vplan-problem",
    version: 1,
    nodes: ids.map((id) => ({ id })),
    links: arcs.map(([source, target, capacity]) => ({
      id: uniqueId(source + target),
      source,
      target,
      capacity,
    })),
    demands: pairs.map(([source, target, load]) => ({ source, target, load })),
    ...extra,
  };
}

/** A ring with chords between every third node, and the same load for every ordered pair. */
export function mesh(size, capacity, load, extra = {}) {
  const edges = Array.from({ length: size }, (_, i) => [i, (i + 1) % size]);
  for (let i = 0; i + 3 < size; i += 3) edges.push([i, i + 3]);
  return network(edges.map(([a, b]) => `n${a}-n${b}:${capacity}`).join(" "), load, extra);
}

/** Small enough for exhaustive search. It may have dead, parallel and one-way links, and unreachable demands. */
export function tinyProblem(seed, { nodes = 4, links = 7, demands = 4, capacity = 4, twoWay = false } = {}) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const pair = () => {
    const from = below(nodes);
    const ends = [from, (from + 1 + below(nodes - 1)) % nodes];
    return (twoWay ? ends.sort() : ends).map((node) => `n${node}`).join(">");
  };
  const arcs = Array.from({ length: links }, () => `${pair()}:${below(capacity + 1)}`);
  const pairs = [...new Set(Array.from({ length: demands }, pair))];
  const traffic = pairs.map((ends) => `${ends}:${(0.2 + 3 * random() ** 2).toFixed(2)}`);
  return network(arcs.join(" "), traffic.join(" "), { maxLinks: 2 + below(2), ...(twoWay && { twoWay }) });
}

/** Two links in a row as two trunks, with calls over the first, the second and both. */
export function twoTrunkPlan(channels = 20, [first, second, both] = [11, 9, 10]) {
  const trunk = (id, source, target) => ({
    id,
    source,
    target,
    virtualPaths: [{ links: [source + target], channels }],
  });
  const route = (source, target, trunks) => ({ source, target, trunks, share: 1 });
  return {
    format: "vplan-plan",
    version: 1,
    scheme: "hybrid",
    problem: network(`A>B:${channels} B>C:${channels}`, `A>B:${first} B>C:${second} A>C:${both}`, {
      maxLinks: 2,
    }),
    trunks: [trunk("T1", "A", "B"), trunk("T2", "B", "C")],
    routes: [route("A", "B", ["T1"]), route("B", "C", ["T2"]), route("A", "C", ["T1", "T2"])],
  };
}
