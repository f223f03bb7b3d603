import {distance, shortestPath} from "../../lib/geodesic/path.js";
import {figure, insidePoint, SHAPES, slider} from "../kit.js";

export function convexDiskFigure(): HTMLElement {
  return figure({
    id: "convex-disk",
    title: "Two points of a geodesic disk, and the shortest path between them, which stays in the disk",
    polygon: SHAPES.comb.polygon,
    aspect: 2,
    fields: {
      v: insidePoint([4.6, 0.8], "v"),
      b: insidePoint([0.8, 3.7], "b"),
      c: insidePoint([7.9, 4.2], "c"),
      radius: slider({label: "Radius r", value: 5.8, min: 1, max: 10, step: 0.1})
    },
    tones: {v: "blue", disk: "blue", b: "green", c: "green", route: "green"},
    readouts: {b: {label: "d(v, b)", key: "b", digits: 2}, c: {label: "d(v, c)", key: "c", digits: 2}},
    checks: {inside: "π(b, c) stays in the disk"},
    draw({P, state: {v, b, c, radius}, scene, readout, check, warn}) {
      const route = shortestPath(P, b, c);
      const walks = route.map((corner) => distance(P, v, corner));
      const [toB, toC] = [walks[0], walks[walks.length - 1]];
      scene.disk(P, v, radius, {key: "disk"});
      scene.path([b, c], {tone: "muted", dash: "dashed", width: 1.25});
      scene.path(route, {key: "route", width: 3, label: "π(b, c)"});
      readout("b", toB);
      readout("c", toC);
      const outside = toB > radius ? "b" : toC > radius ? "c" : undefined;
      check("inside", outside ? null : Math.max(...walks) <= radius);
      if (outside) warn(`${outside} is outside the disk, so nothing is promised.`);
    }
  });
}
