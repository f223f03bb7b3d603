// What the figures of centers and diagrams share.
import {shortestPath} from "../../lib/geodesic/path.js";
import {cellRing} from "../../lib/geodesic/voronoi/diagram.js";
import type {VoronoiDiagram} from "../../lib/geodesic/voronoi/diagram.js";
import type {VoronoiEdge} from "../../lib/geodesic/voronoi/edge.js";
import {between, euclidean, nearestFraction} from "../../lib/plane/point.js";
import type {Point} from "../../lib/plane/point.js";
import {nearestInside} from "../../lib/polygon/locate.js";
import type {Polygon} from "../../lib/polygon/polygon.js";
import {insidePoints, PALETTE, ringOf} from "../kit.js";
import type {Field, Scene, Tone} from "../kit.js";

export const POND = ringOf(
  "0,1.2 0.4,5.8 3.6,7 5.2,6.6 5.6,4.2 7,6.8 11.4,6.2 12,2.4 10.4,0 8.6,0.2 8.2,2.4 6.4,0.1 2.4,0"
);

const MAX_SITES = 12;

export const siteName = (index: number): string => `s_{${index + 1}}`;

export function sitesField(points: string, min = 1, max = MAX_SITES): Field<readonly Point[], Point[]> {
  const field = insidePoints(ringOf(points), {noun: "site", min, max, label: siteName});
  return min < max ? field : {...field, control: undefined};
}

/** A site's handle, cell and paths share its key. */
export const SITE_TONES: Record<string, Tone> = Object.fromEntries(
  Array.from({length: MAX_SITES}, (_, i) => [`sites-${i}`, PALETTE[i % PALETTE.length]])
);

export function drawCells(scene: Scene, {cells}: VoronoiDiagram, fill = 0.16): void {
  for (const cell of cells) {
    if (cell.outline.length > 0) scene.area(cellRing(cell, scene.pixel / 4), {key: `sites-${cell.site} cells`, fill});
  }
}

/** A furthest site is nowhere near its cell, so the cell is named outside one of its walls. */
export function nameCells(scene: Scene, {cells}: VoronoiDiagram): void {
  const named = cells.map(({site, outline}) => {
    const walls = outline.filter(({kind}) => kind === "wall");
    walls.sort((a, b) => euclidean(b.from, b.to) - euclidean(a.from, a.to));
    const spots = [0.5, 0.25, 0.75].flatMap((share) =>
      walls.map(({from, to}) => ({at: between(from, to, share), toward: [from[1] - to[1], from[0] - to[0]] as const}))
    );
    return {site, spots, room: walls.reduce((sum, {from, to}) => sum + euclidean(from, to), 0)};
  });
  // A cell with little wall has little choice, so it chooses first.
  for (const {site, spots} of named.filter(({room}) => room > 0).sort((a, b) => a.room - b.room)) {
    const fallbacks = spots.slice(1).map(({at, toward}) => ({at: scene.view.toScreen(at), toward}));
    const style = {key: `sites-${site}`, gap: 7, toward: spots[0].toward, fallbacks};
    scene.label(spots[0].at, `far from ${siteName(site)}`, style);
  }
}

/** The edges, with a dot wherever one ends. */
export function drawEdges(scene: Scene, {edges}: VoronoiDiagram): void {
  for (const edge of edges) scene.path(edge.points(scene.pixel / 4), {key: "edges", width: 1.5});
  for (const joint of new Set(edges.flatMap(({from, to}) => [from, to])))
    scene.point(joint, {key: "edges", size: 3.25});
}

/** The walks from a point of an edge to its two sites, and their anchors. */
export function drawWalks(scene: Scene, P: Polygon, sites: Point[], edge: VoronoiEdge, at: Point): void {
  edge.sites.forEach((site, i) => {
    scene.path(shortestPath(P, sites[site], at), {key: `sites-${site}`, width: 2});
    const anchor = edge.anchors[i];
    const label = anchor.weight > 0 ? "anchor" : undefined;
    scene.point(anchor.at, {
      key: "anchors",
      tone: SITE_TONES[`sites-${site}`],
      shape: "square",
      size: 10,
      fill: 0.4,
      label
    });
  });
}

export interface EdgePoint {
  readonly index: number;
  readonly at: Point;
  readonly gap: number;
}

const SAMPLES = 32;

/** The point of the edges that the reader means by pointing near them. */
export function pointOnEdges(P: Polygon, edges: readonly VoronoiEdge[], target: Point): EdgePoint | undefined {
  let nearest: EdgePoint | undefined;
  edges.forEach((edge, index) => {
    for (let i = 0; i < SAMPLES; i++) {
      const [a, b] = [edge.pointAt(i / SAMPLES), edge.pointAt((i + 1) / SAMPLES)];
      const share = nearestFraction(a, b, target);
      const gap = euclidean(between(a, b, share), target);
      if (!nearest || gap < nearest.gap) nearest = {index, at: edge.pointAt((i + share) / SAMPLES), gap};
    }
  });
  return nearest && {...nearest, at: nearestInside(P, nearest.at)};
}

/** Equal but for rounding. */
export function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(a));
}
