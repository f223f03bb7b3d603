import {runStages} from "../kit/stages.js";

/** In milliseconds: the wait before a rehearsal, the rest between its slices, and how long it goes on. */
const PACE = {wait: 100, rest: 4, length: 1200};

/**
 * The browser compiles code well only after running it for a while, which makes the first second of a first drag
 * several times slower than the rest. So the work of a draw is repeated unseen, while the reader is still looking.
 */
export class Rehearsal {
  private largest = 0;
  private cancel?: () => void;

  /** Ends any rehearsal, and plans one if the polygon is of a new order of size. `work` must have no effects. */
  offer(size: number, work: () => Generator<void, unknown>): void {
    this.cancel?.();
    if (size <= 2 * this.largest) return;
    const timer = setTimeout(() => {
      this.cancel = runStages(
        repeat(work),
        () => (this.largest = size),
        (resume) => setTimeout(resume, PACE.rest)
      );
    }, PACE.wait);
    this.cancel = () => clearTimeout(timer);
  }
}

function* repeat(work: () => Generator<void, unknown>): Generator<void, void> {
  for (const end = performance.now() + PACE.length; performance.now() < end;) yield* work();
}
