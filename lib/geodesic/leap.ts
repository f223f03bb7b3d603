// Across from a long edge, every triangulation has a fan of long diagonals, and a small disk in between is crossed by
// most of them. Where the fan's rim is out of the disk's reach, one triangle can stand in for many.
import {turnAt} from "../plane/predicates.js";
import {boxesOf} from "../polygon/boxes.js";
import {cornerAfter, neighborAt, triangleOnEdge, type Mesh} from "../polygon/mesh.js";
import {oncePerPolygon, type Polygon} from "../polygon/polygon.js";
import type {Funnel} from "./funnel.js";

/** In place of a neighbor: a side behind which nothing is in reach. */
export const OUT_OF_REACH = -1;

/** A stand-in triangle beyond a funnel's diagonal: its far vertex, and the neighbors on its two other sides. */
export interface Leap {
  readonly far: number;
  readonly left: number;
  readonly right: number;
}

/** The vertices joined to a hub, clockwise along the boundary, and the triangle after each. */
interface Fan {
  readonly spokes: number[];
  readonly triangles: number[];
}

const LEAST_FAN = 48;
const LEAST_LEAP = 8;

class Leaps {
  private readonly degree: Int32Array;
  private readonly fans = new Map<number, Fan>();
  private readonly mesh: Mesh;

  constructor(private readonly P: Polygon) {
    const mesh = (this.mesh = P.mesh);
    this.degree = new Int32Array(mesh.size);
    for (let triangle = 1; triangle < mesh.size - 1; triangle++) {
      this.degree[mesh.low[triangle]]++;
      this.degree[mesh.high[triangle]]++;
    }
  }

  /** A leap from the funnel's diagonal a → b, around either end, that changes no distance up to `limit`. */
  find(funnel: Funnel, a: number, b: number, limit: number): Leap | undefined {
    return (
      (this.degree[a] >= LEAST_FAN ? this.around(funnel, a, b, -1, limit) : undefined) ??
      (this.degree[b] >= LEAST_FAN ? this.around(funnel, b, a, 1, limit) : undefined)
    );
  }

  private around(funnel: Funnel, hub: number, rim: number, step: 1 | -1, limit: number): Leap | undefined {
    const {mesh} = this;
    const {spokes, triangles} = this.fanAt(hub);
    const boxes = boxesOf(this.P);
    const apex = funnel.chain[funnel.apex];
    const start = this.placeIn(spokes, hub, rim);
    let landing = start;
    for (let length = LEAST_LEAP; ; length *= 2) {
      const far = spokes[start + step * length];
      if (far === undefined || step * turnAt(mesh, hub, rim, far) >= 0) break;
      const clearance = boxes.clearance(step > 0 ? rim : far, step > 0 ? far : rim, mesh.xs[apex], mesh.ys[apex]);
      if (funnel.distance[apex] + clearance <= limit) break;
      landing = start + step * length;
    }
    if (landing === start) return undefined;
    return step > 0
      ? {far: spokes[landing], left: OUT_OF_REACH, right: triangles[landing] ?? 0}
      : {far: spokes[landing], left: triangles[landing - 1] ?? 0, right: OUT_OF_REACH};
  }

  private placeIn(spokes: number[], hub: number, spoke: number): number {
    const offsetOf = (vertex: number): number => (vertex < hub ? vertex + this.mesh.size : vertex);
    let low = 0;
    for (let high = spokes.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (offsetOf(spokes[middle]) < offsetOf(spoke)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private fanAt(hub: number): Fan {
    const {mesh} = this;
    let fan = this.fans.get(hub);
    if (fan) return fan;
    fan = {spokes: [(hub + 1) % mesh.size], triangles: []};
    for (let triangle = triangleOnEdge(mesh, hub); triangle !== 0;) {
      const spoke = cornerAfter(mesh, triangle, cornerAfter(mesh, triangle, hub));
      fan.triangles.push(triangle);
      fan.spokes.push(spoke);
      triangle = neighborAt(mesh, triangle, spoke);
    }
    this.fans.set(hub, fan);
    return fan;
  }
}

export const leapsOf = oncePerPolygon((P) => new Leaps(P));
