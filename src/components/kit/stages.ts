/** How a piece of work ended, and the milliseconds that it kept the page busy. */
export type Outcome<T> = {value: T; cost: number} | {error: unknown};

/** A slice ends at the first `yield` after this many milliseconds. */
const SLICE = 6;

/**
 * Runs a generator to its end: at once, or `sliced`, with turns for the browser in between. Returns a function that
 * gives up on it.
 */
export function runStages<T>(
  stages: Generator<void, T>,
  sliced: boolean,
  onEnd: (outcome: Outcome<T>) => void
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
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
    const limit = sliced ? cost + SLICE : Infinity;
    let outcome = advance();
    while (!outcome && cost < limit) outcome = advance();
    if (outcome) onEnd(outcome);
    else timer = setTimeout(resume);
  };
  if (sliced) timer = setTimeout(resume);
  else resume();
  return () => clearTimeout(timer);
}
