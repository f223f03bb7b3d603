import type {Location} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import {joinStretches, type Span, type Stretch} from "../polygon/position.js";
import {exploreNearest} from "./explore-nearest.js";
import {spanWithin} from "./wall.js";

/** The maximal stretches of the boundary that are farther than `reach` from every center, in clockwise order. */
export function uncoveredStretches(P: Polygon, centers: readonly Location[], reach: number): Stretch[] {
  const isCovered = new Uint8Array(P.size);
  const partial: Span[] = [];
  exploreNearest(P, centers, reach, (funnel, edge) => {
    const span = !isCovered[edge] && spanWithin(funnel, reach);
    if (!span) return;
    if (span.start === 0 && span.end === 1) isCovered[edge] = 1;
    else partial.push(span);
  });

  const spans = partial.filter(({edge}) => !isCovered[edge]).sort((a, b) => a.edge - b.edge || a.start - b.start);
  const gaps: Stretch[] = [];
  for (let edge = 0, next = 0; edge < P.size; edge++) {
    let t = isCovered[edge];
    for (; spans[next]?.edge === edge; next++) {
      if (spans[next].start > t) gaps.push({from: {edge, t}, to: {edge, t: spans[next].start}});
      t = Math.max(t, spans[next].end);
    }
    if (t < 1) gaps.push({from: {edge, t}, to: {edge, t: 1}});
  }
  return joinStretches(P, gaps);
}
