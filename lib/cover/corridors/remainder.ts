import type {Point} from "../../plane/point.js";
import {locatePosition} from "../../polygon/locate.js";
import type {Polygon} from "../../polygon/polygon.js";
import {comparePositions, unroll, type Position, type Stretch} from "../../polygon/position.js";
import {along} from "../greedy-cover.js";
import {contiguousGreedy} from "../greedy.js";
import type {GreedyOptions} from "../options.js";

export interface RemainderDisk {
  /** A step of two radii along a wall, or a disk that AugmentShort placed. */
  readonly kind: "long" | "short";
  readonly center: Point;
}

/** Covers stretches, given in clockwise order, with the greedy. A disk may run on from one stretch into the next. */
export function* coverStretches(
  P: Polygon,
  stretches: readonly Stretch[],
  settings: Required<GreedyOptions>
): Generator<RemainderDisk> {
  let reached: Position = {edge: -1, t: 0};
  const unrolled = stretches.map((stretch) => unroll(P, stretch)).sort((a, b) => comparePositions(a.from, b.from));
  for (const {from, to} of unrolled) {
    if (comparePositions(reached, to) >= 0) continue;
    const start = comparePositions(reached, from) > 0 ? reached : from;
    for (const disk of greedyDisks(P, {...settings, start})) {
      yield disk;
      reached = disk.end;
      if (comparePositions(reached, to) >= 0) break;
    }
  }
}

/** The greedy's disks one by one, each with the position up to which it covers. */
export function* greedyDisks(
  P: Polygon,
  settings: Required<GreedyOptions>
): Generator<RemainderDisk & {readonly end: Position}> {
  for (const step of contiguousGreedy(P, settings)) {
    if (step.kind === "short") yield {kind: "short", center: step.center, end: step.to};
    else {
      for (let i = 1; i <= step.count; i++) {
        yield {kind: "long", center: locatePosition(P, along(step, i - 0.5)).at, end: along(step, i)};
      }
    }
  }
}
