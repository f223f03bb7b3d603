import {seededRandom} from "../plane/random.js";

/**
 * A list with search, insertion and removal in expected O(log n): a treap in typed arrays, with its nodes also linked
 * in order. Nodes are numbers from 1, and 0 is none. Callers keep each node's content in arrays of their own.
 */
export class OrderedList {
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** Node i's children are at 2i and 2i + 1. The root is the right child of node 0. */
  private readonly children: Int32Array;
  private readonly parent: Int32Array;
  private readonly priority: Float32Array;
  private readonly random = seededRandom(1);
  private created = 0;

  constructor(capacity: number) {
    this.next = new Int32Array(capacity + 1);
    this.previous = new Int32Array(capacity + 1);
    this.children = new Int32Array(2 * capacity + 2);
    this.parent = new Int32Array(capacity + 1);
    this.priority = new Float32Array(capacity + 1);
    this.priority[0] = Infinity;
  }

  /** The last node that passes a test which holds for some prefix of the list. */
  findLast(passes: (node: number) => boolean): number {
    let found = 0;
    for (let node = this.children[1]; node !== 0;) {
      if (passes(node)) found = node;
      node = this.children[2 * node + (found === node ? 1 : 0)];
    }
    return found;
  }

  /** Adds a node after `place`, or first if that is 0. */
  insertAfter(place: number): number {
    const node = ++this.created;
    const following = this.next[place];
    this.link(place, node);
    this.link(node, following);
    this.attach(node, this.children[2 * place + 1] === 0 ? 2 * place + 1 : 2 * following);
    this.priority[node] = this.random();
    while (this.priority[node] > this.priority[this.parent[node]]) this.rotateUp(node);
    return node;
  }

  remove(node: number): void {
    const {children, priority} = this;
    this.link(this.previous[node], this.next[node]);
    while (children[2 * node] !== 0 && children[2 * node + 1] !== 0) {
      this.rotateUp(children[2 * node + (priority[children[2 * node]] > priority[children[2 * node + 1]] ? 0 : 1)]);
    }
    this.attach(children[2 * node] || children[2 * node + 1], this.slotOf(node));
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }

  private slotOf(node: number): number {
    const left = 2 * this.parent[node];
    return this.children[left] === node ? left : left + 1;
  }

  private attach(node: number, slot: number): void {
    this.children[slot] = node;
    this.parent[node] = slot >> 1;
  }

  private rotateUp(node: number): void {
    const parent = this.parent[node];
    const slot = this.slotOf(node);
    const inner = 2 * node + 1 - (slot & 1);
    this.attach(node, this.slotOf(parent));
    this.attach(this.children[inner], slot);
    this.attach(parent, inner);
  }
}
