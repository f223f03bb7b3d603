import {uncoveredStretches} from "../geodesic/uncovered.js";
import {InputError} from "../plane/input-error.js";
import {formatPoint} from "../plane/point.js";
import {radiusOption, reachOf} from "../plane/tolerance.js";
import {locateInputs} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import {joinStretches, pointAt, touches, wholeBoundary} from "../polygon/position.js";
import {colorsOf, sameColor, type Block} from "./blocks.js";
import {nearestCenterBlocks} from "./nearest-center.js";
import {untangle} from "./recolor.js";

export interface Coloring {
  /** In clockwise order. The first may run through the first vertex. */
  readonly blocks: Block[];
  /** The number of colors in use, the paper's κ. A center that is nowhere the nearest has no block. */
  readonly colors: number;
}

/**
 * A crossing-free disk-coloring for a cover: each boundary point takes the index of its nearest center. Throws an
 * `InputError` if the disks leave a gap.
 */
export function colorBoundary(
  P: Polygon,
  centers: readonly ArrayLike<number>[],
  options: {readonly radius?: number} = {}
): Coloring {
  const reach = reachOf(radiusOption(options), P.ulp);
  const located = locateInputs(P, centers, "center");
  let blocks = nearestCenterBlocks(P, located, reach);

  if (!isComplete(P, blocks)) {
    const [gap] = uncoveredStretches(P, located, reach);
    if (gap) {
      const at = pointAt(P, gap.from);
      throw new InputError(
        "not-a-cover",
        `The disks leave a gap from ${formatPoint(at)} on, so there is no disk-coloring.`,
        at
      );
    }
    // The two ways to a disk's end rounded apart. Each block takes the hairline after it.
    blocks = joinStretches(
      P,
      blocks.map((block, i, all) => ({...block, to: all[(i + 1) % all.length].from})),
      sameColor
    );
  }
  // Nearest centers cannot cross, but for three that tie to within rounding.
  for (const step of untangle(P, located, blocks)) blocks = step.blocks;
  if (blocks.length === 1) blocks = [{color: blocks[0].color, ...wholeBoundary(P)}];
  return {blocks, colors: colorsOf(blocks).length};
}

function isComplete(P: Polygon, blocks: readonly Block[]): boolean {
  return blocks.length > 0 && blocks.every((block, i) => touches(P, block, blocks[(i + 1) % blocks.length]));
}
