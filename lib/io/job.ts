import {boundFromGreedy, countDisks} from "../cover/count.js";
import {cover} from "../cover/cover.js";
import type {Cover} from "../cover/greedy-cover.js";
import {checkChoice, PLACEMENTS, type Placement} from "../cover/options.js";
import {InputError} from "../plane/input-error.js";
import type {Point} from "../plane/point.js";
import {polygon, type Polygon} from "../polygon/polygon.js";
import {chooseFeatures, type CoordinateSystem, type Drawing, type Note} from "./drawing.js";
import {stretchOver} from "./frame/frame.js";
import {ambiguous, frameFeatures, worstStretch, type FrameOptions, type Layout, type Part} from "./frame/layout.js";
import {mendLayout, within, type MendedLayout, type MendOptions} from "./mend.js";
import {METERS_IN, parseRadius} from "./units.js";

export const METHODS = ["greedy"] as const;

// How long the work may go on before it lets a cancellation in.
const BREATH_MILLISECONDS = 50;

export interface Progress {
  /** From 0 to 1. */
  readonly fraction: number;
  /** Over the parts that have a cover so far. */
  readonly count: number;
  readonly lowerBound: number;
  /** The index of the part at work, and its best centers so far, in its plane. */
  readonly part: number;
  readonly centers: readonly Point[];
}

export interface LayoutCoverOptions {
  /** A number in the unit of the coordinates, or text with a unit, such as "40m". Degrees need a unit. */
  readonly radius: number | string;
  readonly method?: (typeof METHODS)[number];
  readonly placement?: Placement;
  /** For the method "best". */
  readonly effort?: number;
  /** Ends "best" with the best cover so far. The other methods reject with the signal's reason, between two parts. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A part with its cover. The centers are in its plane. */
export interface CoveredPart extends Part, Cover {
  readonly perimeter: number;
}

export interface Result {
  readonly count: number;
  /** No cover of the polygons, one by one, has fewer disks. It allows for the projection too. */
  readonly lowerBound: number;
  /** What centers 2r apart along each boundary would take. */
  readonly evenlySpaced: number;
  /** In the unit of the planes: meters for degrees, and else that of the coordinates. */
  readonly radius: number;
  readonly method: string;
  readonly placement: Placement;
  /** The most by which a projection overstates a length: 0.01 for 1%. */
  readonly stretch: number;
  readonly system: CoordinateSystem;
  readonly parts: CoveredPart[];
  readonly changes: MendedLayout["changes"];
  readonly notes: Note[];
}

export interface FeatureCoverOptions extends LayoutCoverOptions, MendOptions, Pick<FrameOptions, "coordinates"> {
  /** The names of the features to cover. The default is all. */
  readonly features?: readonly string[];
}

/** All the steps from a file's contents to a cover: choose, frame, mend and cover. */
export async function coverFeatures(drawing: Drawing, options: FeatureCoverOptions): Promise<Result> {
  parseRadius(options?.radius);
  if (options.coordinates !== undefined) checkChoice("coordinates", options.coordinates, ["planar", "lonlat"]);
  const layout = frameFeatures(chooseFeatures(drawing, options.features), options);
  radiusInPlane(layout, options.radius);
  return coverLayout(mendLayout(layout, options), options);
}

/** A radius in the unit of the planes. Throws "needs-unit", "unknown-unit" or "ambiguous-coordinates". */
export function radiusInPlane({system, couldBeDegrees}: Layout, radius: number | string): number {
  const {value, unit} = parseRadius(radius);
  if (!unit && system.kind === "lonlat") {
    const message = `The coordinates are longitudes and latitudes, so the radius needs a unit: ${value}m, or km, ft or mi.`;
    throw new InputError("needs-unit", message);
  }
  if (!unit) return value;
  const meters = system.kind === "lonlat" ? 1 : system.unit;
  if (meters) return value * (METERS_IN[unit] / meters);
  if (couldBeDegrees) throw ambiguous();
  const message =
    "The file does not say what unit its coordinates are in. Give the radius in that unit, as a bare number.";
  throw new InputError("unknown-unit", message);
}

/** The radius with which to cover, verify and color a part, so that the result holds for the edges on the ground. */
export function radiusForPart(part: Part, radius: number): number {
  if (radius > 2 * part.sag) return radius - part.sag;
  const message = `The radius is too small for an outline of this size in degrees. Use more than ${(2.1 * part.sag).toPrecision(2)}m.`;
  throw new InputError("bad-radius", message);
}

/** Covers the parts one by one. They must be simple, as `mendLayout` leaves them. */
export async function coverLayout(layout: Layout | MendedLayout, options: LayoutCoverOptions): Promise<Result> {
  const {method = "greedy", placement = "inside", signal, onProgress} = options;
  checkChoice("method", method, METHODS);
  checkChoice("placement", placement, PLACEMENTS);
  const radius = radiusInPlane(layout, options.radius);
  const vertices = layout.parts.reduce((sum, {ring}) => sum + ring.length, 0);
  const parts: CoveredPart[] = [];
  let [count, lowerBound, evenlySpaced, done, rested] = [0, 0, 0, 0, Date.now()];
  for (const part of layout.parts) {
    if (Date.now() - rested > BREATH_MILLISECONDS) rested = await new Promise((go) => setTimeout(() => go(Date.now())));
    signal?.throwIfAborted();
    const P = within(part, () => polygon(part.ring));
    const found = within(part, () => cover(P, {radius: radiusForPart(part, radius), method, placement}));
    const bound = boundOnGround(P, part, radius, found);
    parts.push({...part, count: found.count, lowerBound: bound, centers: found.centers, perimeter: P.perimeter});
    count += found.count;
    lowerBound += bound;
    evenlySpaced += Math.ceil(P.perimeter / (2 * radiusForPart(part, radius)) - 1e-9) || 1;
    done += part.ring.length;
    onProgress?.({fraction: done / vertices, count, lowerBound, part: parts.length - 1, centers: found.centers});
  }
  const {system, notes} = layout;
  const changes = "changes" in layout ? layout.changes : [];
  return {
    count,
    lowerBound,
    evenlySpaced,
    radius,
    method,
    placement,
    stretch: worstStretch(parts),
    system,
    parts,
    changes,
    notes
  };
}

/** A disk on the ground can look larger in the plane, so the bound must be one for the largest that it can look. */
function boundOnGround(P: Polygon, {frame, ring, sag}: Part, radius: number, found: Cover): number {
  if (frame.kind === "planar") return found.lowerBound;
  return boundFromGreedy(countDisks(P, {radius: radius * (1 + stretchOver(frame, ring)) + 2 * sag}));
}
