import type {Ball} from "../geodesic/ball.js";
import type {Polygon} from "../polygon/polygon.js";
import type {Position} from "../polygon/position.js";
import {augmentShort} from "./augment-short.js";
import type {Extension} from "./extension.js";
import {testCover} from "./test-cover.js";

/** A round of the greedy with the center anywhere in the polygon. */
export function extendInside(P: Polygon, from: Position, radius: number): Extension {
  let passed: Ball | undefined;
  return {
    testCover(to) {
      const ball = testCover(P, {from, to}, radius, passed?.supports);
      passed = ball ?? passed;
      return ball !== undefined;
    },
    augmentShort: (to) => augmentShort(P, {from, to}, radius, passed?.supports)
  };
}
