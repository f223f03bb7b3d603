import {norm, type Point} from "./point.js";

/** The last corner of a shortest path, and the length of the path up to there. Nearby, distance is weight + |p − at|. */
export interface Anchor {
  readonly at: Point;
  readonly weight: number;
}

export interface Equidistant {
  readonly at: Point;
  readonly distance: number;
}

/** The real roots of a·x² + 2h·x + c, without cancellation. A vanishing `a` leaves an infinite root. */
export function quadraticRoots(a: number, h: number, c: number, discriminant = h * h - a * c): number[] {
  if (!(discriminant >= 0)) return [];
  const q = -(h + (h < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [q / a, c / q];
}

/** The two points at distance `radius` by way of both anchors, the one left of a → b first; or none. */
export function circleCrossings(a: Anchor, b: Anchor, radius: number): Point[] {
  const [ra, rb] = [radius - a.weight, radius - b.weight];
  const [dx, dy] = [b.at[0] - a.at[0], b.at[1] - a.at[1]];
  const gap = norm(dx, dy);
  if (gap === 0 || gap > ra + rb || gap < Math.abs(ra - rb)) return [];
  const along = (gap + ((ra - rb) * (ra + rb)) / gap) / 2;
  const aside = Math.sqrt(Math.max(0, (ra - along) * (ra + along)));
  return [aside, -aside].map((left) => [
    a.at[0] + (along * dx - left * dy) / gap,
    a.at[1] + (along * dy + left * dx) / gap
  ]);
}

/** The points equally far by way of all three anchors (Apollonius' problem), the nearer first. */
export function equidistantPoints(a: Anchor, b: Anchor, c: Anchor): Equidistant[] {
  // With a as the origin and s = |p|, each other anchor v gives a plane in (x, y, s): v·p − w·s = (|v|² − w²) / 2.
  const scale = norm(b.at[0] - a.at[0], b.at[1] - a.at[1]);
  const [bx, by, bw] = [(b.at[0] - a.at[0]) / scale, (b.at[1] - a.at[1]) / scale, (b.weight - a.weight) / scale];
  const [cx, cy, cw] = [(c.at[0] - a.at[0]) / scale, (c.at[1] - a.at[1]) / scale, (c.weight - a.weight) / scale];
  const bk = (bx * bx + by * by - bw * bw) / 2;
  const ck = (cx * cx + cy * cy - cw * cw) / 2;
  // The planes meet in a line, with direction d and through o. This form also holds for collinear anchors.
  const [dx, dy, ds] = [bw * cy - by * cw, bx * cw - bw * cx, bx * cy - by * cx];
  const [mx, my, ms] = [bk * cx - ck * bx, bk * cy - ck * by, ck * bw - bk * cw];
  const dd = dx * dx + dy * dy + ds * ds;
  const [ox, oy, os] = [(my * ds - ms * dy) / dd, (ms * dx - mx * ds) / dd, (mx * dy - my * dx) / dd];
  return quadraticRoots(dx * dx + dy * dy - ds * ds, ox * dx + oy * dy - os * ds, ox * ox + oy * oy - os * os)
    .map((k) => ({
      at: [a.at[0] + scale * (ox + k * dx), a.at[1] + scale * (oy + k * dy)] as Point,
      distance: a.weight + scale * (os + k * ds)
    }))
    .filter(({distance}) => distance < Infinity && distance >= Math.max(a.weight, b.weight, c.weight))
    .sort((p, q) => p.distance - q.distance);
}
