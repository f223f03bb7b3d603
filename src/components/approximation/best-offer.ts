import type {Point} from "../../lib/plane/point.js";
import {Search, type Outcome} from "../best/search.js";
import type {Question} from "../best/worker.js";
import {counted} from "../coloring/layers.js";
import {MAX_DISKS} from "../coloring/painting.js";

/** A search that the reader asked for, to replace their disks. Any edit calls it off, so that it never undoes one. */
export class BestOffer {
  private readonly search = new Search();
  /** The question and the disks for which `outcome` stands. */
  private subject?: string;
  private outcome?: Outcome;

  /** Starts the search, or if it is running, settles for the best so far. */
  press(question: Question, disks: readonly Point[], adopt: (centers: Point[]) => void, redraw: () => void): void {
    const wasRunning = this.search.isRunning;
    if (wasRunning) this.search.stop();
    else this.search.forget();
    this.subject = JSON.stringify([question, disks]);
    this.search.onChange = () => {
      const {status, best} = (this.outcome = this.search.ask(question));
      if (status !== "searching" && best && best.count <= MAX_DISKS) {
        this.subject = JSON.stringify([question, best.centers]);
        adopt(best.centers);
      }
      redraw();
    };
    this.search.onChange();
  }

  /** What there is to say of the search, unless the figure has changed since. Call it on every draw. */
  news(question: Question, disks: readonly Point[]): string | undefined {
    if (this.subject !== JSON.stringify([question, disks])) {
      this.search.forget();
      this.outcome = undefined;
    }
    if (!this.outcome) return undefined;
    const {status, best, failure} = this.outcome;
    if (status === "failed") return failure;
    if (!best) return status === "searching" ? "Searching…" : undefined;
    const found = counted(best.count, "disk");
    if (status === "searching") return `Searching: ${found} so far. Press again to settle for that.`;
    if (best.count > MAX_DISKS)
      return `The search found ${found}, but this figure holds ${MAX_DISKS}. Enlarge the radius.`;
    return best.optimal ? `OPT = ${best.count}.` : `OPT is between ${best.lowerBound} and ${best.count}.`;
  }
}
