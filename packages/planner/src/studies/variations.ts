import { InputError, limits, type Problem } from "@vplan/model";

export function withScale<P extends Problem>(problem: P, scale: number): P {
  const demands = problem.demands.map((demand) => ({ ...demand, load: demand.load * scale }));
  if (demands.some(({ load }) => load > limits.load)) {
    throw new InputError(
      "limit",
      `the scale ${scale} takes a load past ${limits.load} erlangs`,
      "Use a smaller one",
    );
  }
  return { ...problem, demands };
}

/** A link whose capacity changes loses its bit rate, which would no longer be true. */
export function withCapacities<P extends Problem>(problem: P, capacityOf: (link: number) => number): P {
  const links = problem.links.map((link, i) => {
    const { bitRate: _, ...rest } = link;
    const capacity = capacityOf(i);
    if (capacity > limits.channels) {
      throw new InputError(
        "limit",
        `${capacity} channels are more than the limit of ${limits.channels}`,
        "Use fewer",
      );
    }
    return capacity === link.capacity ? link : { ...rest, capacity };
  });
  return { ...problem, links };
}
