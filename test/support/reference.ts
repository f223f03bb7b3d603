// Slow geometry that shares nothing with lib/ but the exact orientation test.
import {orient2d} from "robust-predicates";

export const side = (a, b, c) => -Math.sign(orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));
export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const same = (a, b) => a[0] === b[0] && a[1] === b[1];
const inBox = (p, a, b) => [0, 1].every((k) => Math.min(a[k], b[k]) <= p[k] && p[k] <= Math.max(a[k], b[k]));
export const onSegment = (p, a, b) => inBox(p, a, b) && side(a, b, p) === 0;
export const cross = (a, b, c, d) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
export const edgesOf = (ring) => ring.map((a, i) => [a, ring[(i + 1) % ring.length]]);

/** Every pair of edges, for a ring without consecutive repeats. */
export function isSimple(ring) {
  const edges = edgesOf(ring);
  return (
    ring.length >= 3 &&
    edges.every(([a, b], i) =>
      edges.every(
        ([c, d], j) => i === j || ((j === (i + 1) % ring.length || !onSegment(c, a, b)) && !cross(a, b, c, d))
      )
    )
  );
}

/** Ray parity; the boundary counts as inside. */
export function isInside(ring, p) {
  let inside = false;
  for (const [a, b] of edgesOf(ring)) {
    if (onSegment(p, a, b)) return true;
    if (a[1] > p[1] !== b[1] > p[1] && side(a, b, p) > 0 === b[1] > a[1]) inside = !inside;
  }
  return inside;
}

/** Distances in the visibility graph of a clockwise ring. Points must be inside, exactly. */
export function referenceFor(ring) {
  const n = ring.length;
  const edges = edgesOf(ring);
  const extent = Math.max(...ring.map((p) => gap(p, ring[0])));

  const leavesInward = (p, toward) =>
    edges.every(([a, b], i) => {
      if (!same(p, a)) return same(p, b) || !onSegment(p, a, b) || side(a, b, toward) <= 0;
      const before = ring[(i + n - 1) % n];
      const rightOf = [side(before, a, toward) <= 0, side(a, b, toward) <= 0];
      return side(before, a, b) < 0 ? rightOf[0] && rightOf[1] : rightOf[0] || rightOf[1];
    });
  // A line of sight through a vertex counts as blocked: the way by that vertex is as short.
  const sees = (p, q) =>
    same(p, q) ||
    (edges.every(([a, b]) => !cross(p, q, a, b) && (same(a, p) || same(a, q) || !onSegment(a, p, q))) &&
      leavesInward(p, q));
  const sight = (p, q) => (sees(p, q) ? gap(p, q) : Infinity);

  const table = ring.map((a) => ring.map((b) => sight(a, b)));
  for (let k = 0; k < n; k++) {
    for (const row of table) for (let j = 0; j < n; j++) row[j] = Math.min(row[j], row[k] + table[k][j]);
  }

  const sightsCache = new WeakMap();
  const sightsOf = (p) =>
    sightsCache.get(p) ??
    sightsCache
      .set(
        p,
        ring.map((v) => sight(p, v))
      )
      .get(p);
  const verticesCache = new WeakMap();
  const toVertices = (p) =>
    verticesCache.get(p) ??
    verticesCache
      .set(
        p,
        table.map((row) => Math.min(...sightsOf(p).map((first, i) => first + row[i])))
      )
      .get(p);

  const distance = (p, q) => Math.min(sight(p, q), ...sightsOf(q).map((last, i) => toVertices(p)[i] + last));

  return {
    distance,
    /** The unit vector in which the shortest path from p to q sets out. */
    heading(p, q) {
      const lengths = sightsOf(p).map((first, i) => (first > 0 ? first + toVertices(q)[i] : Infinity));
      const next = sees(p, q) ? q : ring[lengths.indexOf(Math.min(...lengths))];
      return [(next[0] - p[0]) / gap(p, next), (next[1] - p[1]) / gap(p, next)];
    },
    /** The point at a boundary position, a hair inside. */
    at({edge, t}) {
      const [a, b] = edges[edge % n];
      if (t < 1e-10 || t > 1 - 1e-10) return t < 0.5 ? a : b;
      const hair = (1e-14 * extent) / gap(a, b);
      return [a[0] + t * (b[0] - a[0]) + hair * (b[1] - a[1]), a[1] + t * (b[1] - a[1]) - hair * (b[0] - a[0])];
    }
  };
}

/**
 * Whether `radius` is the least that a disk around `supports` can have: two must be a diameter apart, and three must
 * pull the center in directions that no half-plane holds.
 */
export function provesLeast(reference, center, radius, supports, tolerance) {
  if (supports.some((site) => Math.abs(reference.distance(center, site) - radius) > tolerance)) return false;
  if (radius <= tolerance) return true;
  const pairs = supports.map((site, i) => [site, supports[(i + 1) % supports.length]]);
  if (pairs.some(([a, b]) => reference.distance(a, b) >= 2 * radius - tolerance)) return true;
  const turns = pairs.map(([a, b]) => side([0, 0], reference.heading(center, a), reference.heading(center, b)));
  return supports.length === 3 && Math.abs(turns[0] + turns[1] + turns[2]) === 3;
}

/** The ends of a stretch and the vertices between, as positions. */
export function cornersOf(n, {from, to}) {
  const last = to.edge < from.edge || (to.edge === from.edge && to.t < from.t) ? to.edge + n : to.edge;
  return [from, ...Array.from({length: last - from.edge}, (_, i) => ({edge: (from.edge + i + 1) % n, t: 0})), to];
}
