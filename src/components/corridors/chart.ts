import type {Point} from "../../lib/plane/point.js";
import {choice, diagram, inset, slider} from "../kit.js";
import type {Scene, Tone} from "../kit.js";
import {FAMILIES, LENGTHS} from "./families.js";
import type {Measurement, Measurements} from "./families.js";

const TONES = {corridors: "green", greedy: "blue"} satisfies Record<string, Tone>;
const RATIOS = [1, 1.25, 1.5, 1.75, 2];
const DECADES = [1, 10, 100, 1000];
const RIGHT = 3.7;

/** L / n runs along a logarithmic axis. */
function place(perVertex: number, ratio: number): Point {
  return [Math.log10(perVertex), 2.4 * (ratio - 1)];
}

export function ratioChart(measurements: Measurements): HTMLElement {
  return diagram({
    id: "ratio-chart",
    title: "A chart of disks over lower bound against L / n, for the corridors method and the greedy",
    bounds: [
      [-0.35, -0.45],
      [RIGHT, 2.75]
    ],
    aspect: 1.3,
    side: inset({title: "The polygon that is measured, to scale", aspect: 1.3}),
    fields: {
      family: choice("Polygon", {comb: "thin comb", star: "star", ell: "wide L"}),
      size: slider({
        label: "Arm length",
        value: 4,
        min: 0,
        max: LENGTHS.length - 1,
        step: 1,
        format: (i) => LENGTHS[i].toFixed(0)
      })
    },
    tones: TONES,
    readouts: {
      "per-vertex": {label: "L / n", digits: 1},
      corridors: {label: "corridors", key: "corridors"},
      greedy: {label: "greedy", key: "greedy"},
      "lower-bound": "lower bound",
      ratio: {label: "corridors ÷ bound", digits: 3}
    },
    draw({state: {family, size}, scene, side, readout}) {
      const rows = measurements[family];
      const picked = rows[size];
      drawAxes(scene);
      scene.path([place(picked.perVertex, 1), place(picked.perVertex, 2)], {tone: "muted", width: 1, dash: "dotted"});
      for (const key of ["greedy", "corridors"] as const) {
        const pointOf = (row: Measurement): Point => place(row.perVertex, row[key] / row.lowerBound);
        scene.path(rows.map(pointOf), {key, label: key, dash: key === "greedy" ? "dashed" : undefined});
        scene.point(pointOf(picked), {key, shape: key === "greedy" ? "square" : "dot", size: 5});
      }
      const vertices = FAMILIES[family].ringOf(LENGTHS[size]);
      side(vertices, (beside) => beside.polygon({vertices}, {width: 1}));

      readout("per-vertex", picked.perVertex);
      readout("corridors", picked.corridors);
      readout("greedy", picked.greedy);
      readout("lower-bound", picked.lowerBound);
      readout("ratio", picked.corridors / picked.lowerBound);
    }
  });
}

function drawAxes(scene: Scene): void {
  const {pixel} = scene;
  const tick = {tone: "muted", className: "numeral"} as const;
  for (const ratio of RATIOS) {
    const [left, y] = place(1, ratio);
    scene.area(
      [
        [left, y],
        [RIGHT, y]
      ],
      {fill: 0.01, className: "gridline"}
    );
    scene.text([left - 18 * pixel, y], String(ratio), tick);
  }
  for (const decade of DECADES) scene.text([place(decade, 1)[0], -14 * pixel], String(decade), tick);
  scene.text([RIGHT / 2, -34 * pixel], "perimeter per vertex, L / n, in radii", {tone: "muted"});
  scene.text([40 * pixel, place(1, 2)[1] + 26 * pixel], "disks ÷ lower bound", {tone: "muted"});
}
