import {turn, turnAt} from "../plane/predicates.js";
import {cornerAfter, neighborAt, triangleOnEdge, type Mesh} from "./mesh.js";

/** A trapezoid. Until a query first enters it, it only lists the segments that cross it. */
interface Cell {
  /** The ranks of the vertices that bound it left and right. */
  readonly from: number;
  readonly to: number;
  /** The triangle just under its top side. */
  readonly triangle: number;
  segments: number[] | undefined;
  /** It is divided along the segment a → b, or at vertex a if b is -1. */
  a: number;
  b: number;
  lesser: Cell | undefined;
  greater: Cell | undefined;
}

// A cell is divided by the best of a few of its segments, drawn at golden-ratio steps so that no pattern lines up.
const DRAWS = 6;
const GOLDEN = 0.6180339887498949;

/**
 * Exact point location in about log n steps, however thin the triangles: a trapezoid tree over all walls and
 * diagonals. It grows only where queries go, so that k of them cost O(n log k) in all.
 */
export class TriangleIndex {
  private readonly root: Cell;
  /** By segment: its left and right ends, and the triangle under it. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly under: Int32Array;

  constructor(private readonly mesh: Mesh) {
    const count = 2 * mesh.size - 3;
    [this.starts, this.ends, this.under] = Array.from({length: 3}, () => new Int32Array(count));
    const segments: number[] = [];
    const addSide = (triangle: number, a: number): void => {
      const b = cornerAfter(mesh, triangle, a);
      const rightward = mesh.rank[a] < mesh.rank[b];
      const segment = segments.length;
      this.starts[segment] = rightward ? a : b;
      this.ends[segment] = rightward ? b : a;
      this.under[segment] = rightward ? triangle : neighborAt(mesh, triangle, a);
      segments.push(segment);
    };
    for (let triangle = 1; triangle < mesh.size - 1; triangle++) {
      addSide(triangle, mesh.high[triangle]);
      if (mesh.left[triangle] === 0) addSide(triangle, mesh.low[triangle]);
      if (mesh.right[triangle] === 0) addSide(triangle, triangle);
    }
    this.root = cellOf(-1, mesh.size, 0, segments);
  }

  /** A triangle that contains the point, on its sides or within; 0 if the point is outside the polygon. */
  find(x: number, y: number): number {
    const {xs, ys} = this.mesh;
    for (let cell = this.root; ;) {
      if (cell.segments) this.divide(cell, cell.segments);
      const {a, b, lesser, greater} = cell;
      if (!lesser || !greater) return cell.triangle;
      const side = b < 0 ? x - xs[a] || y - ys[a] : turn(xs[a], ys[a], xs[b], ys[b], x, y);
      // A wall with the outside under it runs leftward, so it is edge b.
      if (side === 0) return b < 0 ? triangleOnEdge(this.mesh, a) : lesser.triangle || triangleOnEdge(this.mesh, b);
      cell = side < 0 ? lesser : greater;
    }
  }

  private divide(cell: Cell, segments: number[]): void {
    cell.segments = undefined;
    const {starts, ends} = this;
    const {rank} = this.mesh;
    // A segment that spans the cell divides it without cutting any other. Failing that, take the most central end.
    let pivot = -1;
    let leastOffset = Infinity;
    for (let draw = 0, share = 0.5; draw < DRAWS; draw++, share = (share + GOLDEN) % 1) {
      const segment = segments[Math.floor(share * segments.length)];
      if (rank[starts[segment]] <= cell.from && rank[ends[segment]] >= cell.to)
        return this.divideAlong(cell, segments, segment);
      for (let end = 0; end < 2; end++) {
        const vertex = (end ? ends : starts)[segment];
        const offset = Math.abs(2 * rank[vertex] - cell.from - cell.to);
        if (offset < leastOffset) [pivot, leastOffset] = [vertex, offset];
      }
    }
    this.divideAt(cell, segments, pivot);
  }

  private divideAt(cell: Cell, segments: number[], vertex: number): void {
    const {starts, ends} = this;
    const {rank} = this.mesh;
    const left: number[] = [];
    const right: number[] = [];
    for (const segment of segments) {
      if (rank[starts[segment]] < rank[vertex]) left.push(segment);
      if (rank[ends[segment]] > rank[vertex]) right.push(segment);
    }
    cell.a = vertex;
    cell.lesser = cellOf(cell.from, rank[vertex], cell.triangle, left);
    cell.greater = cellOf(rank[vertex], cell.to, cell.triangle, right);
  }

  private divideAlong(cell: Cell, segments: number[], divider: number): void {
    const below: number[] = [];
    const above: number[] = [];
    for (const segment of segments)
      if (segment !== divider) (this.isAbove(segment, divider) ? above : below).push(segment);
    cell.a = this.starts[divider];
    cell.b = this.ends[divider];
    cell.lesser = cellOf(cell.from, cell.to, this.under[divider], below);
    cell.greater = cellOf(cell.from, cell.to, cell.triangle, above);
  }

  /** For segments that overlap in x and do not cross, the one that starts later is compared with the other's line. */
  private isAbove(segment: number, other: number): boolean {
    const {mesh, starts, ends} = this;
    if (mesh.rank[starts[segment]] < mesh.rank[starts[other]]) return !this.isAbove(other, segment);
    const probe = starts[segment] === starts[other] ? ends[segment] : starts[segment];
    return turnAt(mesh, starts[other], ends[other], probe) > 0;
  }
}

function cellOf(from: number, to: number, triangle: number, segments: number[]): Cell {
  const undivided = segments.length > 0 ? segments : undefined;
  return {from, to, triangle, segments: undivided, a: -1, b: -1, lesser: undefined, greater: undefined};
}
