/** Corrects an approximation until its residual is small. The certificates read the residual, and trust no correction. */
import { giveUpPrecision } from "../numbers/ball.js";
import { reportProgress } from "../progress.js";
import { DIGIT_BITS, entryBound, levelOf, type Sliced, topOf } from "./sliced.js";

export interface Approximation {
  /** It holds the exact residual of the approximation, for the exact entries. */
  readonly residual: Sliced;
  /** The level down to which the entries are sliced and the residual is kept. */
  readonly floor: number;
}

export interface Iteration<State extends Approximation> {
  /** The same approximation, with its residual computed anew. */
  readonly deepened: (state: State, floor: number) => State;
  /** A better one. Its residual need not get under 2^target. */
  readonly corrected: (state: State, target: number) => State;
}

/** Deep enough for 30 digits of most answers, so that the first residual is the only one to be computed in full. */
export const FIRST_FLOOR = -8;
/** A correction in doubles has about 45 good bits. Two slices keep 44, and so a little less is asked for. */
export const CORRECTION_BITS = 36;

/** The radius of a residual is about this many bits above its floor. */
const RADIUS_BITS = 16;
/** An iteration has failed if its residual loses fewer bits than this in so many rounds. */
const LEAST_GAIN = 8;
const MAX_IDLE_ROUNDS = 3;

/**
 * The state in which every entry of the residual is under 2^target, and known to 2^accuracy. Gives the precision up if
 * that is not reached.
 */
export function refined<State extends Approximation>(
  start: State,
  iteration: Iteration<State>,
  target: number,
  accuracy = target,
): State {
  let state = start;
  const first = entryBound(start.residual).binade;
  for (let [best, idle] = [Number.POSITIVE_INFINITY, 0]; ; ) {
    const isSmall = entryBound(state.residual).binade < target;
    const blur = state.residual.radius.binade + 2;
    if (isSmall && blur < accuracy) return state;
    reportProgress("refining", Math.max(first - best, 0), Math.max(first - target, first - best, 1));
    const shortfall = Math.max(blur, state.floor * DIGIT_BITS + RADIUS_BITS) - accuracy;
    if (shortfall >= 0) {
      state = iteration.deepened(state, state.floor + levelOf(-shortfall - RADIUS_BITS));
      continue;
    }
    state = iteration.corrected(state, target);
    const top = topOf(state.residual);
    if (top <= best - LEAST_GAIN) [best, idle] = [top, 0];
    else if (++idle === MAX_IDLE_ROUNDS) giveUpPrecision();
  }
}
