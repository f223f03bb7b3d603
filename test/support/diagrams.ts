// What makes a Voronoi diagram right, checked against a distance function that knows nothing of diagrams.
import {expect} from "vitest";
import {cellRing} from "../../lib/geodesic/voronoi/diagram.js";
import {center, shortestPath} from "../../lib/index.js";
import {between, nearestFraction} from "../../lib/plane/point.js";
import {nearestInside} from "../../lib/polygon/locate.js";
import {pointIn} from "./polygons.js";
import {cross, edgesOf, gap, isInside} from "./reference.js";

export const gapToSegment = (p, a, b) => gap(p, between(a, b, nearestFraction(a, b, p)));
const segmentsOf = (points) => edgesOf(points).slice(0, -1);
const gapToLine = (p, points) => Math.min(...segmentsOf(points).map(([a, b]) => gapToSegment(p, a, b)));

export function areaOf(ring) {
  const [ox, oy] = ring[0] ?? [];
  return edgesOf(ring).reduce((sum, [a, b]) => sum + ((b[0] - ox) * (a[1] - oy) - (a[0] - ox) * (b[1] - oy)) / 2, 0);
}

/** `sign` is 1 for the closest site and -1 for the furthest. `probes` is how many random paths to walk. */
export function checkDiagram(P, sites, diagram, {sign, distance, random, probes = 6, tolerance = 1e-10 * P.extent}) {
  const faults = [];
  const inside = sites.map((site) => nearestInside(P, site));
  const costsAt = (point) => {
    const at = nearestInside(P, point);
    if (gap(at, point) > tolerance) faults.push(`${point} is outside`);
    return inside.map((site) => sign * distance(site, at));
  };
  const ownerAt = (point) => {
    const costs = costsAt(point);
    const least = Math.min(...costs);
    return costs.findIndex((cost) => cost <= least + tolerance);
  };

  for (const edge of diagram.edges) {
    if (!(edge.sites[0] < edge.sites[1])) faults.push(`sites ${edge.sites} are out of order`);
    for (const point of [0, 0.3, 0.8, 1].map((t) => edge.pointAt(t))) {
      const costs = costsAt(point);
      edge.sites.forEach((site, i) => {
        const {at, weight} = edge.anchors[i];
        if (!(costs[site] - Math.min(...costs) <= tolerance)) faults.push(`site ${site} does not win at ${point}`);
        if (!(Math.abs(weight + gap(at, point) - sign * costs[site]) <= tolerance)) faults.push(`anchor at ${point}`);
      });
    }
  }

  // Curves are checked as polylines, so nothing is asked of points within this margin of them.
  const margin = 1e-4 * P.extent;
  const lines = diagram.edges.map((edge) => edge.points(margin / 10));
  const rings = diagram.cells.map((cell) => cellRing(cell, margin / 10));
  for (let probe = 0; probe < probes; probe++) {
    for (const [a, b] of segmentsOf(shortestPath(P, pointIn(P, random), pointIn(P, random))).slice(0, 4)) {
      const points = [0.01, 0.21, 0.41, 0.61, 0.81, 0.99].map((t) => between(a, b, t));
      const clear = points.filter((point) => lines.every((line) => gapToLine(point, line) > margin));
      const owners = clear.map(ownerAt);
      clear.forEach((point, i) => {
        const ring = rings[owners[i]];
        const held = ring.length > 0 && (isInside(ring, point) || gapToLine(point, [...ring, ring[0]]) <= tolerance);
        if (!held) faults.push(`cell ${owners[i]} misses ${point}`);
        if (i === 0 || owners[i] === owners[i - 1]) return;
        const meets = ([c, d]) =>
          cross(clear[i - 1], point, c, d) || [c, d].some((end) => gapToSegment(end, clear[i - 1], point) <= margin);
        const bordered = (site) =>
          lines.some((line, e) => diagram.edges[e].sites.includes(site) && segmentsOf(line).some(meets));
        if (!bordered(owners[i]) || !bordered(owners[i - 1]))
          faults.push(`no edge between ${clear[i - 1]} and ${point}`);
      });
    }
  }

  for (const {site, outline} of diagram.cells) {
    if (outline.some(({to}, i) => gap(to, outline[(i + 1) % outline.length].from) > 0))
      faults.push(`cell ${site} is open`);
  }
  const spare = rings.reduce((sum, ring) => sum + Math.abs(areaOf(ring)), 0) - areaOf(P.vertices);
  if (!(Math.abs(spare) <= (margin / 10) * P.extent)) faults.push(`the cells have ${spare} more area than the polygon`);

  if (sign < 0) {
    const {root, radius, edges, parents} = diagram;
    expect({center: root, radius}).toEqual((({center, radius}) => ({center, radius}))(center(P, sites)));
    edges.forEach((edge, i) => {
      if (!(parents[i] < i) || gap(edge.from, edges[parents[i]]?.to ?? root) > 0) faults.push(`edge ${i} hangs loose`);
      const [start, middle, end] = [0, 0.1, 1].map((t) => edge.distanceAt(edge.pointAt(t)));
      if (start > middle + tolerance || middle > end + tolerance) faults.push(`edge ${i} runs toward the root`);
      const isLeaf = !parents.includes(i);
      if (isLeaf && gapToLine(edge.to, [...P.vertices, P.vertices[0]]) > tolerance)
        faults.push(`edge ${i} ends in the open`);
    });
  }
  expect(faults).toEqual([]);
}
