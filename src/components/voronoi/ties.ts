import {distance, shortestPath} from "../../lib/geodesic/path.js";
import {closestSiteDiagram} from "../../lib/geodesic/voronoi/diagram.js";
import {figure, insidePoint, ringOf} from "../kit.js";
import {agree, drawCells, drawEdges, SITE_TONES, sitesField} from "./layers.js";

export function tiesFigure(): HTMLElement {
  return figure({
    id: "ties",
    title: "Two sites equally far from a reflex vertex, and the region of ties behind it",
    polygon: ringOf("0,0 0,5.5 5,5.5 5,2.5 6,5.5 12,5.5 12,0"),
    aspect: 2.2,
    fields: {sites: sitesField("3.5,4.5 2.6,3.2", 2, 2), x: insidePoint([9, 3.6], "x")},
    tones: {...SITE_TONES, x: "ink", edges: "ink"},
    readouts: {
      first: {label: "d(s_1, x)", key: "sites-0", digits: 3},
      second: {label: "d(s_2, x)", key: "sites-1", digits: 3}
    },
    buttons: {swap: "Swap their numbers"},
    noteLines: 1,
    draw({P, state: {sites, x}, scene, readout, note, button}) {
      const diagram = closestSiteDiagram(P, sites);
      drawCells(scene, diagram);
      drawEdges(scene, diagram);
      scene.path(shortestPath(P, sites[0], x), {key: "sites-0", width: 3});
      scene.path(shortestPath(P, sites[1], x), {key: "sites-1", width: 3, dash: "dashed"});
      const [first, second] = sites.map((site) => distance(P, site, x));
      readout("first", first);
      readout("second", second);
      button("swap", () => ({sites: sites.toReversed()}));
      note(agree(first, second) ? "A tie, so x goes to s_1." : `x is closer to s_${first < second ? 1 : 2}.`);
    }
  });
}
