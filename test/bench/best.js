import {bestCover, polygon} from "../../build/index.js";
import {fixture, printTable, yardstick} from "./common.js";

export async function best() {
  const unit = yardstick(1e5);
  const cases = fixture("expected").filter(
    (row) => row.bestKnown || (row.polygon === "great-britain" && row.radius === 10)
  );
  const rows = [];
  for (const row of cases) {
    const start = performance.now();
    const {count, lowerBound} = await bestCover(polygon(fixture(`polygons/${row.polygon}`)), {radius: row.radius});
    const time = performance.now() - start;
    rows.push([
      row.polygon,
      row.radius,
      row.evenlySpaced,
      row.count,
      row.bestKnown ?? "",
      count,
      lowerBound,
      (time / 1000).toFixed(1),
      (time / unit).toFixed(0)
    ]);
  }
  const sum = (column) => rows.filter((row) => row[4]).reduce((total, row) => total + row[column], 0);
  rows.push(["all with a grid cover", "", ...[2, 3, 4, 5, 6].map(sum), "", ""]);
  printTable(
    "bestCover at the default effort",
    ["Polygon", "Radius", "Evenly", "Greedy", "Grid", "Best", "Bound", "Seconds", "× Delaunator"],
    rows
  );
}
