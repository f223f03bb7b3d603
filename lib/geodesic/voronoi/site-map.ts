import type {Anchor} from "../../plane/circles.js";
import {norm} from "../../plane/point.js";
import {turn} from "../../plane/predicates.js";
import type {Location} from "../../polygon/locate.js";
import {cornerAfter, exitToward} from "../../polygon/mesh.js";
import type {Polygon} from "../../polygon/polygon.js";
import {vertexAt} from "../../polygon/ring.js";
import {explore} from "../explore.js";

/** The name of the site itself among the corners of its paths. All others are vertices. */
const SITE = -1;

/** A site's shortest-path map: its tree, kept so that the last corner on the way to any point can be read off it. */
export class SiteMap {
  readonly site: Location;
  readonly distances: Float64Array;
  private readonly parents: Int32Array;
  private readonly P: Polygon;

  constructor(P: Polygon, site: Location) {
    const {distance, previous, source} = explore(P, site, {});
    this.distances = distance.slice(0, P.size);
    this.parents = previous.slice(0, P.size).map((corner) => (corner === source ? SITE : corner));
    this.site = site;
    this.P = P;
  }

  /** Climbs both chains of the funnel that opens on the point's triangle, until the path bends or they meet. */
  lastCorner({at: [x, y], triangle}: Location): number {
    if (triangle === this.site.triangle) return SITE;
    const {mesh} = this.P;
    let right = exitToward(mesh, triangle, this.site.triangle);
    let left = cornerAfter(mesh, triangle, right);
    while (left !== right) {
      if (right === SITE || (left !== SITE && this.distances[left] > this.distances[right])) {
        if (this.bendAt(left, x, y) > 0) return left;
        left = this.parents[left];
      } else {
        if (this.bendAt(right, x, y) < 0) return right;
        right = this.parents[right];
      }
    }
    return left;
  }

  distanceTo(location: Location): number {
    const corner = this.lastCorner(location);
    const [x, y] = location.at;
    if (corner === SITE) return norm(x - this.site.at[0], y - this.site.at[1]);
    return this.distances[corner] + norm(x - this.P.mesh.xs[corner], y - this.P.mesh.ys[corner]);
  }

  anchorAt(corner: number): Anchor {
    if (corner === SITE) return {at: this.site.at, weight: 0};
    return {at: vertexAt(this.P.mesh, corner), weight: this.distances[corner]};
  }

  /** The anchors on the way through the tree from that of one point to that of another. */
  anchorsBetween(from: Location, to: Location): Anchor[] {
    const up = this.lineage(this.lastCorner(from));
    const down = this.lineage(this.lastCorner(to));
    let fork = SITE;
    while (up.length > 0 && up.at(-1) === down.at(-1)) {
      fork = up[up.length - 1];
      up.pop();
      down.pop();
    }
    return [...up, fork, ...down.reverse()].map((corner) => this.anchorAt(corner));
  }

  private lineage(corner: number): number[] {
    const corners: number[] = [];
    for (; corner !== SITE; corner = this.parents[corner]) corners.push(corner);
    return corners;
  }

  private bendAt(vertex: number, x: number, y: number): number {
    const {xs, ys} = this.P.mesh;
    const parent = this.parents[vertex];
    const px = parent === SITE ? this.site.at[0] : xs[parent];
    const py = parent === SITE ? this.site.at[1] : ys[parent];
    return turn(px, py, xs[vertex], ys[vertex], x, y);
  }
}
