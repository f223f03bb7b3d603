import {exploreNearest} from "../geodesic/explore-nearest.js";
import {clipPiece, distanceOnWall, piecesOf} from "../geodesic/wall.js";
import {noiseOf} from "../plane/tolerance.js";
import type {Location} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import {joinStretches} from "../polygon/position.js";
import {sameColor, type Block} from "./blocks.js";
import {lowerEnvelope, type Claim} from "./envelope.js";
import {CONTESTED, Favorites} from "./favorites.js";

/** Gives each boundary point to its nearest center, ties to the lower index. What none reaches is left out. */
export function nearestCenterBlocks(P: Polygon, centers: readonly Location[], reach: number): Block[] {
  const margin = noiseOf(Math.min(reach, P.perimeter), 0);
  const favorites = new Favorites(P, reach, margin);
  exploreNearest(P, centers, reach, (funnel, edge, color) => favorites.consider(funnel, edge, color));
  const owners = favorites.undisputed();

  const claimsOn = new Map<number, Claim[]>();
  exploreNearest(P, centers, reach, (funnel, edge, color) => {
    if (owners[edge] !== CONTESTED || favorites.beats(funnel, edge)) return;
    const claims = claimsOn.get(edge) ?? [];
    claimsOn.set(edge, claims);
    const reachesAll = distanceOnWall(funnel, 0) <= reach && distanceOnWall(funnel, 1) <= reach;
    for (const whole of piecesOf(funnel)) {
      const piece = reachesAll ? whole : clipPiece(whole, reach);
      if (piece && piece.start < piece.end) claims.push({color, start: piece.start, end: piece.end, piece});
    }
  });

  const blocks: Block[] = [];
  for (let edge = 0; edge < P.size; edge++) {
    if (owners[edge] === CONTESTED) {
      const claims = (claimsOn.get(edge) ?? []).sort((a, b) => a.color - b.color);
      for (const {color, start, end} of lowerEnvelope(claims, margin))
        blocks.push({color, from: {edge, t: start}, to: {edge, t: end}});
    } else {
      const from = {edge, t: 0};
      while (owners[edge + 1] === owners[edge]) edge++;
      blocks.push({color: owners[edge], from, to: {edge, t: 1}});
    }
  }
  return joinStretches(P, blocks, sameColor);
}
