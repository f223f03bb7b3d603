import {norm} from "../plane/point.js";
import {noiseOf} from "../plane/tolerance.js";
import type {Location} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import {explore, leastDistance} from "./explore.js";
import type {Funnel} from "./funnel.js";

/**
 * Visits each wall from every center that is within `reach` of it and may be the nearest to some point of it, and
 * from a few others. A center's search stops at a diagonal to all of which other centers are known to be nearer, so
 * disks that overlap heavily cost little more than disks that do not.
 */
export function exploreNearest(
  P: Polygon,
  centers: readonly Location[],
  reach: number,
  onWall: (funnel: Funnel, edge: number, center: number) => void
): void {
  const {xs, ys} = P.mesh;
  const margin = 4 * noiseOf(Math.min(reach, P.perimeter), 0) + P.ulp;
  const nearest = new Float64Array(P.size).fill(Infinity);
  const owner = new Int32Array(P.size);
  let current = 0;

  const isBarred = (funnel: Funnel, a: number, b: number): boolean => {
    const toA = funnel.distance[a];
    const toB = funnel.distance[b];
    if (toA <= reach && toA < nearest[a]) [nearest[a], owner[a]] = [toA, current];
    if (toB <= reach && toB < nearest[b]) [nearest[b], owner[b]] = [toB, current];
    if (toA <= nearest[a] + margin || toB <= nearest[b] + margin) return false;
    const length = norm(xs[b] - xs[a], ys[b] - ys[a]);
    // One center's distance is convex along the diagonal. With two, all that is known is a slope of at most 1.
    const rivals = owner[a] === owner[b] ? Math.max(nearest[a], nearest[b]) : (nearest[a] + nearest[b] + length) / 2;
    return Math.max((toA + toB - length) / 2, leastDistance(funnel, a, b)) > rivals + margin;
  };
  const exploration = {limit: reach, isBarred, onWall: (funnel: Funnel, edge: number) => onWall(funnel, edge, current)};

  // Coarse to fine, so that each center finds rivals on both sides of it.
  for (let stride = 2 ** Math.floor(Math.log2(centers.length)); stride >= 1; stride /= 2) {
    for (current = stride - 1; current < centers.length; current += 2 * stride)
      explore(P, centers[current], exploration);
  }
}
