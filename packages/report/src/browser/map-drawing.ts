import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Layer, NetworkMap, Point, Trace } from "../page.js";
import { formatted } from "../wording.js";
import { INK, MUTED, PALETTE, ramp } from "./colours.js";
import type { Details } from "./details.js";
import { svg } from "./dom.js";
import { framed, lanesOf, placeLabels, segment, WIDTH } from "./map-geometry.js";
import { endsName, nodesAlong } from "./names.js";

/** With more nodes than this in view, only the chosen ones are named. */
const MOST_LABELS = 110;

export interface Scene {
  layer: Layer;
  level: (value: number) => number;
  details?: Details;
  /** The one trace that the reader points at. */
  solo?: Trace;
}

/** The picture of the network. It is drawn again on zooming, so that lines and names keep their size. */
export class MapDrawing {
  readonly element: SVGSVGElement;
  readonly #map: NetworkMap;
  readonly #frame: ReturnType<typeof framed>;
  readonly #lanes: number[];
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([1, 40]);
  #transform = zoomIdentity;
  #scene?: Scene;

  constructor(map: NetworkMap) {
    this.#map = map;
    this.#frame = framed(map);
    this.#lanes = lanesOf(map);
    this.element = svg("svg", {
      class: "map",
      viewBox: `0 0 ${WIDTH} ${this.#frame.height}`,
      tabindex: 0,
      role: "application",
      "aria-label":
        "Network map. Arrow keys step through the ranking, plus and minus zoom, Shift and arrows pan.",
    });
    this.#zoom
      .translateExtent([
        [0, 0],
        [WIDTH, this.#frame.height],
      ])
      .clickDistance(4)
      // A plain wheel or finger scrolls the page.
      .filter((event: MouseEvent) =>
        event.type === "wheel" ? event.ctrlKey || event.metaKey : this.#transform.k > 1 && !event.button,
      )
      .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        this.#transform = transform;
        if (this.#scene) this.draw(this.#scene);
      });
    select(this.element).call(this.#zoom).on("dblclick.zoom", null);
  }

  zoomBy(factor: number): void {
    const [node] = this.#scene?.details?.nodes ?? [];
    const point = this.#frame.points[node];
    this.#zoom.scaleBy(select(this.element), factor, point && this.#transform.apply([point.x, point.y]));
  }

  panBy(x: number, y: number): void {
    this.#zoom.translateBy(select(this.element), x / this.#transform.k, y / this.#transform.k);
  }

  draw(scene: Scene): void {
    this.#scene = scene;
    const transform = this.#transform;
    const points = this.#frame.points.map(({ x, y }) => ({ x: transform.applyX(x), y: transform.applyY(y) }));
    const thickness = Math.max(2.6, Math.min(6, (32 * transform.k) / Math.sqrt(points.length)));
    this.element.replaceChildren(
      this.#links(scene, points, thickness),
      this.#traces(scene, points, thickness),
      this.#nodes(scene, points, thickness),
    );
  }

  #links({ layer, level, details }: Scene, points: Point[], thickness: number): SVGElement {
    const group = svg("g");
    this.#map.links.forEach((link, i) => {
      const value = layer.on === "links" ? layer.values[i] : null;
      const width = thickness * (value === null ? 0.35 : 0.4 + 0.6 * level(value));
      const lane = this.#lanes[i];
      // Thin one-way lines move in, to stay beside their opposites.
      const offset = lane * (thickness + 1) - (this.#map.twoWay ? 0 : (thickness - width) / 2);
      const [from, to] = [points[link.source], points[link.target]];
      const stroke = value === null || details ? MUTED : ramp(level(value));
      group.append(
        svg(
          "g",
          { "data-link": i },
          svg(
            "title",
            {},
            endsName(this.#map, link) + (value === null ? "" : `: ${formatted(value, layer.format)}`),
          ),
          svg("path", {
            d: segment(from, to, lane * (thickness + 3)),
            stroke: "transparent",
            "stroke-width": thickness + 3,
          }),
          svg("path", { class: "link", d: segment(from, to, offset), stroke, "stroke-width": width }),
        ),
      );
    });
    return group;
  }

