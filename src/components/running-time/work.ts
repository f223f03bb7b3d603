import {scaleLinear, scaleLog} from "d3-scale";
import type {Point} from "../../lib/plane/point.js";
import {choice, diagram, PALETTE, slider} from "../kit.js";
import {RADII, SIZES} from "./families.js";
import type {Family, Runs} from "./families.js";

const NAMES = Object.keys(RADII) as Family[];
const SYMBOLS = ["dot", "square", "diamond", "triangle", "cross", "ring"] as const;
const MARGIN = {top: 34, right: 76, bottom: 46, left: 40};

export function workFigure(runs: Runs): HTMLElement {
  const most = Math.max(...NAMES.flatMap((name) => runs[name].map(({n, work}) => work / n)));
  return diagram({
    id: "work",
    title: "Counted work per vertex against n, for six families of polygons",
    bounds: [
      [0, 0],
      [1, 1]
    ],
    aspect: 1.8,
    fields: {
      family: choice("Family", Object.fromEntries(NAMES.map((name) => [name, name])) as Record<Family, string>, "maze"),
      size: slider({
        label: "About n",
        value: SIZES.length - 1,
        min: 0,
        max: SIZES.length - 1,
        step: 1,
        format: (size) => SIZES[size].toLocaleString("en")
      })
    },
    tones: Object.fromEntries(NAMES.map((name, i) => [name, PALETTE[i]])),
    readouts: {n: "n", disks: "disks", work: "vertices reached", each: {label: "per vertex", digits: 1}},
    draw({state: {family, size}, scene, readout}) {
      const {width, height, toWorld} = scene.view;
      const x = scaleLog([SIZES[0] * 0.8, SIZES[SIZES.length - 1]], [MARGIN.left, width - MARGIN.right]);
      const y = scaleLinear([0, most], [height - MARGIN.bottom, MARGIN.top]).nice(5);
      const [[left, right], [bottom]] = [x.range(), y.range()];
      const write = (pixel: Point, text: string, className = "numeral"): void =>
        scene.text(toWorld(pixel), text, {tone: "muted", className});

      for (const tick of y.ticks(5)) {
        scene.area([toWorld([left, y(tick)]), toWorld([right, y(tick)])], {fill: 0.01, className: "gridline"});
        write([left - 16, y(tick)], String(tick));
      }
      for (const n of SIZES.filter((_, i) => i % 2 === 0)) write([x(n), bottom + 14], n.toLocaleString("en"));
      write([(left + right) / 2, height - 12], "n, on a logarithmic scale", "words");
      write([left + 64, 13], "vertices reached, over n", "words");

      const yardstick = [SIZES[0], SIZES[SIZES.length - 1]].map((n) => toWorld([x(n), y(Math.log2(n))]));
      scene.path(yardstick, {tone: "muted", dash: "dashed", width: 1.25});
      const ends = [{at: yardstick[1], text: "n log₂ n", key: ""}];
      NAMES.forEach((key, i) => {
        const line = runs[key].map(({n, work}) => toWorld([x(n), y(work / n)]));
        scene.path(line, {key, width: key === family ? 3.5 : 1.5});
        for (const at of line) scene.point(at, {key, shape: SYMBOLS[i], size: 4});
        if (key === family) scene.circle(line[size], 11 * scene.pixel, {key, width: 2});
        ends.push({at: line[line.length - 1], text: key, key});
      });
      // From the top down, each name moves as far as it must to clear the one above.
      let above = -Infinity;
      for (const {at, text, key} of ends.sort((a, b) => b.at[1] - a.at[1])) {
        above = Math.max(scene.view.toScreen(at)[1], above + 14);
        scene.text(toWorld([right + 42, above]), text, key ? {key} : {tone: "muted"});
      }

      const {n, disks, work} = runs[family][size];
      readout("n", n);
      readout("disks", disks);
      readout("work", work);
      readout("each", work / n);
    }
  });
}
