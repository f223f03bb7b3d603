// A disk that touches sites a and b slides along their bisector until it touches a third. It is free of the boundary
// from a to b before that moment and never again after it. So start too far, and while some edge cuts into the disk,
// go back to where that edge first touches it.
import type {Point} from "../../plane/point.js";
import {bisectorOf, centerAt, passingOf} from "./bisector.js";
import type {EdgeTree} from "./edge-tree.js";
import {dot, isVertex, minus, type Sites} from "./sites.js";

/** The end of an edge of the axis. */
export interface Junction {
  readonly center: Point;
  /** The third site. It lies strictly between the two, so the edges form a tree however ties fall. */
  readonly site: number;
}

/** Each round takes the deepest cut, and a dozen is many. The limit only keeps rounding from going in circles. */
const MAX_ROUNDS = 200;
const MAX_ROOT_STEPS = 200;

/** Follows the bisector of a and b, which are not neighbors, from a center on it. */
export function advance(sites: Sites, tree: EdgeTree, a: number, b: number, start: Point): Junction {
  if (isSpent(sites, a, 1, start)) return {center: start, site: sites.step(a, 1)};
  if (isSpent(sites, b, -1, start)) return {center: start, site: sites.step(b, -1)};

  const bisector = bisectorOf(sites, a, b, start);
  const radiusAt = (x: number, y: number): number => Math.min(sites.clearance(a, x, y), sites.clearance(b, x, y));
  const [endOfA, endOfB] = [passingOf(bisector, sites.gate(a, 1)), passingOf(bisector, sites.gate(b, -1))];
  // A vertex' own edge takes over at the gate, and cannot cut in before.
  const [first, last] = [(a >> 1) + 1, ((b - 1) >> 1) - 1];

  const cutAt = (s: number): number => {
    const [x, y] = centerAt(bisector, s);
    return tree.nearest(first, last, x, y, radiusAt(x, y) - sites.tie);
  };
  const gapAt = (edge: number, s: number): number => {
    const [x, y] = centerAt(bisector, s);
    return sites.distanceToEdge(edge, x, y) - radiusAt(x, y);
  };

  let s = Math.min(endOfA, endOfB, bisector.horizon);
  let site = endOfA <= endOfB ? sites.step(a, 1) : sites.step(b, -1);
  const backOff = (edge: number, from: number): void => {
    s = firstTouch((at) => gapAt(edge, at), from, sites.tie);
    site = sites.siteOnEdge(edge, ...centerAt(bisector, s));
  };
  // Along a smooth wall the next edge is usually the answer, and trying it first saves most of the searches.
  if (first <= last) for (const edge of [first, last]) if (s > 0 && gapAt(edge, s) < -sites.tie) backOff(edge, s);
  for (let round = 0; s > 0 && round < MAX_ROUNDS; round++) {
    let trial = s;
    let edge = cutAt(trial);
    // Past a fork with very thin prongs, the disk seems free between them, but it faces their backs. Look earlier.
    if (edge < 0 && sites.clearance(site, ...centerAt(bisector, s)) < -sites.tie) {
      for (let back = 2 ** -20; edge < 0 && back < 1; back *= 2) edge = cutAt((trial = s * (1 - back)));
    }
    if (edge < 0) break;
    backOff(edge, trial);
  }
  return {center: s === 0 || s === bisector.horizon ? start : centerAt(bisector, s), site};
}

/** Whether a center already stands at the gate that ends a site. */
function isSpent(sites: Sites, site: number, way: 1 | -1, center: Point): boolean {
  const {at, onward, inward} = sites.gate(site, way);
  const offset = minus(center, at);
  // At the tip of a needle, a vertex' turn also begins on the gate's line, but on the far side.
  return dot(offset, onward) >= -sites.tie && (!isVertex(site) || dot(offset, inward) > 0);
}

/**
 * The zero of a gap that is negative at `high`, to rounding, by the Illinois method. The zero solves a quadratic, but
 * a bracket cannot pick the wrong root or lose a double one.
 */
function firstTouch(gapAt: (s: number) => number, high: number, tie: number): number {
  let [low, atLow, atHigh, moved] = [0, gapAt(0), gapAt(high), 0];
  if (atLow <= tie / 2) return 0;
  for (let step = 1; step < MAX_ROOT_STEPS; step++) {
    const secant = low + ((high - low) * atLow) / (atLow - atHigh);
    const s = step % 4 !== 0 && low < secant && secant < high ? secant : (low + high) / 2;
    if (s === low || s === high) break;
    const gap = gapAt(s);
    if (Math.abs(gap) <= tie / 64) return s;
    if (gap > 0) [low, atLow, atHigh, moved] = [s, gap, moved > 0 ? atHigh / 2 : atHigh, 1];
    else [high, atHigh, atLow, moved] = [s, gap, moved < 0 ? atLow / 2 : atLow, -1];
  }
  return low;
}