  /** A few traces run side by side in their own colours. Many merge, as wide as their sum on each link. */
  #traces({ details, solo }: Scene, points: Point[], thickness: number): SVGElement {
    const group = svg("g", { class: "traces" });
    if (!details) return group;
    const full = Math.max(3, thickness);
    const line = (name: string, link: number, stroke: string, width: number, offset = 0) => {
      const { source, target } = this.#map.links[link];
      const d = segment(points[source], points[target], offset * (source < target ? 1 : -1));
      group.append(svg("path", { class: name, "data-on": link, d, stroke, "stroke-width": width }));
    };
    const traces = solo ? [solo] : details.traces;
    const crossing = new Map<number, Trace[]>();
    for (const trace of traces) {
      for (const link of trace.links) {
        if (!crossing.has(link)) crossing.set(link, []);
        crossing.get(link)?.push(trace);
      }
    }
    const weightOf = (list: Trace[]) => list.reduce((sum, { weight }) => sum + weight, 0);
    const total = weightOf(traces) || 1;
    for (const link of details.links)
      line("chosen", link, INK, traces.length > 0 ? 2.2 * full + 4 : full + 2);
    for (const [link, list] of crossing) {
      if (traces.length > PALETTE.length) {
        line("trace", link, PALETTE[0], 1 + (2.2 * full - 1) * Math.sqrt(weightOf(list) / total));
        continue;
      }
      list.forEach((trace, i) => {
        const width = full * (list.length > 2 ? 0.6 : 1);
        line("trace", link, traceColour(details, trace), width, (i - (list.length - 1) / 2) * width);
      });
    }
    return group;
  }

  #nodes({ layer, level, details, solo }: Scene, points: Point[], thickness: number): SVGElement {
    const { nodes } = this.#map;
    const { height } = this.#frame;
    const inView = [...points.keys()].filter(
      (i) => points[i].x > 0 && points[i].x < WIDTH && points[i].y > 0 && points[i].y < height,
    );
    const hasNamesInside = nodes.length <= 40 && nodes.every(({ name }) => name.length <= 2);
    const radius = hasNamesInside ? 12 : thickness * (layer.on === "nodes" ? 1.8 : 1.15);
    const chosen = details?.nodes ?? [];
    const group = svg("g");
    nodes.forEach(({ name }, i) => {
      const { x, y } = points[i];
      const value = layer.on === "nodes" && !details ? layer.values[i] : null;
      const isChosen = chosen.includes(i);
      const fill = isChosen ? INK : value === null ? "#fff" : ramp(level(value));
      const isDark = isChosen || (value !== null && level(value) > 0.45);
      group.append(
        svg(
          "g",
          { "data-node": i },
          svg("title", {}, name + (value === null ? "" : `: ${formatted(value, layer.format)}`)),
          svg("circle", {
            cx: x,
            cy: y,
            r: isChosen ? Math.max(5, radius) : radius,
            fill,
            "stroke-width": Math.min(1.4, thickness / 3),
          }),
          hasNamesInside && svg("text", { x, y, fill: isDark ? "#fff" : INK }, name),
        ),
      );
    });
    if (hasNamesInside) return group;
    const traces = solo ? [solo] : (details?.traces ?? []);
    const passed =
      traces.length <= PALETTE.length
        ? traces.flatMap((trace) => nodesAlong(this.#map, trace.source, trace.links))
        : [];
    const order = new Set([...chosen, ...passed, ...(inView.length <= MOST_LABELS ? inView : [])]);
    for (const { x, y, text } of placeLabels(this.#map, points, [...order], radius, height)) {
      group.append(svg("text", { class: "label", x, y }, text));
    }
    return group;
  }
}

export const traceColour = ({ traces }: Details, trace: Trace) =>
  PALETTE[traces.length > PALETTE.length ? 0 : traces.indexOf(trace)];
