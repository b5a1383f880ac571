import type { NetworkMap, Point } from "../page.js";
import { shortened } from "../wording.js";

/** On a narrow screen the map is drawn narrow, since shrinking a wide one would make its names too small to read. */
export const WIDTH = Math.max(340, Math.min(760, innerWidth - 60));
const MARGIN = { x: 20 + WIDTH / 13, y: 34 };

/** The nodes' places in a frame that is as high as the network's shape asks. */
export function framed({ nodes }: NetworkMap): { height: number; points: Point[] } {
  const [right, bottom] = [Math.max(0, ...nodes.map((n) => n.x)), Math.max(0, ...nodes.map((n) => n.y))];
  const tallest = nodes.length > 40 ? 660 : 470;
  const scale = Math.min(
    (WIDTH - 2 * MARGIN.x) / (right || 1e-9),
    (tallest - 2 * MARGIN.y) / (bottom || 1e-9),
  );
  const height = Math.max(0.45 * WIDTH, bottom * scale + 2 * MARGIN.y);
  const points = nodes.map(({ x, y }) => ({
    x: WIDTH / 2 + (x - right / 2) * scale,
    y: height / 2 + (y - bottom / 2) * scale,
  }));
  return { height, points };
}

/** How many lanes to the right of the straight line each link runs, so that none hides another. */
export function lanesOf({ links, twoWay }: NetworkMap): number[] {
  const keys = links.map(({ source, target }) =>
    twoWay && source > target ? `${target} ${source}` : `${source} ${target}`,
  );
  const totals = new Map<string, number>();
  const ranks = keys.map((key) => {
    const rank = totals.get(key) ?? 0;
    totals.set(key, rank + 1);
    return rank;
  });
  return links.map(({ source, target }, i) =>
    twoWay ? (ranks[i] - ((totals.get(keys[i]) ?? 1) - 1) / 2) * (source > target ? -1 : 1) : ranks[i] + 0.5,
  );
}

/** SVG path data for a line moved to its right by `offset`. */
export function segment(from: Point, to: Point, offset: number): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [((from.y - to.y) / length) * offset, ((to.x - from.x) / length) * offset];
  const at = ({ x, y }: Point) => `${(x + dx).toFixed(1)},${(y + dy).toFixed(1)}`;
  return `M${at(from)}L${at(to)}`;
}

interface Label extends Point {
  text: string;
}

/** Puts each name on the side of its node that is furthest from the links, or leaves it out if there is no room. */
export function placeLabels(
  map: NetworkMap,
  points: Point[],
  order: number[],
  radius: number,
  height: number,
): Label[] {
  const bearings = points.map((): number[] => []);
  for (const { source, target } of map.links) {
    const bearing = Math.atan2(points[target].y - points[source].y, points[target].x - points[source].x);
    bearings[source].push(bearing);
    bearings[target].push(bearing + Math.PI);
  }
  const boxes =
    points.length <= 100 ? points.map((point) => ({ ...point, halfWidth: radius, halfHeight: radius })) : [];
  const labels: Label[] = [];
  for (const node of order) {
    const text = shortened(map.nodes[node].name, 18);
    const [halfWidth, halfHeight] = [3.4 * text.length + 2, 7];
    const crowding = (angle: number) =>
      Math.max(-1, ...bearings[node].map((bearing) => Math.cos(bearing - angle)));
    const spot = [-2, 2, 0, 4, -1, 1, -3, 3]
      .map((eighth) => (eighth * Math.PI) / 4)
      .sort((a, b) => crowding(a) - crowding(b))
      .map((angle) => ({
        x: points[node].x + Math.cos(angle) * (radius + 3) + Math.round(Math.cos(angle)) * halfWidth,
        y: points[node].y + Math.sin(angle) * (radius + 3) + Math.round(Math.sin(angle)) * halfHeight,
      }))
      .find(
        ({ x, y }) =>
          Math.min(x, WIDTH - x) > halfWidth &&
          Math.min(y, height - y) > halfHeight &&
          boxes.every(
            (box) =>
              Math.abs(box.x - x) >= box.halfWidth + halfWidth ||
              Math.abs(box.y - y) >= box.halfHeight + halfHeight,
          ),
      );
    if (!spot) continue;
    boxes.push({ ...spot, halfWidth, halfHeight });
    labels.push({ ...spot, text });
  }
  return labels;
}
