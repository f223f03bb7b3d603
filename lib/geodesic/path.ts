import type {Anchor} from "../plane/circles.js";
import {euclidean, type Point} from "../plane/point.js";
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
  return funnel.distanceVia(pullTaut(P, funnel, from, to), to.at[0], to.at[1]);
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
  return {at: vertexAt(funnel, corner), weight: funnel.distance[corner]};
}

/** Lee and Preparata's funnel, through the triangles between two different ones. Returns the path's last corner. */
function pullTaut({mesh}: Polygon, funnel: Funnel, from: Location, to: Location): number {
  let a = exitToward(mesh, from.triangle, to.triangle);
  funnel.open(from.at, a, cornerAfter(mesh, from.triangle, a));
  for (let triangle = neighborAt(mesh, from.triangle, a); triangle !== to.triangle;) {
    const far = cornerAfter(mesh, triangle, a);
    const tangent = funnel.reach(far);
    a = exitToward(mesh, triangle, to.triangle);
    if (a === far) funnel.turnRight(far, tangent);
    else funnel.turnLeft(far, tangent);
    triangle = neighborAt(mesh, triangle, a);
  }
  return funnel.chain[funnel.tangent(to.at[0], to.at[1])];
}
