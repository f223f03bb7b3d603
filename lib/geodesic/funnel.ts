import {norm, type Point} from "../plane/point.js";
import {turn} from "../plane/predicates.js";
import {oncePerPolygon, type Polygon} from "../polygon/polygon.js";

/**
 * The shortest paths from a source to both ends of a diagonal. They run together up to the apex and then part in two
 * reflex chains. `chain[left..right]` lists those from the diagonal's left end, by the apex, to its right end.
 *
 * Each polygon has one funnel, which every search reuses: read what a search found before starting another.
 */
export class Funnel {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The source's index, after those of the vertices. */
  readonly source: number;
  /** By vertex, as far as the search has come: its distance from the source, and the corner before it on the way. */
  readonly distance: Float64Array;
  readonly previous: Int32Array;
  readonly chain: Int32Array;
  /** By vertex: what rounding added to its distance, to be taken off again as `Sum` does. */
  private readonly excess: Float64Array;
  left = 0;
  apex = 0;
  right = 0;
  /** The number of vertices that all searches so far have reached: a measure of work that needs no clock. */
  work = 0;

  constructor(P: Polygon) {
    this.xs = P.mesh.xs;
    this.ys = P.mesh.ys;
    this.source = P.size;
    this.distance = new Float64Array(P.size + 1);
    this.excess = new Float64Array(P.size + 1);
    this.previous = new Int32Array(P.size + 1);
    this.chain = new Int32Array(2 * P.size + 3);
  }

  /** Starts at a point of a triangle, and looks out through its side a → b. */
  open(from: Point, a: number, b: number): void {
    const {source, chain} = this;
    this.xs[source] = from[0];
    this.ys[source] = from[1];
    this.apex = source + 1;
    chain[(this.left = source)] = a;
    chain[this.apex] = source;
    chain[(this.right = source + 2)] = b;
    this.connect(a, source);
    this.connect(b, source);
  }

  /** The place in `chain` of the last corner on the way to a point in the triangle beyond the diagonal. */
  tangent(x: number, y: number): number {
    const {apex, left, right} = this;
    if (left < apex && this.sideOf(apex, apex - 1, x, y) > 0) return this.lastCorner(apex - 1, left, -1, x, y);
    if (right > apex && this.sideOf(apex, apex + 1, x, y) < 0) return this.lastCorner(apex + 1, right, 1, x, y);
    return apex;
  }

  /** Finds the path to the far vertex of the triangle beyond the diagonal, and returns its `tangent`. */
  reach(vertex: number): number {
    const place = this.tangent(this.xs[vertex], this.ys[vertex]);
    this.connect(vertex, this.chain[place]);
    this.work++;
    return place;
  }

  /** Moves on to the diagonal from the present left end to a vertex just reached. */
  turnLeft(vertex: number, tangent: number): void {
    this.chain[(this.right = tangent + 1)] = vertex;
    if (tangent < this.apex) this.apex = tangent;
  }

  /** Moves on to the diagonal from a vertex just reached to the present right end. */
  turnRight(vertex: number, tangent: number): void {
    this.chain[(this.left = tangent - 1)] = vertex;
    if (tangent > this.apex) this.apex = tangent;
  }

  /** The length of the path that runs to `corner` and then straight to the point. */
  distanceVia(corner: number, x: number, y: number): number {
    return this.distance[corner] + norm(x - this.xs[corner], y - this.ys[corner]);
  }

  private connect(vertex: number, corner: number): void {
    this.previous[vertex] = corner;
    const {xs, ys, distance, excess} = this;
    const leg = norm(xs[vertex] - xs[corner], ys[vertex] - ys[corner]) - excess[corner];
    distance[vertex] = distance[corner] + leg;
    excess[vertex] = distance[vertex] - distance[corner] - leg;
  }

  private sideOf(from: number, to: number, x: number, y: number): number {
    const {xs, ys, chain} = this;
    return turn(xs[chain[from]], ys[chain[from]], xs[chain[to]], ys[chain[to]], x, y);
  }

  /** Binary search along one chain, from a corner that the path is known to bend around to the chain's end. */
  private lastCorner(known: number, end: number, step: 1 | -1, x: number, y: number): number {
    while (known !== end) {
      const middle = known + step * ((step * (end - known) + 1) >> 1);
      if (step * this.sideOf(middle - step, middle, x, y) < 0) known = middle;
      else end = middle - step;
    }
    return known;
  }
}

export const funnelOf = oncePerPolygon((P) => new Funnel(P));
