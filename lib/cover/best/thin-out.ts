import {funnelOf} from "../../geodesic/funnel.js";
import {pick} from "../../plane/random.js";
import {totalLength} from "../../polygon/intervals.js";
import {guardAt, type Guard, type Layout} from "./layout.js";
import {coverAround, shiftToGap} from "./shift.js";

const SHIFTS_PER_ATTEMPT = 40;
/** An attempt cannot be interrupted, so it gives up after this much work, however few its shifts. */
const WORK_PER_ATTEMPT = 1e6;
const SHIFT_WORK = 500;
const INTERVAL_WORK = 4;

/**
 * Takes out one guard and tries to close the gaps by shifting others. Failing that, it puts one back somewhere, which
 * leaves a different cover of the same size to go on from; failing that too, it undoes everything. The layout is a
 * cover before and after. Returns the work done besides shortest paths.
 */
export function tryToSpareOne(layout: Layout, random: () => number): number {
  const added = new Set<Guard>();
  const removed: Guard[] = [];
  const add = (guard: Guard): void => {
    layout.add(guard);
    added.add(guard);
  };
  const remove = (guard: Guard): void => {
    layout.remove(guard);
    if (!added.delete(guard)) removed.push(guard);
  };
  const funnel = funnelOf(layout.problem.P);
  const [pathsBefore, intervalsBefore] = [funnel.work, layout.work];
  let shifts = 0;
  const work = (): number => (shifts + 1) * SHIFT_WORK + (layout.work - intervalsBefore) * INTERVAL_WORK;
  const closeGaps = (): boolean => {
    let resting: Guard | undefined;
    for (const last = shifts + SHIFTS_PER_ATTEMPT; shifts < last && layout.gaps.length > 0; shifts++) {
      if (work() + funnel.work - pathsBefore > WORK_PER_ATTEMPT) break;
      const shift = shiftToGap(layout, resting, random);
      if (!shift) continue;
      add((resting = shift.to));
      remove(shift.from);
    }
    return layout.gaps.length === 0;
  };

  remove(leastBusyOfThree(layout, random));
  if (closeGaps()) return work();
  add(guardAt(layout.problem, coverAround(layout, pick(layout.gaps, random), layout.gaps, random)));
  if (closeGaps()) return work();
  for (const guard of removed) layout.add(guard);
  for (const guard of added) layout.remove(guard);
  // The old guards were a cover; only crumbs of rounding can be listed now.
  layout.gaps = [];
  return work();
}

function leastBusyOfThree(layout: Layout, random: () => number): Guard {
  return Array.from({length: 3}, () => pick(layout.guards, random))
    .map((guard) => ({guard, load: totalLength(layout.dutyOf(guard))}))
    .reduce((least, next) => (next.load < least.load ? next : least)).guard;
}
