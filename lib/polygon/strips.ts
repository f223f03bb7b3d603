// Across a smooth bay, even the Delaunay triangulation is a strip of thin triangles, and a search that spreads a little
// way into the bay crosses them all. Cutting off every other corner of the strip, round after round, leaves O(log n).
import {turnAt} from "../plane/predicates.js";
import {canFlip, farCorner, flip} from "./flip.js";
import type {Mesh} from "./mesh.js";

/** A segment is short beside a diagonal if its square is this many times less. */
const SHORT = 16;
/** A corner that sticks out by less than this share of its coordinates is a straight wall, rounded. */
const FLAT = 64 * Number.EPSILON;
const MAX_ROUNDS = 64;

/** Replaces long diagonals by short ones wherever the walls of a strip are convex, in O(n). */
export function thinOutStrips(mesh: Mesh): void {
  const strips = new Strips(mesh);
  for (let triangle = 1; triangle < mesh.size - 1; triangle++) strips.shorten(triangle);
  for (let round = 1; round < MAX_ROUNDS; round++) for (const triangle of strips.nextRound()) strips.shorten(triangle);
}

/** A triangle stands for the diagonal to its parent. */
class Strips {
  private round = 1;
  /** By vertex, the last round in which a neighbor of it was cut off. */
  private readonly sparedIn: Uint8Array;
  private readonly isPending: Uint8Array;
  private readonly pending: Int32Array;
  private count = 0;

  constructor(private readonly mesh: Mesh) {
    this.sparedIn = new Uint8Array(mesh.size);
    this.isPending = new Uint8Array(mesh.size);
    this.pending = new Int32Array(mesh.size);
  }

  /** The diagonals that the last round changed or spared. */
  nextRound(): Int32Array {
    const triangles = this.pending.slice(0, this.count);
    for (const triangle of triangles) this.isPending[triangle] = 0;
    this.count = 0;
    this.round++;
    return triangles;
  }

  shorten(triangle: number): void {
    const {mesh} = this;
    const parent = mesh.parent[triangle];
    if (parent === 0 || this.cutCorner(triangle) || !this.isZigzag(triangle) || !canFlip(mesh, triangle)) return;
    // In a zigzag each corner has two long diagonals, so one must first be flipped out of the way.
    flip(mesh, triangle);
    const helped =
      this.cutCorner(triangle < parent ? mesh.left[triangle] : mesh.right[triangle]) ||
      this.cutCorner(mesh.left[parent]) ||
      this.cutCorner(mesh.right[parent]) ||
      this.cutCorner(triangle);
    if (!helped) flip(mesh, parent);
  }

  private cutCorner(triangle: number): boolean {
    const {mesh, sparedIn, round} = this;
    const parent = mesh.parent[triangle];
    if (triangle === 0 || parent === 0) return false;
    const far = farCorner(mesh, triangle);
    if (!this.isShortBeside(triangle, triangle, far) || !canFlip(mesh, triangle)) return false;
    const low = mesh.low[triangle];
    const high = mesh.high[triangle];
    const corner = squaredGap(mesh, low, far) < squaredGap(mesh, high, far) ? low : high;
    if (isFlat(mesh, triangle, corner, far)) return false;
    this.revisit(triangle);
    this.revisit(parent);
    if (sparedIn[corner] === round) return false;
    sparedIn[triangle] = sparedIn[far] = round;
    flip(mesh, triangle);
    this.revisit(triangle < parent ? mesh.left[triangle] : mesh.right[triangle]);
    this.revisit(mesh.left[parent]);
    this.revisit(mesh.right[parent]);
    return true;
  }

  /** Whether the two corners off the diagonal lie close to opposite ends of it. */
  private isZigzag(triangle: number): boolean {
    const far = farCorner(this.mesh, triangle);
    const low = this.mesh.low[triangle];
    const high = this.mesh.high[triangle];
    return this.isShortBeside(triangle, low, triangle)
      ? this.isShortBeside(triangle, high, far)
      : this.isShortBeside(triangle, high, triangle) && this.isShortBeside(triangle, low, far);
  }

  private isShortBeside(triangle: number, a: number, b: number): boolean {
    const {mesh} = this;
    return SHORT * squaredGap(mesh, a, b) < squaredGap(mesh, mesh.low[triangle], mesh.high[triangle]);
  }

  private revisit(triangle: number): void {
    if (triangle === 0 || this.isPending[triangle]) return;
    this.isPending[triangle] = 1;
    this.pending[this.count++] = triangle;
  }
}

function squaredGap({xs, ys}: Mesh, a: number, b: number): number {
  return (xs[b] - xs[a]) * (xs[b] - xs[a]) + (ys[b] - ys[a]) * (ys[b] - ys[a]);
}

/** No double may lie inside so thin a triangle, and walks would get lost in a stack of them. */
function isFlat(mesh: Mesh, a: number, corner: number, b: number): boolean {
  const height = Math.abs(turnAt(mesh, a, corner, b)) / Math.sqrt(squaredGap(mesh, a, b));
  return height < FLAT * (Math.abs(mesh.xs[corner]) + Math.abs(mesh.ys[corner]));
}
