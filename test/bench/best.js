import {bestCover, cover, polygon} from "../../build/index.js";
import {coast} from "../../build/shapes/families.js";
import {fixture, printTable, timed, yardstick} from "./common.js";

export async function best() {
  const unit = yardstick(1e5);
  const cases = fixture("expected").filter((row) => row.bestKnown || (row.polygon === "great-britain" && row.radius === 10));
  const rows = [];
  for (const row of cases) {
    const start = performance.now();
    const {count, lowerBound} = await bestCover(polygon(fixture(`polygons/${row.polygon}`)), {radius: row.radius});
    const time = performance.now() - start;
    rows.push([row.polygon, row.radius, row.evenlySpaced, row.count, row.bestKnown ?? "", count, lowerBound, (time / 1000).toFixed(1), (time / unit).toFixed(0)]);
  }
  const sum = (column) => rows.filter((row) => row[4]).reduce((total, row) => total + row[column], 0);
  rows.push(["all with a grid cover", "", ...[2, 3, 4, 5, 6].map(sum), "", ""]);
  printTable("bestCover at the default effort", ["Polygon", "Radius", "Evenly", "Greedy", "Grid", "Best", "Bound", "Seconds", "× Delaunator"], rows);
}

export function corridors() {
  const unit = yardstick(1e5);
  const strip = (width) => [[0, 0], [0, width], [2000, width], [2000, 0]];
  const rows = [["2000 × 0.5", strip(0.5), 1], ["2000 × 1.9", strip(1.9), 1], ["coast, 10,000 vertices", coast(10_000), 0.002]].map(([name, ring, radius]) => {
    const [time, {count, lowerBound}] = timed(() => cover(polygon(ring), {radius, method: "corridors"}));
    return [name, cover(polygon(ring), {radius}).count, count, lowerBound, (time / unit).toFixed(1)];
  });
  printTable("The corridors method", ["Polygon", "Greedy", "Corridors", "Bound", "× Delaunator"], rows);
}
