import type {Anchor} from "../plane/circles.js";
import {euclidean, norm, type Point} from "../plane/point.js";
import {turnAt} from "../plane/predicates.js";
import {locateInput, type Location} from "../polygon/locate.js";
import {cornerAfter, exitToward, neighborAt} from "../polygon/mesh.js";
import type {Polygon} from "../polygon/polygon.js";
import {vertexAt} from "../polygon/ring.js";
import {funnelOf, type Funnel} from "./funnel.js";

/** The length of the shortest path inside the polygon, the paper's d(a, b). */
export function distance(P: Polygon, a: ArrayLike<number>, b: ArrayLike<number>): number {
  return distanceBetween(P, locateInput(P, a, "start point"), locateInput(P, b, "end point"));
}

/** The shortest path inside the polygon, the paper's π(a, b): a, the vertices that it bends around, and b. */
export function shortestPath(P: Polygon, a: ArrayLike<number>, b: ArrayLike<number>): Point[] {
  const path = pathBetween(P, locateInput(P, a, "start point"), locateInput(P, b, "end point"));
  path[0] = [a[0], a[1]];
  path[path.length - 1] = [b[0], b[1]];
  return path;
}

export function distanceBetween(P: Polygon, from: Location, to: Location): number {
  if (from.triangle === to.triangle) return euclidean(from.at, to.at);
  const funnel = funnelOf(P);
  const corner = pullTaut(P, funnel, from, to);
  return lengthUpTo(funnel, corner) + norm(to.at[0] - funnel.xs[corner], to.at[1] - funnel.ys[corner]);
}

export function pathBetween(P: Polygon, from: Location, to: Location): Point[] {
  if (from.triangle === to.triangle) return [from.at, to.at];
  const funnel = funnelOf(P);
  const path = [to.at];
  for (let corner = pullTaut(P, funnel, from, to); corner !== funnel.source; corner = funnel.previous[corner]) {
    path.push(vertexAt(funnel, corner));
  }
  path.push(from.at);
  return path.reverse();
}

/** The last corner on the way from a site to a point. */
export function anchorOf(P: Polygon, site: Location, to: Location): Anchor {
  if (site.triangle === to.triangle) return {at: site.at, weight: 0};
  const funnel = funnelOf(P);
  const corner = pullTaut(P, funnel, site, to);
  return {at: vertexAt(funnel, corner), weight: lengthUpTo(funnel, corner)};
}

/** The length of the path that was last pulled taut, up to one of its corners. */
function lengthUpTo({xs, ys, previous, source}: Funnel, corner: number): number {
  let length = 0;
  for (let at = corner; at !== source; at = previous[at]) length += norm(xs[at] - xs[previous[at]], ys[at] - ys[previous[at]]);
  return length;
}

/**
 * Lee and Preparata's funnel, through the triangles between two different ones. Returns the path's last corner.
 * With no way back to keep, corners can be dropped one by one from the chains' ends, which is O(1) a triangle.
 */
function pullTaut({mesh}: Polygon, funnel: Funnel, from: Location, to: Location): number {
  const {chain, previous} = funnel;
  const goal = to.triangle;
  let a = exitToward(mesh, from.triangle, goal);
  funnel.open(from.at, a, cornerAfter(mesh, from.triangle, a));
  let {left, apex, right, work} = funnel;
  for (let triangle = neighborAt(mesh, from.triangle, a); triangle !== goal; work++) {
    const far = cornerAfter(mesh, triangle, a);
    a = exitToward(mesh, triangle, goal);
    triangle = neighborAt(mesh, triangle, a);
    if (a === far) {
      while (left < apex && turnAt(mesh, chain[left + 1], chain[left], far) <= 0) left++;
      if (left === apex) while (apex < right && turnAt(mesh, chain[apex], chain[apex + 1], far) < 0) left = ++apex;
      previous[far] = chain[left];
      chain[--left] = far;
    } else {
      while (right > apex && turnAt(mesh, chain[right - 1], chain[right], far) >= 0) right--;
      if (right === apex) while (apex > left && turnAt(mesh, chain[apex], chain[apex - 1], far) > 0) right = --apex;
      previous[far] = chain[right];
      chain[++right] = far;
    }
  }
  funnel.left = left;
  funnel.apex = apex;
  funnel.right = right;
  funnel.work = work;
  return chain[funnel.tangent(to.at[0], to.at[1])];
}
