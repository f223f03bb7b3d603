import type {Stretch} from "../polygon/position.js";

/** A maximal stretch of one color. A coloring is its blocks in clockwise order. */
export interface Block extends Stretch {
  /** The index of a center. */
  readonly color: number;
}

/** A maximal stretch without a given color. */
export interface Pocket extends Stretch {
  /** The indices of the blocks in it, in clockwise order. */
  readonly blocks: number[];
}

export function sameColor(a: Block, b: Block): boolean {
  return a.color === b.color;
}

/** The colors in use, in order of appearance. The paper calls their number κ. */
export function colorsOf(blocks: readonly Block[]): number[] {
  return [...new Set(blocks.map(({color}) => color))];
}

/** The pockets that a color induces: one after each of its blocks. A color that is not in use has none. */
export function pockets(blocks: readonly Block[], color: number): Pocket[] {
  const first = blocks.findIndex((block) => block.color === color);
  if (first < 0) return [];
  const found: Pocket[] = [];
  let inside: number[] = [];
  for (let step = 1; step <= blocks.length; step++) {
    const index = (first + step) % blocks.length;
    if (blocks[index].color !== color) inside.push(index);
    else if (inside.length > 0) {
      found.push({from: blocks[inside[0]].from, to: blocks[inside[inside.length - 1]].to, blocks: inside});
      inside = [];
    }
  }
  return found;
}

/** The colors in a pocket, in order of appearance. */
export function colorsIn(blocks: readonly Block[], pocket: Pocket): number[] {
  return colorsOf(pocket.blocks.map((index) => blocks[index]));
}
