import {explore} from "../geodesic/explore.js";
import {clipPiece, distanceOnWall, piecesOf} from "../geodesic/wall.js";
import {noiseOf} from "../plane/tolerance.js";
import type {Location} from "../polygon/locate.js";
import {edgeLength, type Polygon} from "../polygon/polygon.js";
import {joinStretches} from "../polygon/position.js";
import {sameColor, type Block} from "./blocks.js";
import {lowerEnvelope, type Claim} from "./envelope.js";

/** Gives each boundary point to its nearest center, ties to the lower index. What none reaches is left out. */
export function nearestCenterBlocks(P: Polygon, centers: readonly Location[], reach: number): Block[] {
  const margin = noiseOf(reach, 0);
  const claimsOn = new Array<Claim[] | undefined>(P.size).fill(undefined);
  // By edge: a distance within which some center is known to hold all of it.
  const ceiling = new Float64Array(P.size).fill(reach);
  centers.forEach((center, color) => {
    explore(P, center, {
      limit: reach,
      onWall: (funnel, edge) => {
        const toStart = distanceOnWall(funnel, 0);
        const toEnd = distanceOnWall(funnel, 1);
        const length = edgeLength(P.mesh, edge);
        if ((toStart + toEnd - length) / 2 > ceiling[edge] + noiseOf(toStart + toEnd, 0)) return;
        ceiling[edge] = Math.min(ceiling[edge], Math.max(toStart, toEnd) + 2 * margin);
        for (const whole of piecesOf(funnel)) {
          const piece = toStart <= reach && toEnd <= reach ? whole : clipPiece(whole, reach);
          if (piece && piece.start < piece.end)
            (claimsOn[edge] ??= []).push({color, start: piece.start, end: piece.end, piece});
        }
      }
    });
  });

  const blocks: Block[] = [];
  claimsOn.forEach((claims = [], edge) => {
    for (const {color, start, end} of lowerEnvelope(claims, margin))
      blocks.push({color, from: {edge, t: start}, to: {edge, t: end}});
  });
  return joinStretches(P, blocks, sameColor);
}
