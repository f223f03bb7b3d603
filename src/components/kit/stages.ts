/** How a piece of work ended, and the milliseconds that it kept the page busy. */
export type Outcome<T> = {value: T; cost: number} | {error: unknown};

/** A slice ends at the first `yield` after this many milliseconds. */
const SLICE = 6;

/** Calls its argument when the next slice of work may run. */
export type Turn = (resume: () => void) => void;

/** Runs a generator to its end: at once, or in slices that each wait for a `turn`. Returns a function that gives up. */
export function runStages<T>(
  stages: Generator<void, T>,
  onEnd: (outcome: Outcome<T>) => void,
  turn?: Turn
): () => void {
  let isCanceled = false;
  let cost = 0;
  const advance = (): Outcome<T> | undefined => {
    const start = performance.now();
    try {
      const step = stages.next();
      cost += performance.now() - start;
      return step.done ? {value: step.value, cost} : undefined;
    } catch (error) {
      return {error};
    }
  };
  const resume = (): void => {
    if (isCanceled) return;
    const limit = turn ? cost + SLICE : Infinity;
    let outcome = advance();
    while (!outcome && cost < limit) outcome = advance();
    if (outcome) onEnd(outcome);
    else turn?.(resume);
  };
  if (turn) turn(resume);
  else resume();
  return () => void (isCanceled = true);
}

/** Unlike a timer, a message does not wait 4 ms when it follows others. */
export function inNewTask(run: () => void): void {
  const {port1, port2} = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    run();
  };
  port2.postMessage(null);
}

export function isGenerator(value: unknown): value is Generator<void> {
  return typeof value === "object" && value !== null && "next" in value;
}
