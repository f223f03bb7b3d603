import type {Arrangement} from "./arrangement.js";

/**
 * The simple loops around the regions that the walk winds around at least once, at least twice, and so on, in either
 * sense. Each is a list of points with its region on the left, so it runs clockwise if it bounds a hole. Loops do not
 * cross, and every edge is in one, unless the walk passes it as often one way as the other.
 */
export function loopsOf({origin, clockwise, winding}: Arrangement): number[][] {
  const loops: number[][] = [];
  for (const sense of [1, -1]) {
    const isUsed = new Uint8Array(origin.length);
    const depth = (h: number): number => Math.max(0, sense * winding[h]);
    // An edge that is walked twice bounds two levels. It starts a loop only at the lower, so a second lap adds nothing.
    const isLowest = (h: number, level: number): boolean => depth(h ^ 1) === level - 1;
    for (let first = 0; first < origin.length; first++) {
      const level = depth(first ^ 1) + 1;
      if (isUsed[first] || depth(first) < level) continue;
      const circuit: number[] = [];
      let h = first;
      do {
        circuit.push(h);
        if (isLowest(h, level)) isUsed[h] = 1;
        for (h = clockwise[h ^ 1]; depth(h ^ 1) >= level;) h = clockwise[h];
      } while (h !== first);
      for (const loop of splitAtRepeats(circuit, origin)) {
        if (loop.some((edge) => isLowest(edge, level))) loops.push(loop.map((edge) => origin[edge]));
      }
    }
  }
  return loops;
}

/** A region's boundary comes back to a point where a hole touches it. */
function splitAtRepeats(circuit: readonly number[], origin: readonly number[]): number[][] {
  const loops: number[][] = [];
  const open: number[] = [];
  const placeOf = new Map<number, number>();
  for (const h of circuit) {
    const earlier = placeOf.get(origin[h]);
    if (earlier !== undefined) {
      const loop = open.splice(earlier);
      for (const edge of loop) placeOf.delete(origin[edge]);
      loops.push(loop);
    }
    placeOf.set(origin[h], open.push(h) - 1);
  }
  return [...loops, open];
}
