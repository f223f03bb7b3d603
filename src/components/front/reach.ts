import {distance, shortestPath} from "../../lib/geodesic/path.js";
import {euclidean} from "../../lib/plane/point.js";
import {pointAt} from "../../lib/polygon/position.js";
import {boundaryPoint, figure, insidePoint, ringOf, slider} from "../kit.js";

export function reachFigure(): HTMLElement {
  return figure({
    id: "reach",
    title: "One guard's geodesic disk, bending around a corner, and the walk to a spot on the fence",
    polygon: ringOf("0,0.6 0.4,4.4 4.9,4.7 5.5,1.7 6.3,4.6 11.4,4.2 11.8,0.4 6.4,-0.2"),
    aspect: 2.4,
    fields: {
      guard: insidePoint([4.1, 2.6], "guard"),
      spot: boundaryPoint([6.6, 4.6], "spot"),
      radius: slider({label: "Radius", value: 3.6, min: 0.5, max: 8})
    },
    tones: {guard: "blue", reach: "blue", spot: "orange", walk: "orange", straight: "muted"},
    readouts: {
      straight: {label: "straight line", key: "straight", digits: 2},
      walk: {label: "shortest walk", key: "walk", digits: 2}
    },
    noteLines: 1,
    draw({P, state: {guard, spot, radius}, scene, readout, note}) {
      const target = pointAt(P, spot);
      const [straight, walk] = [euclidean(guard, target), distance(P, guard, target)];
      scene.disk(P, guard, radius, {key: "reach"});
      scene.path([guard, target], {key: "straight", dash: "dashed", width: 1.25});
      scene.path(shortestPath(P, guard, target), {key: "walk", width: 2.5});
      readout("straight", straight);
      readout("walk", walk);
      if (walk <= radius) note("The guard can reach the spot.");
      else if (straight <= radius) note("Near enough as the crow flies, but too far to walk.");
      else note("The spot is out of reach.");
    }
  });
}
