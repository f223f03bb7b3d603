import {leastDistance} from "../geodesic/explore.js";
import {exploreNearest} from "../geodesic/explore-nearest.js";
import {clipPiece, distanceOnWall, piecesOf} from "../geodesic/wall.js";
import {noiseOf} from "../plane/tolerance.js";
import type {Location} from "../polygon/locate.js";
import {edgeLength, type Polygon} from "../polygon/polygon.js";
import {joinStretches} from "../polygon/position.js";
import {after} from "../polygon/ring.js";
import {sameColor, type Block} from "./blocks.js";
import {lowerEnvelope, type Claim} from "./envelope.js";

const CONTESTED = -1;

/** Gives each boundary point to its nearest center, ties to the lower index. What none reaches is left out. */
export function nearestCenterBlocks(P: Polygon, centers: readonly Location[], reach: number): Block[] {
  const margin = noiseOf(Math.min(reach, P.perimeter), 0);
  const owners = wholeEdgeOwners(P, centers, reach, margin);

  const claimsOn = new Map<number, Claim[]>();
  exploreNearest(P, centers, reach, (funnel, edge, color) => {
    if (owners[edge] !== CONTESTED) return;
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

/** By edge: the center that is nearest to all of it, where distances to its two ends are enough to tell. */
function wholeEdgeOwners(P: Polygon, centers: readonly Location[], reach: number, margin: number): Int32Array {
  const owners = new Int32Array(P.size).fill(CONTESTED);
  // Bounds on the distance to any point of the edge: the favorite's upper and lower, and the lower of all the others.
  const ceiling = new Float64Array(P.size).fill(Infinity);
  const floor = new Float64Array(P.size).fill(Infinity);
  const othersFloor = new Float64Array(P.size).fill(Infinity);
  exploreNearest(P, centers, reach, (funnel, edge, color) => {
    const toStart = distanceOnWall(funnel, 0);
    const toEnd = distanceOnWall(funnel, 1);
    const most = Math.max(toStart, toEnd);
    const least =
      most <= reach
        ? (toStart + toEnd - edgeLength(P.mesh, edge)) / 2
        : leastDistance(funnel, edge, after(P.mesh, edge));
    const isFavorite = most <= reach && most < ceiling[edge];
    othersFloor[edge] = Math.min(othersFloor[edge], isFavorite ? floor[edge] : least);
    if (!isFavorite) return;
    owners[edge] = color;
    ceiling[edge] = most;
    floor[edge] = least;
  });
  return owners.map((owner, edge) => (ceiling[edge] + 2 * margin < othersFloor[edge] ? owner : CONTESTED));
}
