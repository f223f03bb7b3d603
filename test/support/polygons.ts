import {readFileSync} from "node:fs";
import {seededRandom} from "../../lib/plane/random.js";
import {polygon} from "../../lib/polygon/polygon.js";
import {cross, isInside, isSimple} from "./reference.js";

const fixture = (path) => JSON.parse(readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8"));
export const caseRing = (name) => fixture(`cases/polygons/${name}.json`);
export const caseRows = fixture("cases/expected.json");

export const rotate = (ring, angle) =>
  ring.map(([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]);
export const scale = (ring, factor) => ring.map(([x, y]) => [x * factor, y * factor]);
export const move = (ring, dx, dy) => ring.map(([x, y]) => [x + dx, y + dy]);

/** Reverses the part between two crossing edges until none cross. Each reversal shortens the ring, so this ends. */
function untangle(ring) {
  for (let tangled = true; tangled;) {
    tangled = false;
    for (let i = 0; i < ring.length; i++) {
      for (let j = i + 2; j < ring.length; j++) {
        if (!cross(ring[i], ring[i + 1], ring[j], ring[(j + 1) % ring.length])) continue;
        ring.splice(i + 1, j - i, ...ring.slice(i + 1, j + 1).reverse());
        tangled = true;
      }
    }
  }
  return ring;
}

/** Random points in a 10 × 10 square, joined without crossings. */
function randomRing(random) {
  return untangle(Array.from({length: 3 + Math.floor(random() * 34)}, () => [10 * random(), 10 * random()]));
}

/** A square of grid points, dented and bulged at random: full of collinear vertices and exact ties. */
function gridRing(random) {
  const pick = (count) => Math.floor(random() * count);
  let ring = [
    [4, 4],
    [4, 5],
    [4, 6],
    [5, 6],
    [6, 6],
    [6, 5],
    [6, 4],
    [5, 4]
  ];
  for (let tries = 0, size = 10 + pick(28); tries < 300 && ring.length < size; tries++) {
    const i = pick(ring.length);
    const [a, b] = [ring[i], ring[(i + 1) % ring.length]];
    const reach = [1, 1, 2, -1][pick(4)];
    const [dx, dy] = [Math.sign(a[1] - b[1]) * reach, Math.sign(b[0] - a[0]) * reach];
    const bulge = [a, b].map(([x, y]) => [x + dx, y + dy]).slice(pick(5) === 0 ? 1 : 0);
    const grown = ring.toSpliced(i + 1, 0, ...bulge);
    if (isSimple(grown)) ring = grown;
  }
  return ring;
}

export const KINDS = {
  random: randomRing,
  grid: gridRing,
  "rotated grid": (random) => rotate(gridRing(random), 2 * Math.PI * random())
};

/** Set TRIALS to multiply the number of seeds in every property test. */
const TRIALS = Number(process.env.TRIALS ?? 1);

/** Runs `check(P, random)` on polygons about 10 across of every kind, and names the seed if it throws. */
export function forPolygons(seeds, check) {
  for (const [kind, makeRing] of Object.entries(KINDS)) {
    for (let seed = 1; seed <= seeds * TRIALS; seed++) {
      const random = seededRandom(seed);
      try {
        check(polygon(makeRing(random)), random);
      } catch (error) {
        error.message = `${kind} polygon, seed ${seed}: ${error.message}`;
        throw error;
      }
    }
  }
}

/** A random point of the polygon: often a vertex or a half-grid point, where the ties are. */
export function pointIn(P, random) {
  const ring = P.vertices;
  const choice = random();
  if (choice < 0.15) return ring[Math.floor(random() * ring.length)];
  const ranges = [0, 1].map((k) => [Math.min(...ring.map((p) => p[k])), Math.max(...ring.map((p) => p[k]))]);
  for (let tries = 0; ; tries++) {
    const exact = ranges.map(([low, high]) => low + random() * (high - low));
    const point = choice < 0.4 && tries < 20 ? exact.map((value) => Math.round(2 * value) / 2) : exact;
    if (isInside(ring, point)) return point;
  }
}

/** A random radius; half of them are round, to meet the grids' ties. */
export function radiusFor(random) {
  return random() < 0.5
    ? [0.5, Math.SQRT1_2, 1, Math.SQRT2, 1.5, 2, 2.5, 3][Math.floor(random() * 8)]
    : 0.4 + 5 * random() ** 2;
}

export function positionOn(P, random) {
  return {edge: Math.floor(random() * P.size), t: random() < 0.2 ? Math.round(2 * random()) / 2 : random()};
}

/** What a call throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Expected the call to throw.");
}
