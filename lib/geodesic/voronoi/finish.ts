// A handicap moves most of a bisector by no more than its own size. But it opens the ray that borders a region of ties
// into a thin hyperbola, as wide as its square root. Here the handicaps come off again, and the rays are closed.
import {between, euclidean, type Point} from "../../plane/point.js";
import {turn} from "../../plane/predicates.js";
import {withEnds, type Border} from "./cell.js";
import type {Contest} from "./contest.js";
import {VoronoiEdge} from "./edge.js";
import {makeRay, tieOnRay} from "./hyperbola.js";

/** Points closer than this many times the blur are one point. */
const SPECK = 8;

/** A neighbor meets a ray at an angle of at least 1 in this, or else runs along it. */
const GRAZING = 1e3;

export function speckOf({blur}: Contest): number {
  return SPECK * blur;
}

/** A carved outline with its true weights, straight rays, and no part that is a mere speck. */
export function finishOutline(contest: Contest, handicaps: Map<number, number>, carved: Border[]): Border[] {
  const borders = dropSpecks(contest, carved).map((border) =>
    border.kind === "wall" ? border : withoutHandicaps(contest, handicaps, border)
  );
  const joints = borders.map((border, i) => jointOf(contest, borders[(i || borders.length) - 1], border));
  return dropSpecks(
    contest,
    borders.map((border, i) => withEnds(border, joints[i], joints[(i + 1) % joints.length]))
  );
}

function withoutHandicaps({sign, tie}: Contest, handicaps: Map<number, number>, edge: VoronoiEdge): VoronoiEdge {
  const [a, b] = edge.anchors.map(({at, weight}, i) => ({
    at,
    weight: weight - sign * (handicaps.get(edge.sites[i]) ?? 0)
  }));
  const kind = Math.abs(a.weight - b.weight) <= tie || makeRay(a, b, tie) ? "line" : "hyperbola";
  return new VoronoiEdge({kind, sites: edge.sites, anchors: [a, b]}, edge.from, edge.to);
}

/** Where two borders meet. If any two of their anchors make a ray, be it an edge of this cell or not, it is on that. */
function jointOf(contest: Contest, before: Border, after: Border): Point {
  const rough = after.from;
  const anchors = [before, after].flatMap((border) => (border.kind === "wall" ? [] : border.anchors));
  const wall = [before, after].find((border) => border.kind === "wall");
  for (const heavy of anchors) {
    const light = anchors.find((other) => other.weight < heavy.weight && makeRay(other, heavy, contest.tie));
    if (!light) continue;
    const reach = euclidean(heavy.at, rough);
    if (reach <= speckOf(contest)) return heavy.at;
    const meetings = wall
      ? [crossWall(light.at, heavy.at, wall.from, wall.to)]
      : anchors
          .filter((other) => euclidean(other.at, heavy.at) > 0 && !makeRay(heavy, other, contest.tie))
          .map((other) => tieOnRay(heavy, light.at, heavy.at, other));
    const foot = between(light.at, heavy.at, 1 + reach / euclidean(light.at, heavy.at));
    const leeway = GRAZING * (euclidean(rough, foot) + contest.blur);
    return meetings.find((point) => point && euclidean(point, rough) <= leeway) ?? foot;
  }
  return rough;
}

function crossWall(tail: Point, head: Point, from: Point, to: Point): Point {
  const [before, beyond] = [turn(...tail, ...head, ...from), turn(...tail, ...head, ...to)];
  return between(from, to, before / (before - beyond));
}

/** Each speck is swallowed by the border after it. */
function dropSpecks(contest: Contest, borders: Border[]): Border[] {
  const kept = borders.filter(({from, to}) => euclidean(from, to) > speckOf(contest));
  if (kept.length === borders.length) return borders;
  return kept.map((border, i) => withEnds(border, kept[(i || kept.length) - 1].to, border.to));
}
