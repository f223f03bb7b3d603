import {norm} from "../plane/point.js";
import type {Ring} from "./ring.js";

const BLOCK = 8;

/** Bounding boxes of runs of consecutive vertices, in O(log n) each: a segment tree over blocks of vertices. */
export class RunBoxes {
  private readonly blocks: number;
  /** By node, the least x, y, −x and −y. */
  private readonly least: Float64Array;
  private readonly box = new Float64Array(4);

  constructor({xs, ys, size}: Ring) {
    this.blocks = Math.ceil(size / BLOCK);
    const least = (this.least = new Float64Array(8 * this.blocks).fill(Infinity));
    for (let vertex = 0; vertex < size; vertex++) {
      const leaf = 4 * (this.blocks + Math.floor(vertex / BLOCK));
      least[leaf] = Math.min(least[leaf], xs[vertex]);
      least[leaf + 1] = Math.min(least[leaf + 1], ys[vertex]);
      least[leaf + 2] = Math.min(least[leaf + 2], -xs[vertex]);
      least[leaf + 3] = Math.min(least[leaf + 3], -ys[vertex]);
    }
    for (let node = this.blocks - 1; node > 0; node--) {
      for (let k = 0; k < 4; k++) least[4 * node + k] = Math.min(least[8 * node + k], least[8 * node + 4 + k]);
    }
  }

  /** At most the distance from a point to the convex hull of the vertices from `first` clockwise to `last`. */
  clearance(first: number, last: number, x: number, y: number): number {
    const {box} = this;
    const [from, to] = [Math.floor(first / BLOCK), Math.floor(last / BLOCK) + 1];
    box.fill(Infinity);
    if (first <= last) this.addBlocks(from, to);
    else {
      this.addBlocks(from, this.blocks);
      this.addBlocks(0, to);
    }
    return norm(Math.max(0, box[0] - x, box[2] + x), Math.max(0, box[1] - y, box[3] + y));
  }

  private addBlocks(from: number, to: number): void {
    for (let left = from + this.blocks, right = to + this.blocks; left < right; left >>= 1, right >>= 1) {
      if (left & 1) this.addNode(left++);
      if (right & 1) this.addNode(--right);
    }
  }

  private addNode(node: number): void {
    for (let k = 0; k < 4; k++) this.box[k] = Math.min(this.box[k], this.least[4 * node + k]);
  }
}
