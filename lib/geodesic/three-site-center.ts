import {equidistantPoints, type Anchor, type Equidistant} from "../plane/circles.js";
import {between, euclidean, pointAlong, polylineLength, type Point} from "../plane/point.js";
import {turn} from "../plane/predicates.js";
import {Sum} from "../plane/sum.js";

/** The paths from one site to the other two, from the corner at which they part. */
interface Fork {
  readonly toNext: Anchor[];
  readonly toPrevious: Anchor[];
  /** 1 if the paths leave the triangle's inside on the right of `toNext`, -1 if on its left. */
  readonly winding: number;
}

const NEWTON_STEPS = 6;
const BISECTIONS = 52;
const CLEARANCE = 1e-9;

/**
 * The point equally far from three sites a, b and c, given the shortest paths a → b, b → c and c → a, and given that
 * no disk on two of them holds the third. It then lies within the three reflex chains that the paths enclose.
 *
 * Once the anchor of each site is known, the point follows in closed form. Solving for guessed anchors and taking the
 * solution's own anchors as the next guess nearly always settles at once; where it does not, bisection improves the
 * first guess until it does.
 */
export function threeSiteCenter(paths: readonly Point[][], noise: number): Equidistant {
  const forks = forksOf(paths);
  const corners = forks.map(({toNext}) => toNext[0]);
  const direct = settle(forks, corners, noise);
  if (direct) return direct;

  const farSide = forks[1].toNext.map(({at}) => at);
  let guess = farSide[0];
  for (let i = 0, low = 0, high = polylineLength(farSide); i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    guess = balanceToward(forks, pointAlong(farSide, middle));
    const solved = settle(forks, anchorsAt(forks, guess), noise);
    if (solved) return solved;
    // The center lies toward whichever of b and c is farther from the guess.
    if (distanceFrom(forks[1], guess) > distanceFrom(forks[2], guess)) high = middle;
    else low = middle;
  }
  return {at: guess, distance: Math.max(...forks.map((fork) => distanceFrom(fork, guess)))};
}

function forksOf(paths: readonly Point[][]): Fork[] {
  const reversed = paths.map((path) => path.toReversed());
  const tails = paths.map((path, i) => sharedSteps(path, reversed[(i + 2) % 3]));
  const origin = paths[0][tails[0]];
  let area = 0;
  const forks = paths.map((path, i) => ({
    toNext: chainOf(path, tails[i], tails[(i + 1) % 3]),
    toPrevious: chainOf(reversed[(i + 2) % 3], tails[i], tails[(i + 2) % 3])
  }));
  for (const {toNext} of forks) {
    for (let i = 1; i < toNext.length; i++) area += turn(...origin, ...toNext[i - 1].at, ...toNext[i].at);
  }
  return forks.map(({toNext, toPrevious}) => ({toNext, toPrevious, winding: area < 0 ? 1 : -1}));
}

function sharedSteps(a: Point[], b: Point[]): number {
  let steps = 0;
  while (steps + 1 < Math.min(a.length, b.length) && euclidean(a[steps + 1], b[steps + 1]) === 0) steps++;
  return steps;
}

/** A path without the given numbers of steps at its ends, each corner weighted by its distance from the start. */
function chainOf(path: Point[], head: number, tail: number): Anchor[] {
  const chain: Anchor[] = [];
  const walked = new Sum();
  for (let i = 0; i <= head || i < path.length - tail; i++) {
    if (i > 0) walked.add(euclidean(path[i - 1], path[i]));
    if (i >= head) chain.push({at: path[i], weight: walked.value});
  }
  return chain;
}

/** Follows anchors to solution to anchors, and gives up unless they come to agree. */
function settle(forks: Fork[], guessed: Anchor[], noise: number): Equidistant | undefined {
  for (let i = 0, anchors = guessed; i < NEWTON_STEPS; i++) {
    const [solution] = equidistantPoints(anchors[0], anchors[1], anchors[2]);
    if (!solution) return undefined;
    anchors = anchorsAt(forks, solution.at);
    const agrees = ({at, weight}: Anchor): boolean =>
      Math.abs(weight + euclidean(at, solution.at) - solution.distance) <= noise / 2;
    if (anchors.every(agrees)) return solution;
  }
  return undefined;
}

/** On the last leg of the path from a to `goal`, the point at which a becomes the farthest of the sites. */
function balanceToward(forks: Fork[], goal: Point): Point {
  const {at, weight} = anchorOf(forks[0], goal);
  let low = 0;
  let high = 1;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    const point = between(at, goal, middle);
    if (weight + euclidean(at, point) > Math.max(distanceFrom(forks[1], point), distanceFrom(forks[2], point)))
      high = middle;
    else low = middle;
    // Stay clear of the chains, on which rounding would decide the anchors.
    if (high < CLEARANCE || low > 1 - CLEARANCE) break;
  }
  return between(at, goal, (low + high) / 2);
}

function anchorsAt(forks: Fork[], point: Point): Anchor[] {
  return forks.map((fork) => anchorOf(fork, point));
}

function distanceFrom(fork: Fork, point: Point): number {
  const {at, weight} = anchorOf(fork, point);
  return weight + euclidean(at, point);
}

function anchorOf({toNext, toPrevious, winding}: Fork, point: Point): Anchor {
  const wrapped = wrap(toNext, winding, point);
  return wrapped === toNext[0] ? wrap(toPrevious, -winding, point) : wrapped;
}

/** The last corner of a chain that a string pulled to `point` bends around. The chain's own end is never one. */
function wrap(chain: Anchor[], outside: number, [x, y]: Point): Anchor {
  let i = 0;
  for (; i + 2 < chain.length; i++) {
    const [from, to] = [chain[i].at, chain[i + 1].at];
    if (outside * turn(from[0], from[1], to[0], to[1], x, y) <= 0) break;
  }
  return chain[i];
}
