import {element} from "../kit/dom.js";
import type {View} from "../kit/view.js";
import {paintLayer} from "./paint.js";
import {traceDisk} from "./prepared.js";
import type {Prepared} from "./prepared.js";
import type {MapOptions} from "./types.js";

// In milliseconds.
const SLOW_FRAME = 34;
const TRACING_SLICE = 10;
const PROGRESS_INTERVAL = 400;

/** The canvas. While the view moves, a picture that is slow to draw is slid and stretched instead. */
export class Surface {
  readonly canvas = element("canvas");
  private readonly drawOver: MapOptions["drawOver"];
  private painted?: View;
  private cost = 0;
  private tracing?: ReturnType<typeof setTimeout>;

  constructor(drawOver: MapOptions["drawOver"]) {
    this.drawOver = drawOver;
  }

  /** Moves the last picture to a view, unless drawing it again would be quick. Says whether it did. */
  slide(view: View): boolean {
    if (!this.painted || this.cost < SLOW_FRAME) return false;
    clearTimeout(this.tracing);
    const [x, y] = view.toScreen(this.painted.toWorld([0, 0]));
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${view.scale / this.painted.scale})`;
    return true;
  }

  /** Says whether the picture is whole. If not, the missing disks are traced between frames, and `again` is called. */
  paint(layers: readonly Prepared[], view: View, again: () => void): boolean {
    const {canvas} = this;
    const context = canvas.getContext("2d");
    if (!context) return true;
    clearTimeout(this.tracing);
    const began = performance.now();
    const [width, height] = [view.width, view.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
    canvas.style.transform = "";
    context.setTransform(width / view.width, 0, 0, height / view.height, 0, 0);
    context.clearRect(0, 0, view.width, view.height);

    const [style, colors] = [getComputedStyle(canvas), new Map<string, string>()];
    const color = (property: string): string => {
      if (!colors.has(property)) colors.set(property, style.getPropertyValue(property));
      return colors.get(property) as string;
    };
    const missing = layers.flatMap((prepared) =>
      paintLayer({context, view, color}, prepared).map((index) => () => traceDisk(prepared, index))
    );
    context.save();
    this.drawOver?.(context, view, color);
    context.restore();
    this.painted = view;
    // A canvas draws after the script has returned, so the cost shows only in when the next frame comes.
    requestAnimationFrame(() => (this.cost = performance.now() - began));
    if (missing.length > 0) this.trace(missing.reverse(), performance.now(), again);
    return missing.length === 0;
  }

  private trace(jobs: (() => void)[], since: number, again: () => void): void {
    this.tracing = setTimeout(() => {
      const until = performance.now() + TRACING_SLICE;
      while (jobs.length > 0 && performance.now() < until) jobs.pop()?.();
      if (jobs.length === 0 || performance.now() - since > PROGRESS_INTERVAL + 3 * this.cost) again();
      else this.trace(jobs, since, again);
    });
  }
}
