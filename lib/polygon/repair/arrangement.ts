import type {Point} from "../../plane/point.js";
import {turn} from "../../plane/predicates.js";

/** The plane graph that a noded walk draws. Half-edges come in pairs: the twin of `h` is `h ^ 1`. */
export interface Arrangement {
  /** The distinct points, in the order in which the walk first reaches them. */
  readonly points: Point[];
  /** The point that each half-edge leaves. */
  readonly origin: number[];
  /** For each point, the half-edges that leave it, counterclockwise. */
  readonly fans: number[][];
  /** The next half-edge clockwise around the origin. */
  readonly clockwise: Int32Array;
  /** How many times the walk winds counterclockwise around the face to the left of each half-edge. */
  readonly winding: Int32Array;
}

export function arrange(walk: readonly Point[]): Arrangement {
  const points: Point[] = [];
  const idOf = new Map<string, number>();
  const ids = walk.map((point) => {
    const key = `${point[0]} ${point[1]}`;
    if (!idOf.has(key)) idOf.set(key, points.push(point) - 1);
    return idOf.get(key)!;
  });

  const origin: number[] = [];
  const passes: number[] = [];
  const fans = points.map((): number[] => []);
  const halfEdges = new Map<number, number>();
  ids.forEach((from, i) => {
    const to = ids[(i + 1) % ids.length];
    const key = Math.min(from, to) * points.length + Math.max(from, to);
    let h = halfEdges.get(key);
    if (h === undefined) {
      halfEdges.set(key, (h = origin.length));
      origin.push(from, to);
      passes.push(0, 0);
      fans[from].push(h);
      fans[to].push(h + 1);
    }
    if (origin[h] !== from) h ^= 1;
    passes[h]++;
    passes[h ^ 1]--;
  });

  const clockwise = new Int32Array(origin.length);
  let leftmost = 0;
  fans.forEach((fan, id) => {
    fan.sort((g, h) => compareDirections(points[id], points[origin[g ^ 1]], points[origin[h ^ 1]]));
    fan.forEach((h, i) => (clockwise[h] = fan.at(i - 1)!));
    if (comparePoints(points[id], points[leftmost]) < 0) leftmost = id;
  });
  // At the leftmost point, the outside lies to the left of the edge that climbs most steeply.
  return {points, origin, fans, clockwise, winding: windingFrom(fans[leftmost].at(-1)!, clockwise, passes)};
}

const comparePoints = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];

/** Counterclockwise, starting just after straight down. */
function compareDirections(from: Point, a: Point, b: Point): number {
  const halves = Math.sign(comparePoints(from, a)) - Math.sign(comparePoints(from, b));
  return halves || -turn(from[0], from[1], a[0], a[1], b[0], b[1]);
}

/** Spreads from the outside, where the winding is 0. It changes across an edge by the walk's net passes along it. */
function windingFrom(outside: number, clockwise: Int32Array, passes: readonly number[]): Int32Array {
  const winding = new Int32Array(clockwise.length);
  const reached = new Uint8Array(clockwise.length);
  const pending: number[] = [];
  const reach = (h: number, value: number): void => {
    if (reached[h]) return;
    reached[h] = 1;
    winding[h] = value;
    pending.push(h);
  };
  reach(outside, 0);
  for (let h = pending.pop(); h !== undefined; h = pending.pop()) {
    reach(clockwise[h ^ 1], winding[h]);
    reach(h ^ 1, winding[h] - passes[h]);
  }
  return winding;
}
