// A bisector changes its formula where it enters or leaves the shadow of a corner. The edge of a shadow is part of a
// shortest path, so the bisector crosses it at most once. Hence each site's anchors, from one point of the bisector
// to another, are those on the way through its tree, and all that is left to do is to merge the two lists.
import type {Anchor} from "../../plane/circles.js";
import {euclidean, type Point} from "../../plane/point.js";
import type {Location} from "../../polygon/locate.js";
import type {Contest, Player} from "./contest.js";
import {VoronoiEdge, type Pair} from "./edge.js";
import {Hyperbola, tieOnRay} from "./hyperbola.js";

/** A crossing that lies behind by less than this many times the noise is here and now. */
const SAME_PLACE = 1e3;

/** The refined edges between two points of a bisector, with the cell of `own` on the right. Weights hold handicaps. */
export function traceBisector(
  contest: Contest,
  own: Player,
  rival: Player,
  from: Location,
  to: Location
): VoronoiEdge[] {
  const sites: Pair<number> = [own.index, rival.index];
  const routes = [own, rival].map(({map, handicap}) =>
    map
      .anchorsBetween(from, to)
      .map(({at, weight}) => ({at, weight: weight + contest.sign * handicap}))
      .reverse()
  );
  const edges: VoronoiEdge[] = [];
  for (let here = from.at; ;) {
    const anchors: Pair<Anchor> = [routes[0][routes[0].length - 1], routes[1][routes[1].length - 1]];
    const kind =
      anchors[0].weight === anchors[1].weight || !euclidean(anchors[0].at, anchors[1].at) ? "line" : "hyperbola";
    const change = nextChange(contest, routes, anchors, here);
    edges.push(new VoronoiEdge({kind, sites, anchors}, here, change?.at ?? to.at));
    if (!change) return edges;
    change.route.pop();
    here = change.at;
  }
}

interface Change {
  readonly route: Anchor[];
  readonly at: Point;
  readonly ahead: number;
}

/** Which of the two routes moves on to its next anchor first, and where. */
function nextChange(
  {sign, noise}: Contest,
  routes: Anchor[][],
  anchors: Pair<Anchor>,
  here: Point
): Change | undefined {
  const curve = new Hyperbola(...anchors);
  let first: Change | undefined;
  routes.forEach((route, i) => {
    if (route.length === 1) return;
    const [anchor, next] = [anchors[i], route[route.length - 2]];
    const [parent, child] = anchor.weight < next.weight ? [anchor, next] : [next, anchor];
    const crossing = tieOnRay(anchor, parent.at, child.at, anchors[1 - i]);
    let ahead = crossing ? sign * (curve.parameterOf(here) - curve.parameterOf(crossing)) : Infinity;
    if (crossing && !(ahead >= 0)) ahead = euclidean(here, crossing) <= SAME_PLACE * noise ? 0 : Infinity;
    if (!first || ahead < first.ahead) first = {route, at: crossing && ahead < Infinity ? crossing : here, ahead};
  });
  return first;
}
