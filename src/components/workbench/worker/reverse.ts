import {bracketRadius, smallestRadius} from "../../../lib/cover/smallest-radius.js";
import {worstStretch} from "../../../lib/io/frame/layout.js";
import {coverLayout, radiusInPlane} from "../../../lib/io/job.js";
import {InputError} from "../../../lib/plane/input-error.js";
import {LIMITS} from "../work.js";
import type {Work} from "../work.js";
import {groundOf} from "./ground.js";
import {optionsOf} from "./solve.js";
import type {Context} from "./tasks.js";

export interface Reversed {
  /** In the work's unit. The work's method was run at this radius, and placed no more than the disks allowed. */
  readonly radius: number;
  /** At this radius and below, no cover has so few. */
  readonly lowerBound: number;
}

/** The smallest radius that the work's method finds for a number of disks. */
export async function reverse({work, disks}: {work: Work; disks: number}, {progress}: Context): Promise<Reversed> {
  if (disks > LIMITS.disks)
    throw new InputError("too-many-disks", `This page shows at most ${LIMITS.disks.toLocaleString("en-US")} disks.`);
  const {layout, pieces} = groundOf(work);
  const optionsAt = (radius: number): ReturnType<typeof optionsOf> => optionsOf({...work, radius, centers: undefined});
  const unit = radiusInPlane(layout, optionsAt(1).radius);
  const announce = (radius: number): void => progress(`Trying ${Number(radius.toPrecision(4))} ${work.unit ?? ""}`);

  const polygons = pieces.map(({P}) => P);
  const onProbe = (radius: number): void => announce(radius / unit);
  const greedy = await smallestRadius(polygons, disks, {placement: work.placement, onProbe});
  // On the ground, edges stray from their chords and lengths are shorter than in the plane.
  const sag = pieces.reduce((most, {part}) => Math.max(most, part.sag), 0);
  const lowerBound = Math.max(0, greedy.lowerBound - 2 * sag) / (1 + worstStretch(layout.parts)) / unit;

  const tooSmall = Math.max(lowerBound, (2 * sag) / unit);
  const suffices = async (radius: number): Promise<boolean> => {
    if (radius <= tooSmall) return false;
    announce(radius);
    return (await coverLayout(layout, optionsAt(radius))).count <= disks;
  };
  // Each try of "best" is a whole search, so it gets fewer.
  const {enough} = await bracketRadius(suffices, (greedy.radius + sag) / unit, work.method === "best" ? 3 : 4);
  return {radius: enough, lowerBound};
}
