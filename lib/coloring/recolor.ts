import type {Furthest} from "../geodesic/ball.js";
import {sitesOf} from "../geodesic/stretch-sites.js";
import type {Location} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import {joinStretches, unroll} from "../polygon/position.js";
import {pockets, sameColor, type Block, type Pocket} from "./blocks.js";
import {findCrossing} from "./crossings.js";

/** The color `taker` takes over the blocks of `giver` in one of its own pockets. */
export interface Takeover {
  readonly taker: number;
  readonly giver: number;
  readonly pocket: Pocket;
  /** The indices of the blocks that change color. */
  readonly taken: number[];
  /** The point of those blocks that is furthest from the taker's center, and how far. */
  readonly furthest: Furthest;
}

/** Every takeover between two crossing colors, the nearest first. By Lemma 4, the first is within the taker's disk. */
export function takeovers(
  P: Polygon,
  centers: readonly Location[],
  blocks: readonly Block[],
  [r, b]: readonly [number, number]
): Takeover[] {
  const takeoversBy = (taker: number, giver: number): Takeover[] =>
    pockets(blocks, taker).flatMap((pocket) => {
      const taken = pocket.blocks.filter((index) => blocks[index].color === giver);
      if (taken.length === 0) return [];
      const furthest = taken
        .map((index) => sitesOf(P, unroll(P, blocks[index])).findFurthest(centers[taker]))
        .reduce((most, next) => (next.distance > most.distance ? next : most));
      return [{taker, giver, pocket, taken, furthest}];
    });
  return [...takeoversBy(r, b), ...takeoversBy(b, r)].sort((p, q) => p.furthest.distance - q.furthest.distance);
}

export function applyTakeover(
  P: Polygon,
  blocks: readonly Block[],
  {taker, taken}: Pick<Takeover, "taker" | "taken">
): Block[] {
  const changed = new Set(taken);
  return joinStretches(
    P,
    blocks.map((block, index) => (changed.has(index) ? {...block, color: taker} : block)),
    sameColor
  );
}

/** Lemma 5: each takeover lowers the crossing number, so this ends in a crossing-free disk-coloring. */
export function* untangle(
  P: Polygon,
  centers: readonly Location[],
  blocks: readonly Block[]
): Generator<{takeover: Takeover; blocks: Block[]}> {
  for (let current = blocks, pair = findCrossing(current); pair; pair = findCrossing(current)) {
    const [takeover] = takeovers(P, centers, current, pair);
    const recolored = applyTakeover(P, current, takeover);
    yield {takeover, blocks: recolored};
    current = recolored;
  }
}
