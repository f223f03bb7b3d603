// Distances from a funnel's source to the points of the wall that it is open on. Points of a wall are named by their
// fraction t, never tested as coordinates: rounded, they could fall behind a corner.
import {clamp, norm} from "../plane/point.js";
import {turnAt} from "../plane/predicates.js";
import type {Span} from "../polygon/position.js";
import type {Funnel} from "./funnel.js";

/** The part of a wall to which all paths have one last corner. There, distance is a hyperbola in t. */
export interface Piece {
  readonly corner: number;
  readonly start: number;
  readonly end: number;
  /** The distance to the corner. */
  readonly weight: number;
  /** The fraction at which the wall's line passes the corner, and how far from it. */
  readonly foot: number;
  readonly height: number;
  readonly wallLength: number;
}

/** The pieces of the wall, in order. */
export function piecesOf(funnel: Funnel): Piece[] {
  const pieces: Piece[] = [];
  for (let place = funnel.left, start = 0; start < 1; place++) {
    const end = shadowEdge(funnel, place);
    if (end <= start) continue;
    pieces.push(pieceAt(funnel, place, start, end));
    start = end;
  }
  return pieces;
}

function pieceAt(funnel: Funnel, place: number, start: number, end: number): Piece {
  const {xs, ys, chain, left, right} = funnel;
  const a = chain[left];
  const dx = xs[chain[right]] - xs[a];
  const dy = ys[chain[right]] - ys[a];
  const wallLength = norm(dx, dy);
  const corner = chain[place];
  const px = xs[corner] - xs[a];
  const py = ys[corner] - ys[a];
  const foot = (px * dx + py * dy) / (dx * dx + dy * dy);
  const height = Math.abs(px * dy - py * dx) / wallLength;
  return {corner, start, end, weight: funnel.distance[corner], foot, height, wallLength};
}

/** The fraction at which the line through the chain's vertices at `place` and the next place meets the wall. */
function shadowEdge(funnel: Funnel, place: number): number {
  const {chain, left, right, apex} = funnel;
  if (place === left && place < apex) return 0;
  if (place === right || (place === right - 1 && place >= apex)) return 1;
  const toStart = Math.abs(turnAt(funnel, chain[place], chain[place + 1], chain[left]));
  const toEnd = Math.abs(turnAt(funnel, chain[place], chain[place + 1], chain[right]));
  return toStart + toEnd > 0 ? toStart / (toStart + toEnd) : place < apex ? 0 : 1;
}

export function distanceOnPiece({weight, foot, height, wallLength}: Piece, t: number): number {
  return weight + norm((t - foot) * wallLength, height);
}

/** The part of a piece within `radius` of the source, if there is any. */
export function clipPiece(piece: Piece, radius: number): Piece | undefined {
  const {corner, weight, foot, height, wallLength} = piece;
  const rest = radius - weight;
  if (rest < height) return undefined;
  const half = Math.sqrt((rest - height) * (rest + height)) / wallLength;
  const start = Math.max(piece.start, foot - half);
  const end = Math.min(piece.end, foot + half);
  return start <= end ? {corner, start, end, weight, foot, height, wallLength} : undefined;
}

export function distanceOnWall(funnel: Funnel, t: number): number {
  if (t === 0 || t === 1) return funnel.distance[funnel.chain[t === 0 ? funnel.left : funnel.right]];
  let place = funnel.left;
  while (place < funnel.right && shadowEdge(funnel, place) < t) place++;
  return distanceOnPiece(pieceAt(funnel, place, t, t), t);
}

/** The part of the wall within `radius` of the source. Distance is convex along it (Lemma 2), so that is one span. */
export function spanWithin(funnel: Funnel, radius: number): Span | undefined {
  const edge = funnel.chain[funnel.left];
  let start = distanceOnWall(funnel, 0) <= radius ? 0 : Infinity;
  let end = distanceOnWall(funnel, 1) <= radius ? 1 : -Infinity;
  if (start === 0 && end === 1) return {edge, start, end};
  for (const piece of piecesOf(funnel)) {
    const clipped = clipPiece(piece, radius);
    if (!clipped) continue;
    start = Math.min(start, clipped.start);
    end = Math.max(end, clipped.end);
  }
  if (start > 1 && end < 0) return undefined;
  return {edge, start: Math.min(start, 1), end: Math.max(end, 0)};
}

/** The point of a span of the wall that is nearest to the source. */
export function nearestOnWall(funnel: Funnel, {start, end}: Span): {t: number; distance: number} {
  let nearest = {t: start, distance: Infinity};
  for (const piece of piecesOf(funnel)) {
    if (piece.end < start || piece.start > end) continue;
    const t = clamp(piece.foot, Math.max(start, piece.start), Math.min(end, piece.end));
    const distance = distanceOnPiece(piece, t);
    if (distance < nearest.distance) nearest = {t, distance};
  }
  return nearest;
}
