import {shortestPath} from "../../lib/geodesic/path.js";
import {shortestPathTree} from "../../lib/geodesic/tree.js";
import {polylineLength} from "../../lib/plane/point.js";
import {figure, insidePoint, SHAPES} from "../kit.js";

export function treeFigure(): HTMLElement {
  return figure({
    id: "tree",
    title: "The shortest paths from one point to every vertex, and the last bend on the way to a second point",
    polygon: SHAPES.lake.polygon,
    fields: {a: insidePoint([2, 5.6], "a"), x: insidePoint([8.8, 0.8], "x")},
    tones: {a: "blue", tree: "blue", x: "green", anchor: "orange", rest: "green"},
    readouts: {
      weight: {label: "a to the anchor", key: "anchor", digits: 2},
      rest: {label: "anchor to x", key: "rest", digits: 2},
      distance: {label: "d(a, x)", digits: 2}
    },
    draw({P, state: {a, x}, scene, readout}) {
      shortestPathTree(P, a).parents.forEach((parent, vertex) =>
        scene.path([P.vertices[parent] ?? a, P.vertices[vertex]], {key: "tree", width: 1, opacity: 0.7})
      );
      const path = shortestPath(P, a, x);
      const [toAnchor, rest] = [path.slice(0, -1), path.slice(-2)];
      scene.path(toAnchor, {key: "anchor", width: 3.5});
      scene.path(rest, {key: "rest", width: 3.5});
      scene.point(rest[0], {key: "anchor", shape: "ring", size: 8, label: "anchor"});
      readout("weight", polylineLength(toAnchor));
      readout("rest", polylineLength(rest));
      readout("distance", polylineLength(path));
    }
  });
}
