import {clamp, euclidean, nearestFraction, type Point} from "../plane/point.js";
import {boxesOf} from "./boxes.js";
import {edgeLength, type Polygon} from "./polygon.js";
import {after, vertexAt} from "./ring.js";

/** A point of the boundary: a fraction `t` of the way from vertex `edge` to the next. Unlike a point, it cannot be off. */
export interface Position {
  readonly edge: number;
  readonly t: number;
}

/** The boundary from one position clockwise to another, the paper's ∂P[from, to]. It may pass the first vertex. */
export interface Stretch {
  readonly from: Position;
  readonly to: Position;
}

/** The part of one edge between two fractions. */
export interface Span {
  readonly edge: number;
  readonly start: number;
  readonly end: number;
}

/** The point at a position. Edge numbers may run past the last edge, into a second lap. */
export function pointAt(P: Polygon, {edge, t}: Position): Point {
  const start = edge % P.size;
  const end = after(P.mesh, start);
  const {xs, ys} = P.mesh;
  if (t === 1) return [xs[end], ys[end]];
  return [xs[start] + t * (xs[end] - xs[start]), ys[start] + t * (ys[end] - ys[start])];
}

export function comparePositions(a: Position, b: Position): number {
  return a.edge - b.edge || a.t - b.t;
}

export function wholeBoundary(P: Polygon): Stretch {
  return {from: {edge: 0, t: 0}, to: {edge: P.size - 1, t: 1}};
}

/** The same stretch, with its end in the second lap if it passes the first vertex. */
export function unroll(P: Polygon, {from, to}: Stretch): Stretch {
  return {from, to: comparePositions(from, to) <= 0 ? to : {edge: to.edge + P.size, t: to.t}};
}

/** A stretch, edge by edge. */
export function stretchSpans(P: Polygon, stretch: Stretch): Span[] {
  const {from, to} = unroll(P, stretch);
  const spans: Span[] = [];
  for (let edge = from.edge; edge <= to.edge; edge++) {
    spans.push({edge: edge % P.size, start: edge === from.edge ? from.t : 0, end: edge === to.edge ? to.t : 1});
  }
  return spans;
}

/** A stretch as a polyline. */
export function stretchPoints(P: Polygon, stretch: Stretch): Point[] {
  const spans = stretchSpans(P, stretch).filter(({start, end}) => start < end);
  return [pointAt(P, stretch.from), ...spans.map(({edge, end}) => pointAt(P, {edge, t: end}))];
}

export function stretchLength(P: Polygon, stretch: Stretch): number {
  const {from, to} = unroll(P, stretch);
  return lengthTo(P, to) - lengthTo(P, from);
}

/** The length of the boundary from the first vertex clockwise to a position. */
export function lengthTo(P: Polygon, {edge, t}: Position): number {
  const start = edge % P.size;
  return Math.floor(edge / P.size) * P.perimeter + P.lengthUpTo[start] + t * edgeLength(P.mesh, start);
}

/** The most by which a difference of two `lengthTo` can be off, from summing the edges. */
export function lengthErrorOf(P: Polygon): number {
  return P.size * Number.EPSILON * P.perimeter;
}

/** The inverse of `lengthTo`. Lengths wrap around the perimeter. */
export function positionAtLength(P: Polygon, length: number): Position {
  const wrapped = length - Math.floor(length / P.perimeter) * P.perimeter;
  let edge = 0;
  for (let last = P.size - 1; edge < last;) {
    const middle = (edge + last + 1) >> 1;
    if (P.lengthUpTo[middle] <= wrapped) edge = middle;
    else last = middle - 1;
  }
  return {edge, t: clamp((wrapped - P.lengthUpTo[edge]) / edgeLength(P.mesh, edge), 0, 1)};
}

/** The position on one edge that is nearest to a point. */
export function nearestOnEdge(P: Polygon, edge: number, point: Point): Position {
  return {edge, t: nearestFraction(vertexAt(P.mesh, edge), vertexAt(P.mesh, after(P.mesh, edge)), point)};
}

/** The position nearest to a point in a straight line. */
export function nearestPosition(P: Polygon, point: Point): Position {
  const gapTo = (edge: number): number => euclidean(point, pointAt(P, nearestOnEdge(P, edge, point)));
  return nearestOnEdge(P, boxesOf(P).nearestEdge(point[0], point[1], gapTo), point);
}

/** Whether one stretch ends where another starts. */
export function touches(P: Polygon, {to}: Stretch, {from}: Stretch): boolean {
  return comparePositions(to, from) === 0 || (to.t === 1 && from.t === 0 && after(P.mesh, to.edge) === from.edge);
}

/** Joins consecutive stretches that touch and that `alike` accepts, across the first vertex too. */
export function joinStretches<S extends Stretch>(
  P: Polygon,
  stretches: readonly S[],
  alike: (a: S, b: S) => boolean = () => true
): S[] {
  const continues = (a: S, b: S): boolean => alike(a, b) && touches(P, a, b);
  const joined: S[] = [];
  for (const stretch of stretches) {
    const last = joined.at(-1);
    if (last && continues(last, stretch)) joined[joined.length - 1] = {...last, to: stretch.to};
    else joined.push(stretch);
  }
  const last = joined[joined.length - 1];
  if (joined.length > 1 && continues(last, joined[0])) {
    joined[0] = {...joined[0], from: last.from};
    joined.pop();
  }
  return joined;
}
