import type {Anchor} from "../../plane/circles.js";
import {between, clamp, euclidean, norm, type Point} from "../../plane/point.js";

/**
 * The points equally far by way of two anchors: one branch of a hyperbola with the anchors as foci. It is a line if
 * their weights are equal, and closes to a ray if one lies on the other's path. A point of it is named by a number u,
 * which is zero between the anchors and grows to the left of a → b.
 */
export class Hyperbola {
  private readonly a: Anchor;
  private readonly b: Anchor;
  private readonly middle: Point;
  private readonly axis: Point;
  /** Half the distance between the foci, and the two semi-axes. The major one is negative if a is the heavier. */
  private readonly focal: number;
  private readonly major: number;
  private readonly minor: number;

  /** If it is known to be `straight`, the weights only say whether it is a line or a ray. */
  constructor(a: Anchor, b: Anchor, straight = false) {
    const gap = euclidean(a.at, b.at);
    this.a = a;
    this.b = b;
    this.middle = between(a.at, b.at, 0.5);
    this.axis = [(b.at[0] - a.at[0]) / gap, (b.at[1] - a.at[1]) / gap];
    this.focal = gap / 2;
    const lead = clamp((b.weight - a.weight) / gap, -1, 1);
    this.major = this.focal * (straight ? Math.round(lead) : lead);
    this.minor = Math.sqrt((this.focal - this.major) * (this.focal + this.major));
  }

  pointAt(u: number): Point {
    const {middle, axis} = this;
    const along = this.major * Math.cosh(u);
    const aside = this.minor * Math.sinh(u);
    return [middle[0] + along * axis[0] - aside * axis[1], middle[1] + along * axis[1] + aside * axis[0]];
  }

  /** The inverse of `pointAt`. It reads whichever of the point's two coordinates changes faster there. */
  parameterOf(point: Point): number {
    const {a, b, axis, minor} = this;
    const aside = (point[1] - a.at[1]) * axis[0] - (point[0] - a.at[0]) * axis[1];
    const u = Math.acosh(Math.max(1, (euclidean(a.at, point) + euclidean(b.at, point)) / (2 * this.focal)));
    if (minor > Math.abs(this.major) * Math.tanh(u)) return Math.asinh(aside / minor);
    return aside < 0 && minor > 0 ? -u : u;
  }

  /** The u ≥ 0 at which both sites are the given distance away; 0 if they never come that close. */
  parameterAtDistance(distance: number): number {
    return Math.acosh(Math.max(1, (distance - (this.a.weight + this.b.weight) / 2) / this.focal));
  }
}

/** Whether the lighter anchor's path, carried on straight to the heavier, ties with it there. */
export function makeRay(a: Anchor, b: Anchor, tie: number): boolean {
  const lead = Math.abs(a.weight - b.weight);
  return lead > tie && euclidean(a.at, b.at) - lead <= tie;
}

/** The point that ties with `other`, on the ray that leaves `origin` in the direction of tail → head; if any does. */
export function tieOnRay(origin: Anchor, tail: Point, head: Point, other: Anchor): Point | undefined {
  const length = euclidean(tail, head);
  const [ux, uy] = [(head[0] - tail[0]) / length, (head[1] - tail[1]) / length];
  const [vx, vy] = [other.at[0] - origin.at[0], other.at[1] - origin.at[1]];
  const gap = norm(vx, vy);
  const lead = origin.weight - other.weight;
  // This is lead + u·v, written so that it cancels exactly as gap + lead does when the ray points at the other anchor.
  const closing = gap + lead - ((gap * ux - vx) ** 2 + (gap * uy - vy) ** 2) / (2 * gap);
  if (!(closing > 0)) return undefined;
  const reach = Math.max(0, ((gap - lead) * (gap + lead)) / (2 * closing));
  return [origin.at[0] + reach * ux, origin.at[1] + reach * uy];
}
