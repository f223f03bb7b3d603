import type {Point} from "../../plane/point.js";

/** The area of a ring: positive if it runs counterclockwise. Taken about the first vertex, so far offsets do no harm. */
export function signedArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    const [x, y] = ring[0];
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i - 1][1] - y) * (ring[i][0] - x);
  }
  return twice / 2;
}

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
  /** The longer side. */
  readonly extent: number;
}

export function boxAround(rings: readonly (readonly Point[])[]): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (const [x, y] of ring) {
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
  }
  return {left, bottom, right, top, extent: Math.max(right - left, top - bottom)};
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** A ring without consecutive repeats, and so without a closing point. */
export function withoutRepeats(ring: readonly Point[]): Point[] {
  const kept = ring.filter((point, i) => i === 0 || !samePoint(point, ring[i - 1]));
  if (kept.length > 1 && samePoint(kept[0], kept[kept.length - 1])) kept.pop();
  return kept;
}
