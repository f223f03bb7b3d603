import type {Polygon} from "../polygon/polygon.js";
import {greedyCover, type GreedyCover} from "./greedy-cover.js";
import {checkChoice, readOptions, type GreedyOptions} from "./options.js";

const METHODS = ["greedy"] as const;

export interface CoverOptions extends GreedyOptions {
  /** The default is "greedy". */
  readonly method?: (typeof METHODS)[number];
}

/** Centers of geodesic disks that cover the boundary: at most 2·OPT − 1 of them. */
export function cover(P: Polygon, options: CoverOptions = {}): GreedyCover {
  const settings = readOptions(P, options);
  checkChoice("method", options.method ?? "greedy", METHODS);
  return greedyCover(P, settings);
}
