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
  return contest.blur > contest.noise && anchors.length > 0 ? settle(contest, before, after) : rough;
}

/** One step of Newton's method takes a joint from where the handicaps put it to where both borders truly pass. */
function settle(contest: Contest, before: Border, after: Border): Point {
  const [x, y] = after.from;
  const [[f, fx, fy], [g, gx, gy]] = [before, after].map((border) => misfit(border, after.from));
  const determinant = fx * gy - fy * gx;
  const settled: Point = [x - (f * gy - g * fy) / determinant, y - (g * fx - f * gx) / determinant];
  return euclidean(settled, after.from) <= speckOf(contest) ? settled : after.from;
}

/** A function that is zero on the border: its value at a point, and its gradient there. */
function misfit(border: Border, point: Point): [value: number, dx: number, dy: number] {
  if (border.kind === "wall") {
    const {from, to} = border;
    return [turn(...from, ...to, ...point), from[1] - to[1], to[0] - from[0]];
  }
  const [a, b] = border.anchors.map(({at, weight}) => {
    const leg = euclidean(at, point);
    return [weight + leg, (point[0] - at[0]) / leg, (point[1] - at[1]) / leg];
  });
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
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
