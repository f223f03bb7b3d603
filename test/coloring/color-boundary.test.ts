import {expect, test} from "vitest";
import {colorBoundary, cover, crossingNumber, pockets, pointAt, polygon} from "../../lib/index.js";
import {stretchLength} from "../../lib/polygon/position.js";
import {caseRing, caseRows, errorOf, forPolygons, move, pointIn, radiusFor, rotate} from "../support/polygons.js";
import {cornersOf, gap, referenceFor} from "../support/reference.js";

/** By the definition: with all other colors left out, no two alternate more than once. */
function hasCrossing(blocks) {
  const all = blocks.map(({color}) => color);
  const repeated = [...new Set(all.filter((color, i) => all.indexOf(color) < i))];
  return repeated.some((a) =>
    repeated.some(
      (b) =>
        all.filter((color) => color === a || color === b).filter((color, i, pair) => color !== pair.at(i - 1)).length >
        2
    )
  );
}

function expectCrossingFree(P, {blocks, colors}) {
  expect(colors).toBe(new Set(blocks.map(({color}) => color)).size);
  expect(blocks.length).toBeLessThanOrEqual(Math.max(1, 2 * (colors - 1)));
  expect([hasCrossing(blocks), crossingNumber(blocks)]).toEqual([false, 0]);
  expect(blocks.reduce((sum, block) => sum + stretchLength(P, block), 0) / P.perimeter).toBeCloseTo(1, 10);
  blocks.forEach((block, i) => {
    expect(gap(pointAt(P, block.from), pointAt(P, blocks.at(i - 1).to))).toBe(0);
    if (colors > 1) expect(block.color).not.toBe(blocks.at(i - 1).color);
  });
}

test("any cover gets a crossing-free coloring by nearest centers, within their disks", () => {
  forPolygons(25, (P, random) => {
    const reference = referenceFor(P.vertices);
    const radius = Math.max(1, radiusFor(random));
    const spare = Array.from({length: Math.floor(random() * 8)}, () => pointIn(P, random));
    const centers = [...spare, ...cover(P, {radius}).centers, ...spare.slice(0, 1)];
    const coloring = colorBoundary(P, centers, {radius});
    expectCrossingFree(P, coloring);
    for (const block of coloring.blocks) {
      for (const point of cornersOf(P.size, block).map(reference.at)) {
        const own = reference.distance(centers[block.color], point);
        const rivals = centers.filter((center) => gap(center, point) < own);
        expect(own).toBeLessThan(radius * (1 + 2e-9) + 1e-9);
        expect(own).toBeLessThan(Math.min(...rivals.map((center) => reference.distance(center, point))) + 1e-7);
      }
    }
  });
});

test("centers at all vertices of a grid, where ties are everywhere", () => {
  forPolygons(25, (P, random) => {
    const centers = [...P.vertices.filter(() => random() < 0.3), ...Array.from({length: 6}, () => pointIn(P, random))];
    expectCrossingFree(P, colorBoundary(P, centers, {radius: 100}));
  });
});

test.each(caseRows)("$polygon at radius $radius", ({polygon: name, radius, bestKnownCenters}) => {
  const P = polygon(caseRing(name));
  const moved = polygon(move(rotate(P.vertices, 1), 500_000, 5_400_000));
  expectCrossingFree(P, colorBoundary(P, bestKnownCenters ?? cover(P, {radius}).centers, {radius}));
  expectCrossingFree(moved, colorBoundary(moved, cover(moved, {radius}).centers, {radius}));
});

test.each([0, 0.4, 1, 2.5])("the ties behind a reflex vertex go to the lower index (turned by %s)", (angle) => {
  const P = polygon(
    rotate(
      [
        [0, 0],
        [0, 10],
        [5, 10],
        [5, 5],
        [6, 5],
        [6, 10],
        [9, 10],
        [9, 0]
      ],
      angle
    )
  );
  const tied = rotate(
    [
      [2, 9],
      [1, 8]
    ],
    angle
  );
  for (const centers of [tied, tied.toReversed()]) {
    const {blocks} = colorBoundary(P, centers, {radius: 20});
    const behind = blocks.filter(({from, to}) => cornersOf(P.size, {from, to}).some(({edge}) => edge === 5));
    expect(behind.map(({color}) => color)).toEqual([0]);
  }
});

test("a strip covered from its middle has the most blocks that Lemma 6 allows", () => {
  const P = polygon([
    [0, 0],
    [0, 1],
    [4, 1],
    [4, 0]
  ]);
  const {blocks} = colorBoundary(
    P,
    [0.5, 1.5, 2.5, 3.5].map((x) => [x, 0.5])
  );
  expect(blocks.map(({color}) => color)).toEqual([0, 1, 2, 3, 2, 1]);
  expect(pockets(blocks, 1).map((pocket) => pocket.blocks)).toEqual([[2, 3, 4], [0]]);
  expect(crossingNumber(blocks.map((block, i) => ({...block, color: i % 2})))).toBe(2);
});

test("one disk is one block, and a gap is an error", () => {
  const P = polygon(caseRing("square-in-circle"));
  expect(colorBoundary(P, [[0, 0]]).blocks).toEqual([{color: 0, from: {edge: 0, t: 0}, to: {edge: 3, t: 1}}]);
  for (const centers of [[], [[0.5, 0]]]) expect(errorOf(() => colorBoundary(P, centers)).code).toBe("not-a-cover");
});
