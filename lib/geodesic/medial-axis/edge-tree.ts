import {norm} from "../../plane/point.js";
import type {Sites} from "./sites.js";

const LEAF_EDGES = 4;
const BOX = 6;

/**
 * Finds the nearest edge within a range of edges, which a plain spatial index cannot. The boundary is halved again
 * and again, and each part has a box along its chord (Ballard's strip tree). Such boxes hug a smooth wall.
 */
export class EdgeTree {
  readonly #sites: Sites;
  /** By node: the chord's direction, then the least and most offset from its start, along it and across it. */
  readonly #boxes: Float64Array;

  constructor(sites: Sites) {
    this.#sites = sites;
    this.#boxes = new Float64Array(BOX * (4 * Math.ceil(sites.size / LEAF_EDGES) + 2));
    this.#build(1, 0, sites.size);
  }

  /** The edge from `first` to `last` that is nearest to a point, or −1 if none is nearer than `within`. */
  nearest(first: number, last: number, x: number, y: number, within: number): number {
    let nearest = -1;
    const visit = (node: number, low: number, high: number): void => {
      if (high - low <= LEAF_EDGES) {
        for (let edge = Math.max(low, first); edge < high && edge <= last; edge++) {
          const distance = this.#sites.distanceToEdge(edge, x, y);
          if (distance >= within) continue;
          nearest = edge;
          within = distance;
        }
        return;
      }
      const middle = (low + high) >> 1;
      const toLeft = first < middle ? this.#distanceToBox(2 * node, low, x, y) : Infinity;
      const toRight = last >= middle ? this.#distanceToBox(2 * node + 1, middle, x, y) : Infinity;
      if (toLeft <= toRight && toLeft < within) visit(2 * node, low, middle);
      if (toRight < within) visit(2 * node + 1, middle, high);
      if (toLeft > toRight && toLeft < within) visit(2 * node, low, middle);
    };
    if (first <= last) visit(1, 0, this.#sites.size);
    return nearest;
  }

  #build(node: number, low: number, high: number): void {
    const {xs, ys} = this.#sites;
    const chord = norm(xs[high] - xs[low], ys[high] - ys[low]);
    const [dx, dy] = chord > 0 ? [(xs[high] - xs[low]) / chord, (ys[high] - ys[low]) / chord] : [1, 0];
    let [back, front, right, left] = [0, 0, 0, 0];
    for (let i = low + 1; i <= high; i++) {
      const along = (xs[i] - xs[low]) * dx + (ys[i] - ys[low]) * dy;
      const across = (ys[i] - ys[low]) * dx - (xs[i] - xs[low]) * dy;
      back = Math.min(back, along);
      front = Math.max(front, along);
      right = Math.min(right, across);
      left = Math.max(left, across);
    }
    this.#boxes.set([dx, dy, back, front, right, left], BOX * node);
    if (high - low <= LEAF_EDGES) return;
    const middle = (low + high) >> 1;
    this.#build(2 * node, low, middle);
    this.#build(2 * node + 1, middle, high);
  }

  #distanceToBox(node: number, low: number, x: number, y: number): number {
    const boxes = this.#boxes;
    const i = BOX * node;
    const px = x - this.#sites.xs[low];
    const py = y - this.#sites.ys[low];
    const along = px * boxes[i] + py * boxes[i + 1];
    const across = py * boxes[i] - px * boxes[i + 1];
    return norm(
      Math.max(0, boxes[i + 2] - along, along - boxes[i + 3]),
      Math.max(0, boxes[i + 4] - across, across - boxes[i + 5])
    );
  }
}
