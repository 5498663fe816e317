/** From bounds on absolute errors to enclosures of a relative width. */
import { currentLimits } from "../limits.js";
import { type Enclosure, Rational } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { currentListener, withProgress } from "../progress.js";

/** The value is proved to be within the radius of the centre. */
export interface Estimate {
  readonly centre: Rational;
  readonly radius: Rational;
}

export const EXACT_ZERO: Estimate = { centre: Rational.ZERO, radius: Rational.ZERO };

/** The values of a problem whose entries are scaled to about 1. */
export interface Prover {
  at(index: number): Estimate;
  /** Brings every radius to about 2^goal or under, or gives the precision up and changes nothing. */
  refine(goal: number): void;
  /** Tries to prove that values which are within their radius of zero are exactly zero. */
  proveZeros(): void;
  /** A value under 2^−patience is not pursued. */
  readonly patience: number;
}

/** Smaller eigenvalues are rarely anything but zero, so only then is the rank worth its cost. */
export const SUSPECT_BITS = 100;

/** How far to go at a time in search of a value that may be zero: about two corrections. */
const SEARCH_BITS = 72;
/** A prover may fall a little short of its goal, so each is lower than the last. */
const LEAST_STEP = 8;

export function enclosureOf({ centre, radius }: Estimate): Enclosure {
  return radius.isZero ? centre.enclose() : { lower: centre.minus(radius), upper: centre.plus(radius) };
}

export function scaledEstimate({ centre, radius }: Estimate, places: number): Estimate {
  return { centre: centre.scaled(places), radius: radius.scaled(places) };
}

export function holdsZero({ centre, radius }: Estimate): boolean {
  return centre.abs().compare(radius) <= 0;
}

/** Then |centre| > 2^(bits + 2)·radius, so the width is under 2^−bits of any number in the enclosure. */
function isNarrow({ centre, radius }: Estimate, bits: number): boolean {
  return radius.isZero || centre.binade >= radius.binade + bits + 4;
}

export class Narrowing {
  private readonly prover: Prover;
  private readonly listener = currentListener();
  private hasSoughtZeros = false;
  private lastGoal = Number.POSITIVE_INFINITY;
  /** No goal from here down is tried again. */
  private failedGoal = Number.NEGATIVE_INFINITY;

  constructor(prover: Prover) {
    this.prover = prover;
  }

  /** Estimates that have `bits` good bits or are exact, or undefined if this route cannot reach them. */
  estimates(indices: readonly number[], bits: number): Estimate[] | undefined {
    for (;;) {
      const estimates = indices.map((index) => this.prover.at(index));
      const open = estimates.filter((estimate) => !isNarrow(estimate, bits));
      if (open.length === 0) return estimates;
      if (!withProgress(this.listener, () => this.improve(open, bits))) return undefined;
    }
  }

  private improve(open: readonly Estimate[], bits: number): boolean {
    const doubtful = open.find((estimate) => !isNarrow(estimate, 0));
    if (!doubtful)
      return this.refine(
        open.reduce((least, { centre }) => Math.min(least, centre.binade), Infinity) - bits - 5,
      );
    if (!this.hasSoughtZeros) {
      attempt(() => this.prover.proveZeros(), bits);
      this.hasSoughtZeros = true;
      return true;
    }
    const depth = doubtful.radius.binade;
    const { patience } = this.prover;
    return depth > -patience && this.refine(Math.max(depth - SEARCH_BITS, -patience - LEAST_STEP));
  }

  /** False if the goal cannot be reached. */
  private refine(wanted: number): boolean {
    const goal = Math.min(wanted, this.lastGoal - LEAST_STEP);
    if (goal <= this.failedGoal || -goal > currentLimits().bits) return false;
    const isReached = attempt(() => {
      this.prover.refine(goal);
      return true;
    }, -goal);
    if (isReached) [this.hasSoughtZeros, this.lastGoal] = [false, goal];
    else this.failedGoal = goal + SEARCH_BITS;
    return isReached ?? false;
  }
}
