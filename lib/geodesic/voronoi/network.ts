// Each cell finds its own corners, so neighbors agree on them only up to rounding. Here their edges are joined up.
import {euclidean, type Point} from "../../plane/point.js";
import {VoronoiEdge} from "./edge.js";
import {Hyperbola} from "./hyperbola.js";

/** The same edges, with ends that lie within `speck` of each other made into one point. */
export function weld(edges: readonly VoronoiEdge[], speck: number): VoronoiEdge[] {
  const ends = edges.flatMap(({from, to}) => [from, to]);
  const order = ends.map((_, i) => i).sort((i, j) => ends[i][0] - ends[j][0]);
  const nodes: Point[] = [];
  for (const i of order) {
    const end = ends[i];
    let near = nodes.length - 1;
    while (near >= 0 && nodes[near][0] >= end[0] - speck && euclidean(nodes[near], end) > speck) near--;
    if (near >= 0 && euclidean(nodes[near], end) <= speck) ends[i] = nodes[near];
    else nodes.push(end);
  }
  return edges
    .map((edge, i) => new VoronoiEdge(edge, ends[2 * i], ends[2 * i + 1]))
    .filter(({from, to}) => from !== to);
}

export interface Tree {
  readonly edges: VoronoiEdge[];
  readonly parents: number[];
}

/** Turns the edges of a furthest-site diagram away from its root, and hangs each on the nearest end before it. */
export function growTree(loose: readonly VoronoiEdge[], root: Point, speck: number): Tree {
  const waiting = loose
    .flatMap((edge) => outward(edge, root, speck))
    .map((edge) => ({edge, parent: -1, gap: euclidean(root, edge.from)}));
  const edges: VoronoiEdge[] = [];
  const parents: number[] = [];
  while (waiting.length > 0) {
    const nearest = waiting.reduce((best, {gap}, i) => (gap < waiting[best].gap ? i : best), 0);
    const [{edge, parent}] = waiting.splice(nearest, 1);
    for (const other of waiting) {
      const gap = euclidean(edge.to, other.edge.from);
      if (gap < other.gap) Object.assign(other, {parent: edges.length, gap});
    }
    edges.push(new VoronoiEdge(edge, parent < 0 ? root : edges[parent].to, edge.to));
    parents.push(parent);
  }
  return {edges, parents};
}

/** Distance grows both ways from the point between the anchors. An edge that passes that point has the root there. */
function outward(edge: VoronoiEdge, root: Point, speck: number): VoronoiEdge[] {
  const curve = new Hyperbola(...edge.anchors, edge.kind === "line");
  const [start, end] = [curve.parameterOf(edge.from), curve.parameterOf(edge.to)];
  const clearance = Math.min(euclidean(edge.from, root), euclidean(edge.to, root));
  if (start * end < 0 && clearance > Math.max(speck, euclidean(curve.pointAt(0), root))) {
    return [new VoronoiEdge(edge, root, edge.from), new VoronoiEdge(edge, root, edge.to)];
  }
  return [Math.abs(start) <= Math.abs(end) ? edge : new VoronoiEdge(edge, edge.to, edge.from)];
}
