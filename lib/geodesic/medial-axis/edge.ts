import {between, euclidean, norm, type Point} from "../../plane/point.js";
import type {Polygon} from "../../polygon/polygon.js";
import {pointAt, type Span} from "../../polygon/position.js";
import {dot, minus} from "./sites.js";

/** A vertex of the axis: the center and radius of a disk that fits in the polygon. Edges that meet share the object. */
export interface AxisNode {
  readonly at: Point;
  readonly clearance: number;
}

/**
 * What the disks along an edge of the axis touch on one side. They touch `start` at the edge's `from` and `end` at its
 * `to`, so a left wall runs clockwise and a right one counterclockwise. A reflex vertex is fraction 0 of its edge.
 */
export interface AxisWall extends Span {
  readonly kind: "edge" | "vertex";
}

export interface AxisEdge {
  /** A parabola runs between an edge and a vertex; a line between two of a kind. */
  readonly kind: "line" | "parabola";
  readonly from: AxisNode;
  readonly to: AxisNode;
  /** Left, then right. */
  readonly walls: readonly [AxisWall, AxisWall];
}

/** The point that the disk touches on a wall, a fraction `t` of the way along the edge of the axis. */
export function footOn(P: Polygon, {edge, start, end}: AxisWall, t: number): Point {
  return pointAt(P, {edge, t: start + t * (end - start)});
}

/** The middle control point of the edge as a quadratic Bézier curve, which is exact for a parabola. */
function controlPoint(P: Polygon, edge: AxisEdge): Point {
  const middle = between(edge.from.at, edge.to.at, 0.5);
  if (edge.kind === "line") return middle;
  const {inward, height, first, last} = frameOf(P, edge);
  const sag = Math.min((last - first) ** 2 / (4 * height), edge.from.clearance + edge.to.clearance) || 0;
  return [middle[0] - sag * inward[0], middle[1] - sag * inward[1]];
}

/** The point of the edge whose disk touches a fraction `t` of the way along its walls. */
export function pointOnAxis(P: Polygon, edge: AxisEdge, t: number): Point {
  const control = controlPoint(P, edge);
  return between(between(edge.from.at, control, t), between(control, edge.to.at, t), t);
}

export function axisLength(P: Polygon, edge: AxisEdge): number {
  const chord = euclidean(edge.from.at, edge.to.at);
  if (edge.kind === "line") return chord;
  const {height, first, last} = frameOf(P, edge);
  const fromApex = (x: number): number => (x * norm(1, x / height) + height * Math.asinh(x / height)) / 2;
  return Math.abs(fromApex(last) - fromApex(first)) || chord;
}

/** A parabola as seen from its focus: the height over the wall, and how far along the wall its two ends lie. */
function frameOf(
  P: Polygon,
  {from, to, walls}: AxisEdge
): {inward: Point; height: number; first: number; last: number} {
  const [wall, vertex] = walls[0].kind === "edge" ? walls : [walls[1], walls[0]];
  const [a, b] = [0, 1].map((t) => pointAt(P, {edge: wall.edge, t}));
  const focus = footOn(P, vertex, 0);
  const length = euclidean(a, b);
  const along: Point = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  const inward: Point = [along[1], -along[0]];
  const [first, last] = [from, to].map(({at}) => dot(minus(at, focus), along));
  return {inward, height: Math.abs(dot(minus(focus, a), inward)), first, last};
}
