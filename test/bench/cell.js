// One cell of the scale table, in a process of its own so that the peak memory is its own.
import {colorBoundary, cover, polygon, verify} from "../../build/index.js";
import * as families from "../../build/shapes/families.js";
import {timed, yardstick} from "./common.js";

const {family, n, radius, runs} = JSON.parse(process.argv[2]);
const ring = families[family](n);
const least = {cover: Infinity, verify: Infinity, color: Infinity, yardstick: Infinity};
let count;
let megabytes;
for (let run = 0; run < runs; run++) {
  const [time, {P, centers}] = timed(() => {
    const P = polygon(ring);
    return {P, centers: cover(P, {radius}).centers};
  });
  count = centers.length;
  megabytes ??= process.resourceUsage().maxRSS / 1024;
  const [verifying, {covered}] = timed(() => verify(P, centers, {radius}));
  if (!covered) throw new Error(`The cover of ${family}(${n}) at radius ${radius} has gaps.`);
  least.cover = Math.min(least.cover, time);
  least.verify = Math.min(least.verify, verifying);
  if (n > 1e5) continue;
  least.color = Math.min(least.color, timed(() => colorBoundary(P, centers, {radius}))[0]);
  // By turns, so that a slow spell of the machine falls on both alike.
  least.yardstick = Math.min(least.yardstick, yardstick(n, 2));
}
console.log(JSON.stringify({...least, count, megabytes}));
