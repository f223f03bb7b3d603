import {between, norm, type Point} from "../../plane/point.js";
import {dot, isVertex, minus, type Gate, type Sites} from "./sites.js";

/** The centers of the disks that touch two sites: `start + s · velocity + s² · bend`, for s from 0. */
export interface Bisector {
  readonly start: Point;
  readonly velocity: Point;
  readonly bend: Point;
  /** By this s the center has left the polygon. */
  readonly horizon: number;
}

const STRAIGHT: Point = [0, 0];

/** The bisector of sites a and b, from a center on it toward the part of the boundary that runs from a to b. */
export function bisectorOf(sites: Sites, a: number, b: number, start: Point): Bisector {
  const [gateA, gateB] = [sites.gate(a, 1), sites.gate(b, -1)];
  const far = 2 * sites.extent;
  if (isVertex(a))
    return isVertex(b) ? ofVertices(gateA.at, gateB.at, start, far) : parabola(gateA.at, gateB, start, far);
  return isVertex(b) ? parabola(gateB.at, gateA, start, far) : ofEdges(gateA, gateB, start, far);
}

export function centerAt({start, velocity, bend}: Bisector, s: number): Point {
  return [start[0] + s * (velocity[0] + s * bend[0]), start[1] + s * (velocity[1] + s * bend[1])];
}

/** The s at which the center passes a gate, or Infinity. */
export function passingOf({start, velocity, bend}: Bisector, {at, onward}: Gate): number {
  const [a, b, c] = [dot(bend, onward), dot(velocity, onward), dot(minus(start, at), onward)];
  // Of the two roots, the one at which the quadratic rises.
  const root = Math.sqrt(b * b - 4 * a * c);
  const s = b > 0 ? (-2 * c) / (b + root) : a > 0 ? (root - b) / (2 * a) : NaN;
  return Number.isNaN(s) ? Infinity : Math.max(0, s);
}

function ofEdges(a: Gate, b: Gate, start: Point, horizon: number): Bisector {
  // Both sums point along the bisector. Take the one that does not cancel.
  const sign = dot(b.inward, a.onward) < 0 ? -1 : 1;
  const [dx, dy] =
    dot(a.onward, b.onward) > 0
      ? [a.onward[0] + b.onward[0], a.onward[1] + b.onward[1]]
      : [sign * (a.inward[0] + b.inward[0]), sign * (a.inward[1] + b.inward[1])];
  const length = norm(dx, dy);
  return {start, velocity: [dx / length, dy / length], bend: STRAIGHT, horizon};
}

function ofVertices(a: Point, b: Point, near: Point, horizon: number): Bisector {
  const [dx, dy] = minus(b, a);
  const length = norm(dx, dy);
  const velocity: Point = [-dy / length, dx / length];
  const middle = between(a, b, 0.5);
  const along = dot(minus(near, middle), velocity);
  return {start: [middle[0] + along * velocity[0], middle[1] + along * velocity[1]], velocity, bend: STRAIGHT, horizon};
}

/** Here s is the way that the disk has rolled along the wall. */
function parabola(focus: Point, {onward, inward}: Gate, start: Point, far: number): Bisector {
  const [x, y] = [dot(minus(start, focus), onward), dot(minus(start, focus), inward)];
  // The focus' height over the wall, read off the start so that the curve goes through it however narrow it is.
  const height = Math.max(y > 0 ? (x * x) / (norm(x, y) + y) : norm(x, y) - y, far * Number.EPSILON ** 2);
  const rise = x / height;
  const room = 2 * height * far;
  return {
    start,
    velocity: [onward[0] + rise * inward[0], onward[1] + rise * inward[1]],
    bend: [inward[0] / (2 * height), inward[1] / (2 * height)],
    horizon: Math.sqrt(x * x + room) - x
  };
}
