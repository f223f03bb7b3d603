import {disk} from "../../lib/geodesic/disk.js";
import {between, euclidean} from "../../lib/plane/point.js";
import {figure, insidePoint, ringOf, slider, toggle} from "../kit.js";

export function diskFigure(): HTMLElement {
  return figure({
    id: "disk",
    title: "A geodesic disk, with its interior shaded and the arcs and walls of its outline marked",
    label: "The paper's first figure",
    polygon: ringOf(`2.88,0.17 1.67,1.56 2.58,5.83 3.71,3.73 6.06,5.61 6.19,3.29 4.98,3.82 4.76,-0.34 4.03,2.47
      2.73,3.12 2.83,1.9`),
    aspect: 1.6,
    fields: {
      v: insidePoint([4, 3], "v"),
      radius: slider({label: "Radius r", value: 2.22, min: 0.2, max: 6}),
      circle: toggle("Ordinary circle")
    },
    tones: {v: "blue", interior: "blue", arcs: "orange", walls: "purple"},
    readouts: {
      arcs: {label: "arcs", key: "arcs"},
      bent: "of them around a corner",
      walls: {label: "length of wall covered", key: "walls", digits: 2}
    },
    draw({P, state: {v, radius, circle}, scene, readout}) {
      const {outline} = disk(P, v, radius);
      const arcs = outline.filter((part) => part.kind === "arc");
      const walls = outline.filter((part) => part.kind === "wall");
      const bent = arcs.filter((arc) => arc.radius < radius);

      scene.outline(outline, {key: "interior", width: 0, fill: 0.2});
      if (circle) scene.circle(v, radius, {tone: "muted", dash: "dashed"});
      for (const {from, to} of walls) scene.path([from, to], {key: "walls", width: 4.5});
      for (const {anchor, radius, startAngle, endAngle} of arcs)
        scene.shape((pen) => pen.arc(...anchor, radius, startAngle, endAngle, true), {key: "arcs", width: 3});
      for (const {anchor, from, to} of bent) scene.path([from, anchor, to], {key: "arcs", width: 1, dash: "dashed"});

      const [arc] = arcs.toSorted((a, b) => euclidean(b.from, b.to) - euclidean(a.from, a.to));
      const [wall] = walls.toSorted((a, b) => euclidean(b.from, b.to) - euclidean(a.from, a.to));
      if (arc) scene.label(between(arc.from, arc.to, 0.5), "arc", {key: "arcs"});
      if (wall) scene.labelAlong([wall.from, wall.to], "wall", {key: "walls"});
      readout("arcs", arcs.length);
      readout("bent", bent.length);
      readout(
        "walls",
        walls.reduce((sum, {from, to}) => sum + euclidean(from, to), 0)
      );
    }
  });
}
