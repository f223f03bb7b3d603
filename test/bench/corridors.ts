// Prints the two tables of docs/corridors.md.
import {medialAxis} from "../../lib/geodesic/medial-axis/medial-axis.js";
import {cover, countDisks, polygon} from "../../lib/index.js";
import {coast, comb, maze, regular, spiral} from "../../lib/shapes/families.js";
import {thinRectangle} from "../../lib/shapes/thin-rectangle.js";

function seconds(work) {
  const start = process.cpuUsage();
  work();
  return Number((process.cpuUsage(start).user / 1e6).toFixed(2));
}

console.table(
  [
    [0.5, "inside"],
    [0.5, "boundary"],
    [1.9, "inside"]
  ].map(([width, placement]) => {
    const P = polygon(thinRectangle(2000, width).ring);
    const {count, lowerBound} = cover(P, {method: "corridors", placement});
    return {width, placement, greedy: countDisks(P, {placement}), corridors: count, lowerBound};
  })
);

medialAxis(polygon(coast(10_000)));
console.table(
  Object.entries({coast, maze, comb, spiral, regular}).map(([name, family]) => {
    const [small, large] = [10_000, 100_000].map((n) => polygon(family(n)));
    const [axisSmall, axisLarge] = [small, large].map((P) => seconds(() => medialAxis(P)));
    const fresh = polygon(family(10_000));
    const whole = seconds(() => cover(fresh, {method: "corridors", radius: fresh.perimeter / 20_000}));
    return {name, "axis, 10,000": axisSmall, "axis, 100,000": axisLarge, "cover, 10,000": whole};
  })
);
