import type {Location} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import type {Span} from "../polygon/position.js";
import {explore, type EdgeRange} from "./explore.js";
import {spanWithin} from "./wall.js";

/** The parts of the boundary within `radius` of a point: at most one span for each edge, in clockwise order. */
export function spansInReach(P: Polygon, source: Location, radius: number, edges?: EdgeRange): Span[] {
  const spans: Span[] = [];
  explore(P, source, {
    edges,
    limit: radius,
    onWall: (funnel) => {
      const span = spanWithin(funnel, radius);
      if (span) spans.push(span);
    }
  });
  return spans;
}

/** The largest fraction of an edge that is within `radius` of a point, or 0 if none is. */
export function farthestOnEdge(P: Polygon, source: Location, radius: number, edge: number): number {
  return spansInReach(P, source, radius, {first: edge, count: 1})[0]?.end ?? 0;
}
