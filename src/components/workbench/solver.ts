import {samePoint} from "../../lib/polygon/repair/area.js";
import type {Ring} from "../kit/view.js";
import type {Bench, State} from "./bench.js";
import type {ProgressBar} from "./progress.js";
import {Canceled, Runner} from "./runner.js";
import {sameOutline} from "./work.js";
import type {Work} from "./work.js";
import type {Answer} from "./worker/solve.js";

/** In milliseconds: a cover slower than `live` waits for the end of a drag, and one out of date gets `grace` to finish. */
const PACE = {live: 250, grace: 700};

/** Keeps a cover of the bench's work, computed in a worker. */
export class Solver {
  /** The last good answer, which may be for earlier work. */
  shown?: {readonly state: State; readonly answer: Answer};
  /** Why the last try gave no answer. */
  failed?: {readonly state: State; readonly error: Error};
  onChange: () => void = () => {};
  /** Called with the best cover of a search that the reader has stopped. */
  onStopped: (answer: Answer) => void = () => {};
  private readonly runner: Runner<"solve">;
  private running?: State;
  private asked?: State;
  private outline = 0;
  private grace?: ReturnType<typeof setTimeout>;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly bench: Bench,
    bar: ProgressBar
  ) {
    this.runner = new Runner("solve", bar);
  }

  /** The answer for the work as it is now, if there is one. */
  get current(): Answer | undefined {
    return this.shown?.state === this.bench.now ? this.shown.answer : undefined;
  }

  get isBehind(): boolean {
    return !this.current && this.failed?.state !== this.bench.now;
  }

  /** Waits for the work as it is now to be covered, or to fail. */
  async settled(): Promise<Answer | undefined> {
    while (this.isBehind) await new Promise<void>((resume) => this.waiting.push(resume));
    return this.current;
  }

  retry(): void {
    this.failed = undefined;
    this.update();
  }

  /** To be called after each change of the bench. */
  update(): void {
    const {now, changing} = this.bench;
    if (this.shown?.state.chart !== now.chart || this.shown.state.slot !== now.slot) this.shown = undefined;
    if (this.failed?.state.chart !== now.chart || this.current) this.failed = undefined;
    clearTimeout(this.grace);
    const isSlow = isSearch(now.work) || (this.shown?.answer.milliseconds ?? 0) > PACE.live;
    if (this.running) {
      if (this.running !== now && !changing) this.grace = setTimeout(() => this.runner.cancel(), PACE.grace);
      if (this.running !== now && isSearch(this.running.work)) this.runner.cancel();
    } else if (this.isBehind && !(changing && isSlow)) void this.ask(now);
    this.onChange();
    for (const resume of this.waiting.splice(0)) resume();
  }

  private async ask(state: State): Promise<void> {
    const {work, chart} = (this.running = state);
    if (!this.asked || !isSameGround(this.asked, state)) this.outline++;
    this.asked = state;
    try {
      const answer = await this.runner.run(
        {work: slim(work), chart, outline: this.outline},
        "Covering",
        isSearch(work)
      );
      // The map knows a ring by its identity, and would index a copy again.
      const layers = answer.layers.map((layer, i) => {
        const known = this.shown?.answer.layers[i]?.ring;
        return known && isSameRing(known, layer.ring) ? {...layer, ring: known} : layer;
      });
      // An undo may have brought back the work that is shown, and then this answer is of no use.
      if (!this.current) [this.shown, this.failed] = [{state, answer: {...answer, layers}}, undefined];
      if (state === this.bench.now && answer.result.notes.some(({code}) => code === "stopped")) this.onStopped(answer);
    } catch (error) {
      if (!(error instanceof Canceled) || state === this.bench.now) this.failed = {state, error: error as Error};
    }
    this.running = undefined;
    this.update();
  }
}

const isSearch = ({method, centers}: Work): boolean => method === "best" && !centers;
const isSameRing = (a: Ring, b: Ring): boolean => a.length === b.length && a.every((at, i) => samePoint(at, b[i]));
const isSameGround = (a: State, b: State): boolean => a.chart === b.chart && sameOutline(a.work, b.work);

/** Without the points of the features that are not chosen, which would be copied to the worker for nothing. */
export function slim(work: Work): Work {
  const chosen = new Set(work.chosen);
  return {...work, features: work.features.map((feature, i) => (chosen.has(i) ? feature : {name: "", polygons: []}))};
}
