import {pointAt, stretchLength} from "../../lib/polygon/position.js";
import {boundaryPoint, figure, ringOf, slider} from "../kit.js";
import {TONES, traceOf} from "./run.js";

export function longEdgeFigure(): HTMLElement {
  return figure({
    id: "long-edge",
    title: "Disks in a row along a long edge, and the next disk, which turns the corner",
    polygon: ringOf("0,3 11.4,3 12,1.9 11.1,0.9 11.3,0 5,0.4 0.5,0"),
    aspect: 3,
    fields: {c: boundaryPoint([0.8, 3], "c"), radius: slider({label: "Radius r", value: 1.2, min: 0.3, max: 6})},
    tones: TONES,
    readouts: {
      length: {label: "ℓ, from c to the edge's end", digits: 2},
      run: {label: "disks in the row", key: "disks"},
      rest: {label: "left for the next disk", key: "center", digits: 2}
    },
    draw({P, state: {c, radius}, scene, readout}) {
      const {rounds, cover} = traceOf(P, {radius, start: c});
      const [{long, disk}] = rounds;
      const count = long?.count ?? 0;
      const corner = {edge: disk.from.edge, t: 1};
      for (let i = 0; i <= count; i++) {
        const key = i < count ? "disks" : "center";
        scene.disk(P, cover.centers[i], radius, {key});
        scene.stretch(P, cover.stretches[i], {key, width: 4, label: i === 0 && long ? "2r each" : undefined});
        scene.point(cover.centers[i], {key, size: 5.5, shape: i < count ? "dot" : "diamond"});
      }
      scene.label(pointAt(P, corner), "end");
      readout("length", stretchLength(P, {from: (long ?? disk).from, to: corner}));
      readout("run", count);
      readout("rest", stretchLength(P, {from: disk.from, to: corner}));
    }
  });
}
