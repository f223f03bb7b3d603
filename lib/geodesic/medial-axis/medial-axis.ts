import {euclidean, type Point} from "../../plane/point.js";
import {turnAt} from "../../plane/predicates.js";
import {oncePerPolygon, type Polygon} from "../../polygon/polygon.js";
import {after, before, vertexAt} from "../../polygon/ring.js";
import {advance} from "./advance.js";
import {EdgeTree} from "./edge-tree.js";
import type {AxisEdge, AxisNode, AxisWall} from "./edge.js";
import {isVertex, Sites} from "./sites.js";

/** An edge still to follow, between sites a and b. `center` is its node in the sites' coordinates. */
interface Branch {
  readonly a: number;
  readonly b: number;
  readonly center: Point;
  readonly node: AxisNode;
}

/**
 * The medial axis: the points with more than one nearest point on the boundary. It is a tree whose leaves are the
 * convex corners; each edge comes after the one that leads to its `from`. Nodes that differ only by the rounding of
 * the coordinates are one node, and a vertex that is straight but for that rounding is no corner.
 *
 * It takes a few searches for a nearest edge for each of fewer than 4n edges. That is O(n log n) where few walls come
 * close to touching one disk, and O(n²) at worst.
 */
export const medialAxis = oncePerPolygon((P): readonly AxisEdge[] => {
  const sites = new Sites(P);
  const tree = new EdgeTree(sites);
  const origin = vertexAt(P.mesh, sites.root);
  const numberOf = (site: number): number => ((site >> 1) + sites.root) % P.size;

  const edges: AxisEdge[] = [];
  const connect = ({a, b, center, node}: Branch, end: Point, to: AxisNode): void => {
    const wallOf = (site: number): AxisWall =>
      isVertex(site)
        ? {kind: "vertex", edge: numberOf(site), start: 0, end: 0}
        : {
            kind: "edge",
            edge: numberOf(site),
            start: sites.foot(site >> 1, ...center),
            end: sites.foot(site >> 1, ...end)
          };
    const kind = isVertex(a) === isVertex(b) ? "line" : "parabola";
    edges.push({kind, from: node, to, walls: [wallOf(a), wallOf(b)]});
  };

  const pending: Branch[] = [{a: 1, b: 2 * P.size - 1, center: [0, 0], node: {at: origin, clearance: 0}}];
  for (let branch; (branch = pending.pop());) {
    const {a, b} = branch;
    if (sites.step(a, 1) === b) {
      if (b - a === 1 || isStraight(P, numberOf(b))) continue;
      connect(branch, sites.pointOf(b), {at: vertexAt(P.mesh, numberOf(b)), clearance: 0});
      continue;
    }
    const {center, site} = advance(sites, tree, a, b, branch.center);
    const at: Point = [origin[0] + center[0], origin[1] + center[1]];
    const hasMoved = euclidean(at, branch.node.at) > sites.tie + 8 * P.ulp;
    const node = hasMoved ? {at, clearance: Math.max(0, sites.clearance(a, ...center))} : branch.node;
    if (hasMoved) connect(branch, center, node);
    pending.push({a: site, b, center, node}, {a, b: site, center, node});
  }
  return edges;
});

/** Whether a vertex lies between its neighbors, to within the rounding of their coordinates. */
function isStraight({mesh, ulp}: Polygon, vertex: number): boolean {
  const [previous, next] = [before(mesh, vertex), after(mesh, vertex)];
  const [a, b, c] = [previous, vertex, next].map((i) => vertexAt(mesh, i));
  const chord = euclidean(a, c);
  const isBetween = chord > Math.max(euclidean(a, b), euclidean(b, c));
  return isBetween && Math.abs(turnAt(mesh, previous, vertex, next)) <= 4 * ulp * chord;
}
