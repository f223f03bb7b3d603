import type {Polygon} from "../polygon/polygon.js";
import type {Round} from "./trace.js";

/** The two sides of Lemma 3, for one run. */
export interface Tally {
  /** By vertex: how many of the probes' polygons Q have it on their ∂-portion, and how many on their π-portion only. */
  readonly onBoundary: Int32Array;
  readonly onPath: Int32Array;
  readonly probes: number;
  /** Σ|Q|. */
  readonly total: number;
}

export function tallySubpolygons(P: Polygon, rounds: readonly Round[]): Tally {
  const onBoundary = new Int32Array(P.size);
  const onPath = new Int32Array(P.size);
  const probes = rounds.flatMap((round) => round.probes);
  let total = 0;
  for (const {Q} of probes) {
    for (const vertex of Q.onBoundary) onBoundary[vertex]++;
    for (const vertex of Q.onPath) onPath[vertex]++;
    total += Q.size;
  }
  return {onBoundary, onPath, probes: probes.length, total};
}

/**
 * Lemma 3 with its constants, where n has B binary digits. A vertex is on at most B ∂-portions before the round that
 * covers it and 2B in that round. By Observation 3, the bound carries over to π-portions. The rest is the points c.
 */
export function sizeBounds(n: number): {digits: number; perPortion: number; total: number} {
  const digits = 32 - Math.clz32(n);
  return {digits, perPortion: 3 * digits, total: 7 * digits * n};
}
