import {distance, shortestPath} from "../../lib/geodesic/path.js";
import {closestSiteDiagram, furthestSiteDiagram} from "../../lib/geodesic/voronoi/diagram.js";
import type {VoronoiDiagram} from "../../lib/geodesic/voronoi/diagram.js";
import type {Point} from "../../lib/plane/point.js";
import type {Polygon} from "../../lib/polygon/polygon.js";
import {figure, insidePoint, ringOf, SHAPES} from "../kit.js";
import type {Preset} from "../kit/spec.js";
import {
  agree,
  drawCells,
  drawEdges,
  drawWalks,
  nameCells,
  pointOnEdges,
  POND,
  SITE_TONES,
  siteName,
  sitesField
} from "./layers.js";

/** Within this many pixels of an edge, the probe counts as on it. */
const NEAR_EDGE = 7;

interface Variant {
  id: "closest" | "furthest";
  build(P: Polygon, sites: Point[]): VoronoiDiagram;
  pick(...distances: number[]): number;
  sites: string;
  x: Point;
  presets: Record<string, Preset>;
}

export function closestFigure(): HTMLElement {
  const many = ringOf("1.2,5 3.2,6 1.6,2.4 4.2,1 4.6,3.4 6.9,6.1 6.8,3.5 9,3.6 9.4,1 11.2,4.8 10.5,5.6 2.7,3.9");
  return cellsFigure({
    id: "closest",
    build: closestSiteDiagram,
    pick: Math.min,
    sites: "4.4,6 1.6,3 4.8,0.9 9.4,5.4 9.3,0.8",
    x: [6.52, 4.45],
    presets: {many: {label: "Twelve sites", polygon: SHAPES.lake.polygon, values: {sites: many}}}
  });
}

export function furthestFigure(): HTMLElement {
  return cellsFigure({
    id: "furthest",
    build: furthestSiteDiagram,
    pick: Math.max,
    sites: "4.5,6.1 2.6,1.6 9.3,0.8 9.4,5.4 4,4",
    x: [6.36, 4.1],
    presets: {corners: {label: "Sites on the boundary", values: {sites: POND.slice(3, 11)}}}
  });
}

function cellsFigure({id, build, pick, sites, x, presets}: Variant): HTMLElement {
  return figure({
    id,
    title: `The polygon divided by which site is the ${id}`,
    polygon: POND,
    fields: {sites: sitesField(sites), x: insidePoint(x, "x")},
    presets,
    tones: {...SITE_TONES, x: "ink", anchors: "ink", edges: "ink"},
    readouts: {
      distance: {label: `from x to the ${id} site`, key: "x", digits: 2},
      cells: "cells",
      edges: {label: "refined edges", key: "edges"}
    },
    checks: {tie: `On an edge, its two sites tie for ${id}`},
    noteLines: 1,
    draw({P, state: {sites, x}, scene, readout, check, note}) {
      const diagram = build(P, sites);
      drawCells(scene, diagram);
      drawEdges(scene, diagram);
      if (id === "furthest") nameCells(scene, diagram);
      const walksTo = (point: Point): number[] => sites.map((site) => distance(P, site, point));
      const walks = walksTo(x);
      readout("distance", pick(...walks));
      readout("cells", diagram.cells.filter(({outline}) => outline.length > 0).length);
      readout("edges", diagram.edges.length);

      const near = pointOnEdges(P, diagram.edges, x);
      if (near && near.gap <= NEAR_EDGE * scene.pixel) {
        const edge = diagram.edges[near.index];
        const there = walksTo(near.at);
        scene.path(edge.points(scene.pixel / 4), {key: "edges", width: 4});
        drawWalks(scene, P, sites, edge, near.at);
        check(
          "tie",
          edge.sites.every((site) => agree(there[site], pick(...there)))
        );
        note(`x is at the border between the cells of ${edge.sites.map(siteName).join(" and ")}, on a ${edge.kind}.`);
      } else {
        const winner = walks.findIndex((walk) => agree(walk, pick(...walks)));
        scene.path(shortestPath(P, sites[winner], x), {key: `sites-${winner}`, width: 2});
        note(`The ${id} site from x is ${siteName(winner)}. Put x on an edge to see that edge's anchors.`);
      }
    }
  });
}
