import {colorsIn, colorsOf, pockets, type Block} from "./blocks.js";

/** Two colors whose blocks alternate. `pockets` is the paper's l: how many pockets of one hold the other. */
export interface Crossing {
  readonly colors: readonly [number, number];
  readonly pockets: number;
}

/** The paper's l: how many pockets of one color hold the other. It is the same either way around. */
export function pocketsHolding(blocks: readonly Block[], color: number, other: number): number {
  return pockets(blocks, color).filter((pocket) => colorsIn(blocks, pocket).includes(other)).length;
}

/** Some two colors that cross, or nothing if the coloring is crossing-free, in time linear in the blocks. */
export function findCrossing(blocks: readonly Block[]): [number, number] | undefined {
  const lastBlockOf = new Map(blocks.map(({color}, index) => [color, index]));
  // Without crossings, the colors that have begun and will return nest like brackets.
  const open: number[] = [];
  const begun = new Set<number>();
  for (const [index, {color}] of blocks.entries()) {
    if (!begun.has(color)) open.push(color);
    begun.add(color);
    if (open[open.length - 1] !== color) return [color, open[open.length - 1]];
    if (lastBlockOf.get(color) === index) open.pop();
  }
  return undefined;
}

/** Every pair of colors that cross. */
export function crossings(blocks: readonly Block[]): Crossing[] {
  if (!findCrossing(blocks)) return [];
  return colorsOf(blocks)
    .sort((a, b) => a - b)
    .flatMap((color) => {
      const pocketsWith = new Map<number, number>();
      for (const pocket of pockets(blocks, color)) {
        for (const other of colorsIn(blocks, pocket)) {
          if (other > color) pocketsWith.set(other, (pocketsWith.get(other) ?? 0) + 1);
        }
      }
      return [...pocketsWith]
        .filter(([, count]) => count > 1)
        .map(([other, count]): Crossing => ({colors: [color, other], pockets: count}));
    });
}

/** The sum of l − 1 over all pairs of colors in use. It is 0 exactly when the coloring is crossing-free. */
export function crossingNumber(blocks: readonly Block[]): number {
  return crossings(blocks).reduce((sum, crossing) => sum + crossing.pockets - 1, 0);
}
