import {footOn, pointOnAxis} from "../../lib/geodesic/medial-axis/edge.js";
import type {AxisEdge} from "../../lib/geodesic/medial-axis/edge.js";
import type {Point} from "../../lib/plane/point.js";
import type {Polygon} from "../../lib/polygon/polygon.js";
import {ringOf} from "../kit.js";
import type {Scene, Style} from "../kit.js";

/** Parallel, converging and parabolic corridors around a hall. */
export const MANOR = ringOf(`0,0 0,7 7,7 7,6.6 0.4,6.6 0.4,0.45 3,0.45 3,5 6.2,5 7.4,3.1 8.2,5.4 13,6.9 9.6,4.1 10.4,0.5
  13,0.5 13,0`);

const PARABOLA_STEPS = 24;

/** An edge of the axis as a polyline, fine enough for the screen. */
function courseOf(P: Polygon, edge: AxisEdge): Point[] {
  const steps = edge.kind === "line" ? 1 : PARABOLA_STEPS;
  return Array.from({length: steps + 1}, (_, i) => pointOnAxis(P, edge, i / steps));
}

export function drawAxis(scene: Scene, P: Polygon, edges: readonly AxisEdge[], style: Style): void {
  if (edges.length > 0) scene.shape((pen) => edges.forEach((edge) => pen.polyline(courseOf(P, edge))), style);
}

/** Shades the floor between an edge of the axis and its walls, and marks those walls. */
export function drawCorridor(scene: Scene, P: Polygon, edge: AxisEdge, key: string): void {
  const [left, right] = edge.walls.map((wall) => [footOn(P, wall, 0), footOn(P, wall, 1)]);
  scene.area([edge.from.at, ...left, edge.to.at, ...right.toReversed()], {key, fill: 0.18});
  for (const wall of [left, right]) scene.path(wall, {key, width: 4});
}
