import type {Anchor} from "../../plane/circles.js";
import {between, euclidean, nearestFraction, type Point} from "../../plane/point.js";
import {Hyperbola} from "./hyperbola.js";

export type Pair<T> = readonly [T, T];

/** `points` halves an edge at most this often, whatever the tolerance. */
const MAX_HALVINGS = 16;

/** A refined edge: a piece of the border between two cells along which the paths to both sites keep their corners. */
export class VoronoiEdge {
  readonly kind: "line" | "hyperbola";
  /** The indices of the two sites. */
  readonly sites: Pair<number>;
  /** For each of the sites, the last corner on its way here. They are the hyperbola's foci. */
  readonly anchors: Pair<Anchor>;
  readonly from: Point;
  readonly to: Point;

  /** @internal */
  constructor({kind, sites, anchors}: Pick<VoronoiEdge, "kind" | "sites" | "anchors">, from: Point, to: Point) {
    this.kind = kind;
    this.sites = sites;
    this.anchors = anchors;
    this.from = from;
    this.to = to;
  }

  /** The point at t, from 0 at `from` to 1 at `to`. On a hyperbola, equal steps of t are not equally long. */
  pointAt(t: number): Point {
    if (this.kind === "line" || t === 0 || t === 1) return between(this.from, this.to, t);
    const curve = new Hyperbola(...this.anchors);
    return curve.pointAt((1 - t) * curve.parameterOf(this.from) + t * curve.parameterOf(this.to));
  }

  /** The distance from a point of the edge to either site. */
  distanceAt(point: Point): number {
    const [{at, weight}] = this.anchors;
    return weight + euclidean(at, point);
  }

  /** A polyline from `from` to `to` that strays at most `tolerance` from the edge; by default 1/2000 of its span. */
  points(tolerance = euclidean(this.from, this.to) / 2000): Point[] {
    const points = [this.from];
    // Halfway in t, a hyperbola is farthest from its chord.
    const extend = (start: number, end: number, to: Point, halvings: number): void => {
      const from = points[points.length - 1];
      const half = (start + end) / 2;
      const middle = this.pointAt(half);
      const bulge = euclidean(middle, between(from, to, nearestFraction(from, to, middle)));
      if (this.kind === "line" || bulge <= tolerance || halvings === MAX_HALVINGS) return void points.push(to);
      extend(start, half, middle, halvings + 1);
      extend(half, end, to, halvings + 1);
    };
    extend(0, 1, this.to, 0);
    return points;
  }
}
