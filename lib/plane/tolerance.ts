import {InputError} from "./input-error.js";

// The one tolerance. A greedy that falls short by any ε loses its guarantee, so rounding must err long.
const RELATIVE_TOLERANCE = 1e-9;

// Longer than any walk within the coordinate limit, and short enough to square.
const BOUNDLESS = 1e100;

/** The spacing of doubles at the given magnitude. */
export function ulpOf(magnitude: number): number {
  return 2 ** Math.floor(Math.log2(magnitude)) * Number.EPSILON;
}

/** How far a disk reaches, for `verify`, colorings and bounds. `ulp` belongs to the polygon's largest coordinate. */
export function reachOf(radius: number, ulp: number): number {
  return Math.min(radius, BOUNDLESS) * (1 + RELATIVE_TOLERANCE) + 8 * ulp;
}

/** The radius that algorithms aim for: less than the reach by just more than `noiseOf`. */
export function aimOf(radius: number, ulp: number): number {
  return Math.min(radius, BOUNDLESS) * (1 + 0.99 * RELATIVE_TOLERANCE) + 3 * ulp;
}

/** How far two computations of one distance may disagree, when each starts from a rounded point. */
export function noiseOf(distance: number, ulp: number): number {
  return distance * 1e-4 * RELATIVE_TOLERANCE + 4 * ulp;
}

/** How far outside a polygon of the given extent a caller's point may lie and still count as on its boundary. */
export function leewayOf(extent: number, ulp: number): number {
  return extent * 1e-3 * RELATIVE_TOLERANCE + 16 * ulp;
}

export function checkRadius(radius: number): void {
  if (Number.isFinite(radius) && radius > 0) return;
  const given = typeof radius === "number" ? radius : `a value of type ${typeof radius}`;
  throw new InputError("bad-radius", `The radius must be a positive, finite number, not ${given}.`);
}

/** The checked radius of an options object; 1 if it has none. */
export function radiusOption(options: {readonly radius?: number}): number {
  if (typeof options !== "object" || options === null) {
    throw new InputError("bad-option", "The options must be an object, such as {radius: 2}.");
  }
  const {radius = 1} = options;
  checkRadius(radius);
  return radius;
}
