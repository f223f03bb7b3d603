import {expect, test} from "vitest";
import {contains, locate, locatePosition, nearestInside} from "../../lib/polygon/locate.js";
import {polygon} from "../../lib/polygon/polygon.js";
import {
  lengthTo,
  nearestOnEdge,
  nearestPosition,
  pointAt,
  positionAtLength,
  stretchLength,
  stretchPoints
} from "../../lib/polygon/position.js";
import {forPolygons, pointIn, positionOn} from "../support/polygons.js";
import {gap, isInside} from "../support/reference.js";

const triangleOf = ({mesh, vertices}, q) => [vertices[mesh.low[q]], vertices[q], vertices[mesh.high[q]]];

test("contains agrees with ray parity, on vertices, walls and grid lines too", () => {
  forPolygons(40, (P, random) => {
    const points = Array.from({length: 40}, () => [
      pointAt(P, positionOn(P, random)),
      [pointIn(P, random)[0], pointIn(P, random)[1]],
      [Math.round(24 * random()) / 2, Math.round(24 * random()) / 2]
    ]).flat();
    expect(points.map((p) => contains(P, p))).toEqual(points.map((p) => isInside(P.vertices, p)));
  });
});

test("a location lies in its triangle, within a few ulps of what was asked for", () => {
  forPolygons(40, (P, random) => {
    for (let i = 0; i < 20; i++) {
      const position = positionOn(P, random);
      const [inner, onWall] = [pointIn(P, random), pointAt(P, position)];
      const hint = 1 + Math.floor(random() * (P.size - 2));
      for (const [point, {at, triangle}] of [
        [inner, locate(P, inner, hint)],
        [onWall, locate(P, onWall)],
        [onWall, locatePosition(P, position)]
      ]) {
        expect(isInside(triangleOf(P, triangle), at)).toBe(true);
        expect(gap(at, point)).toBeLessThanOrEqual(4 * P.ulp);
      }
    }
  });
});

test("the nearest position is as near as any on an edge, from inside and outside", () => {
  forPolygons(40, (P, random) => {
    for (let i = 0; i < 20; i++) {
      const point = pointIn(P, random).map((value) => value + (i % 4) * (random() - 0.5) * P.extent);
      const gaps = P.vertices.map((_, edge) => gap(point, pointAt(P, nearestOnEdge(P, edge, point))));
      expect(gap(point, pointAt(P, nearestPosition(P, point)))).toBeCloseTo(Math.min(...gaps), 12);
    }
  });
});

test("positions convert to lengths, points and polylines", () => {
  const P = polygon([
    [0, 0],
    [0, 2],
    [4, 2],
    [4, 0]
  ]);
  const aroundTheStart = {from: {edge: 3, t: 0.75}, to: {edge: 1, t: 0.5}};
  expect(stretchPoints(P, aroundTheStart)).toEqual([
    [1, 0],
    [0, 0],
    [0, 2],
    [2, 2]
  ]);
  expect(stretchLength(P, aroundTheStart)).toBe(5);
  expect(lengthTo(P, {edge: 2, t: 0.5})).toBe(7);
  expect([7, 19, -5].map((length) => positionAtLength(P, length))).toEqual(Array(3).fill({edge: 2, t: 0.5}));
  expect(nearestPosition(P, [1, 1.8])).toEqual({edge: 1, t: 0.25});
  expect([nearestInside(P, [1, 1]), nearestInside(P, [9, 1])]).toEqual([
    [1, 1],
    [4, 1]
  ]);
});
