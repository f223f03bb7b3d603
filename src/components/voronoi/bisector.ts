import {distance} from "../../lib/geodesic/path.js";
import {closestSiteDiagram} from "../../lib/geodesic/voronoi/diagram.js";
import type {Point} from "../../lib/plane/point.js";
import {data, figure, isPoint, ringOf} from "../kit.js";
import type {Field} from "../kit.js";
import {drawCells, drawEdges, drawWalks, pointOnEdges, SITE_TONES, sitesField} from "./layers.js";

/** Where the reader last left a point that slides along edges. */
export function riderField(at: Point): Field<Point, Point> {
  return data(at, isPoint, (stored, motion) => motion.inside(stored));
}

export function bisectorFigure(): HTMLElement {
  return figure({
    id: "bisector",
    title: "The points equally far from two sites, and the walks to one of them",
    polygon: ringOf("0,0.6 0.3,6.6 4.4,7 5.2,4.4 6,6.9 11.7,6.5 12,0.4 6.4,0"),
    fields: {sites: sitesField("3.3,6 9.4,2", 2, 2), x: riderField([6.6, 5.2])},
    presets: {open: {label: "In plain sight", values: {sites: ringOf("6,1.4 10.5,2.6")}}},
    tones: {...SITE_TONES, x: "ink", anchors: "ink", edges: "ink"},
    readouts: {
      first: {label: "d(s_1, x)", key: "sites-0", digits: 2},
      second: {label: "d(s_2, x)", key: "sites-1", digits: 2},
      edges: {label: "refined edges", key: "edges"}
    },
    noteLines: 1,
    draw({P, state: {sites, x}, scene, readout, note, warn, grip}) {
      const diagram = closestSiteDiagram(P, sites);
      drawCells(scene, diagram);
      drawEdges(scene, diagram);
      readout("edges", diagram.edges.length);
      const rider = pointOnEdges(P, diagram.edges, x);
      if (!rider) return warn("The two sites are in one place. Pull them apart.");
      const edge = diagram.edges[rider.index];
      scene.path(edge.points(scene.pixel / 4), {key: "edges", width: 4, label: edge.kind});
      drawWalks(scene, P, sites, edge, rider.at);
      grip("x", {at: rider.at, label: "x", move: (to) => ({x: to})});
      readout("first", distance(P, sites[0], rider.at));
      readout("second", distance(P, sites[1], rider.at));
      const [a, b] = edge.anchors.map(({weight}) => weight.toFixed(2));
      note(`The walks have used up ${a} and ${b} when they leave their anchors, and this piece is a ${edge.kind}.`);
    }
  });
}
