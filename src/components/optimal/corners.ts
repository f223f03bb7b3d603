import {pointAt} from "../../lib/polygon/position.js";
import {boundaryPoints, figure, ringOf, slider} from "../kit.js";
import {cornersOf, fullest, gridOf, mostHeld} from "./candidates.js";
import {radiusSlider} from "./common.js";

export function cornersFigure(): HTMLElement {
  return figure({
    id: "corners",
    title: "The disks around some boundary points, the corners where their rims meet, and a grid of centers",
    label: "Two rooms",
    polygon: ringOf("0,0.8 0.4,5.2 3.6,6.2 6.6,5.8 7.4,3.4 8.6,5.9 11.8,5.2 12,0.6 7,0 3,0"),
    aspect: 2,
    fields: {
      across: slider({label: "Grid columns", value: 12, min: 4, max: 48, step: 1}),
      radius: radiusSlider(3.65),
      points: boundaryPoints(ringOf("0.1,1.9 3.9,6.16 5.6,0 11.9,2.9 9.3,5.75"), {noun: "point"})
    },
    tones: {points: "purple", around: "purple", corners: "ink", fullest: "orange", grid: "muted"},
    readouts: {
      corners: {label: "corners", key: "corners"},
      "corner-most": {label: "most held from a corner", key: "fullest"},
      grid: {label: "grid points", key: "grid"},
      "grid-most": {label: "most held from the grid", key: "grid"}
    },
    checks: {enough: "No grid point beats the corners"},
    noteLines: 1,
    draw({P, state: {across, radius, points}, scene, readout, check, note}) {
      const [corners, grid] = [cornersOf(P, points, radius), gridOf(P, points, radius, across)];
      const [most, gridMost, top] = [mostHeld(corners), mostHeld(grid), fullest(corners)];
      for (const point of points) scene.disk(P, pointAt(P, point), radius, {key: "around", fill: 0.11, width: 0.9});
      const size = 1.7 * scene.pixel;
      scene.shape(
        (pen) => {
          for (const {at} of grid) {
            pen.moveTo(at[0] + size, at[1]);
            pen.arc(at[0], at[1], size, 0, 2 * Math.PI);
          }
        },
        {key: "grid", fill: 0.9}
      );
      for (const {at, holds} of corners) if (holds < most) scene.point(at, {key: "corners", size: 3});
      for (const {at} of top) scene.point(at, {key: "fullest corners", shape: "square", size: 3.5});
      scene.label(top[0].at, `holds ${most}`, {key: "fullest", gap: 10});

      readout("corners", corners.length);
      readout("corner-most", most);
      readout("grid", grid.length);
      readout("grid-most", gridMost);
      check("enough", gridMost <= most);
      note(
        gridMost < most
          ? `The grid misses every center that holds ${most}, so it would pass weights that are too heavy.`
          : "This grid happens to find the most. Only the corners can tell us that it has."
      );
    }
  });
}
