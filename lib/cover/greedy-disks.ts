import {locatePosition} from "../polygon/locate.js";
import type {Polygon} from "../polygon/polygon.js";
import type {Placed} from "./extension.js";
import {along} from "./greedy-cover.js";
import {contiguousGreedy} from "./greedy.js";
import type {GreedyOptions} from "./options.js";

export interface GreedyDisk extends Placed {
  /** A step of two radii along a wall, or a disk that AugmentShort placed. */
  readonly kind: "long" | "short";
}

/** The greedy's disks one by one, for callers that stop early. */
export function* greedyDisks(P: Polygon, settings: Required<GreedyOptions>): Generator<GreedyDisk> {
  for (const step of contiguousGreedy(P, settings)) {
    if (step.kind === "short") yield {kind: "short", center: step.center, end: step.to};
    else {
      for (let i = 1; i <= step.count; i++) {
        yield {kind: "long", center: locatePosition(P, along(step, i - 0.5)).at, end: along(step, i)};
      }
    }
  }
}
