import {precedes, turnAt} from "../plane/predicates.js";
import {checkApart, checkSpikes, pinchError} from "./defects.js";
import {OrderedList} from "./ordered-list.js";
import {after, before, vertexAt, type Ring} from "./ring.js";

export interface Sweep {
  /** The vertices from left to right. */
  readonly order: Int32Array;
  /** For a vertex whose two edges both leave to the right or both to the left, the edge straight below it. */
  readonly edgeBelow: Int32Array;
}

/**
 * Shamos and Hoey's sweep, in O(n log n): the leftmost place where the boundary meets itself is between two edges
 * that were neighbors on the sweep line. Throws an `InputError` unless the ring is simple.
 */
export function sweep(ring: Ring): Sweep {
  checkSpikes(ring);
  const order = sortVertices(ring);
  const edgeBelow = new Int32Array(ring.size);
  const line = new OrderedList(ring.size);
  const edgeOf = new Int32Array(ring.size + 1);
  const nodeOf = new Int32Array(ring.size);
  const checkAbove = (node: number): void => {
    if (node !== 0 && line.next[node] !== 0) checkApart(ring, edgeOf[node], edgeOf[line.next[node]]);
  };
  const place = (edge: number, node: number): number => {
    edgeOf[node] = edge;
    return (nodeOf[edge] = node);
  };

  for (let i = 0; i < order.length; i++) {
    const vertex = order[i];
    const incoming = before(ring, vertex);
    const incomingEnds = precedes(ring, incoming, vertex);
    const outgoingEnds = precedes(ring, after(ring, vertex), vertex);
    if (incomingEnds !== outgoingEnds) {
      const node = incomingEnds ? place(vertex, nodeOf[incoming]) : place(incoming, nodeOf[vertex]);
      checkAbove(line.previous[node]);
      checkAbove(node);
    } else if (incomingEnds) {
      line.remove(nodeOf[incoming]);
      const below = line.previous[nodeOf[vertex]];
      line.remove(nodeOf[vertex]);
      edgeBelow[vertex] = edgeOf[below];
      checkAbove(below);
    } else {
      const below = line.findLast((node) => isAbove(ring, vertex, edgeOf[node]));
      const incomingIsLower = turnAt(ring, vertex, incoming, after(ring, vertex)) > 0;
      const lower = place(incomingIsLower ? incoming : vertex, line.insertAfter(below));
      const upper = place(incomingIsLower ? vertex : incoming, line.insertAfter(lower));
      edgeBelow[vertex] = edgeOf[below];
      checkAbove(below);
      checkAbove(upper);
    }
  }
  return {order, edgeBelow};
}

function isAbove(ring: Ring, vertex: number, edge: number): boolean {
  const end = after(ring, edge);
  return turnAt(ring, edge, end, vertex) > 0 === precedes(ring, edge, end);
}

/** Sorts natively on a rounded x packed with the index, then exactly within each run of equal keys. */
function sortVertices(ring: Ring): Int32Array {
  const {xs, ys, size} = ring;
  let left = Infinity;
  let right = -Infinity;
  for (let i = 0; i < size; i++) {
    left = Math.min(left, xs[i]);
    right = Math.max(right, xs[i]);
  }
  const indexSpan = 2 ** 23;
  const keys = new Float64Array(size);
  for (let i = 0; i < size; i++) keys[i] = Math.floor(((xs[i] - left) / (right - left)) * 2 ** 29) * indexSpan + i;
  keys.sort();

  const order = new Int32Array(size);
  const compare = (a: number, b: number): number => xs[a] - xs[b] || ys[a] - ys[b];
  for (let start = 0, end = 0; start < size; start = end) {
    const base = Math.floor(keys[start] / indexSpan) * indexSpan;
    for (; end < size && keys[end] < base + indexSpan; end++) order[end] = keys[end] - base;
    if (end - start > 1) order.subarray(start, end).sort(compare);
    for (let i = start + 1; i < end; i++) {
      if (compare(order[i - 1], order[i]) === 0) throw pinchError(vertexAt(ring, order[i]));
    }
  }
  return order;
}
