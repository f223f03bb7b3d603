import {pointAt} from "../../lib/polygon/position.js";
import {boundaryPoint, choice, figure, player, pseudocode, ringOf, SHAPES, slider} from "../kit.js";
import {momentsOf, PSEUDOCODE} from "./moments.js";
import {drawSubpolygon, drawTest, endName, TONES, traceOf} from "./run.js";

export function stepsFigure(): HTMLElement {
  return figure({
    id: "steps",
    title: "The greedy, one step at a time: the disks placed so far and the stretch under test",
    polygon: ringOf(`0.4,6.6 8.6,7 9.3,6.1 10.2,6.5 11,5.6 10.5,4.4 11.1,3 10.4,1.7 9,2.7 8.9,0.5 7.7,0 6.7,0.8 6.6,3
      5.5,3.5 4.7,2.2 4.9,0.5 3.4,0 2.3,1.1 2.9,2.9 1.6,3.3 0.5,2.6 0,4.2`),
    presets: {spiral: {...SHAPES.spiral, values: {radius: 1.6, step: -1}}},
    aspect: 1.5,
    fields: {
      step: player({value: 13}),
      start: boundaryPoint([1, 6.63], "start"),
      radius: slider({label: "Radius r", value: 1.7, min: 0.5, max: 5, step: 0.05}),
      placement: choice("Centers", {inside: "anywhere inside", boundary: "on the boundary"})
    },
    tones: TONES,
    readouts: {placed: {label: "disks so far", key: "disks"}, tests: "tests so far", disks: "disks in the end"},
    noteLines: 2,
    side: pseudocode(PSEUDOCODE),
    draw({P, state: {step, start, radius, placement}, scene, side, readout, note}) {
      const trace = traceOf(P, {radius, start, placement});
      const {centers, stretches, count} = trace.cover;
      const moments = momentsOf(P, trace);
      const {lines, c, disks, fresh, tests, probe, failing, note: words} = moments[step(moments.length)];

      for (let i = 0; i < disks; i++) {
        const key = i < disks - fresh ? "disks" : "center";
        scene.disk(P, centers[i], radius, {key, fill: key === "disks" ? 0.08 : 0.2, width: 1});
        scene.stretch(P, stretches[i], {key: key === "disks" ? "covered" : key, width: 4});
        scene.point(centers[i], {key, size: count <= 40 ? 6 : 3, label: count <= 40 ? String(i + 1) : undefined});
      }
      // The geodesic center says nothing about centers on the boundary.
      if (probe && placement === "inside") drawTest(scene, P, probe, radius);
      else if (probe) drawSubpolygon(scene, probe.Q);
      if (probe) scene.point(pointAt(P, probe.to), {key: "v", size: 6.5, label: endName(P, probe.to)});
      if (failing) scene.point(pointAt(P, failing), {key: "v", size: 6.5, label: "v_u"});
      scene.point(pointAt(P, c), {key: "c", shape: "square", size: 6, label: "c"});

      side(...lines);
      note(words);
      readout("placed", disks);
      readout("tests", tests);
      readout("disks", count);
    }
  });
}
