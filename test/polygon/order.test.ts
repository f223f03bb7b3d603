import {describe, expect, test} from "vitest";
import {seededRandom} from "../../lib/plane/random.js";
import {OrderedList} from "../../lib/polygon/ordered-list.js";
import {sortVertices} from "../../lib/polygon/vertex-order.js";
import {errorOf} from "../support/polygons.js";

const columnsOf = (points) => ({
  xs: Float64Array.from(points, ([x]) => x),
  ys: Float64Array.from(points, ([, y]) => y),
  size: points.length
});

describe("sorting vertices", () => {
  const random = seededRandom(3);
  test.each([
    ["uniform", () => random() - 0.5],
    ["in a few columns", () => Math.floor(7 * random())],
    ["in one column", () => 4],
    ["of all sizes", () => (random() < 0.5 ? -1 : 1) * 10 ** (360 * random() - 300)],
    ["an ulp or two apart", () => 1 + Math.floor(3 * random()) * Number.EPSILON],
    ["too small to divide by", () => Math.floor(50 * random()) * Number.MIN_VALUE]
  ])("agrees with a plain sort for x %s", (_, drawX) => {
    for (const size of [3, 25, 5000]) {
      const points = Array.from({length: size}, () => [drawX(), random()]);
      const expected = [...points.keys()].sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
      expect([...sortVertices(columnsOf(points))]).toEqual(expected);
    }
  });

  test("names a point that comes many times", () => {
    const points = Array.from({length: 400}, (_, i) => (i % 2 ? [0.5, 0.25] : [random(), random()]));
    expect(errorOf(() => sortVertices(columnsOf(points)))).toMatchObject({code: "pinch", at: [0.5, 0.25]});
  });
});

test("an ordered list keeps step with an array, whatever hint a search gets", () => {
  const random = seededRandom(5);
  const list = new OrderedList();
  const nodes = [];
  for (let step = 0; step < 4000; step++) {
    const index = Math.floor(random() * nodes.length);
    if (nodes.length > 0 && random() < 0.4) {
      list.remove(nodes.splice(index, 1)[0].node);
      continue;
    }
    const item = Math.floor(random() * 1e6);
    const place = nodes.findLastIndex((other) => other.item < item);
    const hint = nodes[step % 2 ? index : place + Math.floor(16 * random()) - 8]?.node ?? 0;
    const found = list.findLast((other) => other < item, hint);
    expect(found).toBe(nodes[place]?.node ?? 0);
    nodes.splice(place + 1, 0, {item, node: list.insertAfter(found, item)});
  }
  const items = [];
  for (let node = list.next(0); node !== 0; node = list.next(node)) items.push(list.get(node));
  expect(items).toEqual(nodes.map(({item}) => item));
});
