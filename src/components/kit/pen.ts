import {pathRound} from "d3-path";
import type {Point} from "../../lib/plane/point.js";
import type {Clearance} from "./labels.js";
import type {View} from "./view.js";

const TURN = 2 * Math.PI;
/** In pixels. A coastline has several vertices to the pixel, and each would cost time to write, parse and paint. */
const LEAST_STEP = 0.5;

/** A canvas-like context that takes the figure's coordinates and writes SVG path data in pixels. */
export class Pen {
  private readonly path = pathRound(2);
  private first?: Point;
  private last?: Point;

  /** What is drawn goes into `clearance`, if there is one, for labels to avoid. */
  constructor(
    private readonly view: View,
    private readonly clearance?: Clearance
  ) {}

  moveTo(x: number, y: number): void {
    this.first = this.last = this.view.toScreen([x, y]);
    this.path.moveTo(...this.last);
  }

  lineTo(x: number, y: number): void {
    if (!this.last) return this.moveTo(x, y);
    const to = this.view.toScreen([x, y]);
    if (Math.abs(to[0] - this.last[0]) + Math.abs(to[1] - this.last[1]) < LEAST_STEP) return;
    this.path.lineTo(...to);
    this.reach(to);
  }

  /** As on a canvas, the angle grows unless `decreasing`. */
  arc(x: number, y: number, radius: number, start: number, end: number, decreasing = false): void {
    this.path.arc(...this.view.toScreen([x, y]), radius * this.view.scale, -start, -end, !decreasing);
    const signed = decreasing ? start - end : end - start;
    const sweep = (signed < 0 ? (signed % TURN) + TURN : Math.min(signed, TURN)) * (decreasing ? -1 : 1);
    const steps = Math.ceil(Math.abs(sweep) * 5) || 1;
    for (let i = 0; i <= steps; i++) {
      const angle = start + (sweep * i) / steps;
      this.reach(this.view.toScreen([x + radius * Math.cos(angle), y + radius * Math.sin(angle)]));
    }
  }

  closePath(): void {
    this.path.closePath();
    if (this.first) this.reach(this.first);
  }

  polyline(points: readonly Point[]): void {
    points.forEach(([x, y], i) => (i ? this.lineTo(x, y) : this.moveTo(x, y)));
  }

  toString(): string {
    return this.path.toString();
  }

  private reach(to: Point): void {
    if (this.last) this.clearance?.addSegment(this.last, to);
    this.last = to;
  }
}
