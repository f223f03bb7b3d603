import {InputError} from "../plane/input-error.js";
import type {Point} from "../plane/point.js";

/** What a file says about its coordinates. */
export interface CoordinateSystem {
  /** "lonlat" is longitude and latitude in degrees. "undeclared" is bare numbers, which could be either. */
  readonly kind: "lonlat" | "planar" | "undeclared";
  /** The length of a planar unit in meters, if the file tells. */
  readonly unit?: number;
  /** The system's name in the file, such as "EPSG:32632". */
  readonly name?: string;
  /** Whether y grows downward, as in SVG. */
  readonly yDown?: boolean;
}

export interface Feature {
  /** From the file, or "Feature 3" for the third if it has none. This is untrusted text. */
  readonly name: string;
  /** Each polygon is its outer ring and then its holes, in the file's coordinates. */
  readonly polygons: Point[][][];
  /** Whether the rings are lines whose ends do not meet. They are used only if nothing closed is chosen. */
  readonly open?: boolean;
}

/** Something that the user should know, although the work went on. */
export interface Note {
  readonly code:
    | "encoding"
    | "columns"
    | "decimal-mark"
    | "skipped"
    | "closed-line"
    | "assumed-planar"
    | "mercator"
    | "stretch"
    | "holes-ignored"
    | "repaired"
    | "stopped";
  readonly message: string;
  /** In the file's coordinates. */
  readonly at?: Point;
}

/** The contents of a file. Like all that follows from it, it is plain data, fit for JSON and `postMessage`. */
export interface Drawing {
  readonly system: CoordinateSystem;
  readonly features: Feature[];
  readonly notes: Note[];
}

/** The features with the given names, or all. Open lines are dropped if there is anything else, and closed if not. */
export function chooseFeatures(drawing: Drawing, names: readonly string[] = []): Drawing {
  const wanted = new Set(names.flatMap((name) => featuresNamed(drawing.features, name)));
  const chosen = drawing.features.filter((feature) => names.length === 0 || wanted.has(feature));
  const closedNames = new Set(chosen.filter(({open}) => !open).map(({name}) => name));
  const isWanted = ({name, open}: Feature): boolean =>
    !open || (names.length > 0 ? !closedNames.has(name) : closedNames.size === 0);
  const [features, skipped] = [chosen.filter(isWanted), chosen.filter((feature) => !isWanted(feature))];
  const closed = features.filter(({open}) => open);
  const notes = [...drawing.notes];
  if (skipped.length > 0) {
    notes.push({code: "skipped", message: `Left out lines whose ends do not meet: ${listNames(skipped)}.`});
  }
  if (closed.length > 0) {
    const message = `Joined the last point to the first, to close ${listNames(closed)}.`;
    notes.push({code: "closed-line", message, at: closed[0].polygons[0][0].at(-1)});
  }
  return {...drawing, features: features.map(({name, polygons}) => ({name, polygons})), notes};
}

function featuresNamed(features: readonly Feature[], name: string): Feature[] {
  const fold = (text: string): string => text.normalize("NFKC").trim().toLowerCase();
  const exact = features.filter((feature) => feature.name === name);
  const found = exact.length > 0 ? exact : features.filter((feature) => fold(feature.name) === fold(name));
  if (found.length > 0) return found;
  const alike = features.filter((feature) => fold(feature.name).includes(fold(name)));
  const offer = alike.length > 0 ? `Did you mean ${listNames(alike)}?` : `The file has ${listNames(features)}.`;
  throw new InputError("no-such-feature", `No polygon is named ${quote(name)}. ${offer}`);
}

function listNames(features: readonly Feature[]): string {
  const shown = features.slice(0, 8).map(({name}) => quote(name));
  return shown.join(", ") + (features.length > shown.length ? ` and ${features.length - shown.length} more` : "");
}

/** Text from a file as messages show it: short, and without characters that a terminal would obey. */
export function quote(text: string): string {
  return `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\p{Cc}/gu, " ")}"`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : noun.endsWith("ch") ? "es" : "s"}`;
}
