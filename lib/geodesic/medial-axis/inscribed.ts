import {euclidean, type Point} from "../../plane/point.js";
import type {Polygon} from "../../polygon/polygon.js";
import {pointAt, type Position} from "../../polygon/position.js";
import {footOn, pointOnAxis, type AxisEdge} from "./edge.js";
import {medialAxis} from "./medial-axis.js";

export interface InscribedDisk {
  readonly center: Point;
  readonly radius: number;
  /** The other point that it touches. */
  readonly opposite: Point;
  /** The edge of the axis that its center lies on. */
  readonly edge: AxisEdge;
}

/** The largest Euclidean disk inside the polygon that is tangent to an edge at the given position. Costs O(n). */
export function inscribedDisk(P: Polygon, position: Position): InscribedDisk {
  let best = {miss: Infinity, edge: medialAxis(P)[0], side: 0, t: 0};
  for (const edge of medialAxis(P)) {
    edge.walls.forEach(({kind, edge: wall, start, end}, side) => {
      if (kind !== "edge" || wall !== position.edge || start === end) return;
      // Neighboring spans may leave a gap of a rounding error, so take the nearest.
      const t = Math.max(0, Math.min(1, (position.t - start) / (end - start)));
      const miss = Math.abs(start + t * (end - start) - position.t);
      if (miss < best.miss) best = {miss, edge, side, t};
    });
  }
  const {edge, side, t} = best;
  const center = pointOnAxis(P, edge, t);
  return {center, radius: euclidean(center, pointAt(P, position)), opposite: footOn(P, edge.walls[1 - side], t), edge};
}
