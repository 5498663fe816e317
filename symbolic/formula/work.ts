import { LastbitError } from "../../core/error.js";
import { requireTime } from "../../oracle/limits.js";

/** A second or so. */
const MAX_STEPS = 2_000_000;
/** A recurrence nests deeper than any one formula, and must stay within the stack too. */
const MAX_DEPTH = 1000;
const STEPS_BETWEEN_CLOCKS = 1000;

/**
 * A budget of steps, which several evaluations may share. It counts work and not time, so a refusal repeats.
 * It also holds the work to any time limit that is in force.
 */
export class Work {
  private readonly limit: number;
  private spent = 0;
  private unclocked = 0;
  private depth = 0;

  constructor(limit = MAX_STEPS) {
    this.limit = limit;
  }

  /** Refuses work that is known to be too much before any of it is done. */
  expect(steps: number): void {
    if (this.spent + steps <= this.limit) return;
    throw new LastbitError(
      "too-large",
      `the formula is too large to evaluate: it is past the limit of ${this.limit} steps`,
    );
  }

  spend(steps: number): void {
    this.expect(steps);
    this.spent += steps;
    this.unclocked += steps;
    if (this.unclocked < STEPS_BETWEEN_CLOCKS) return;
    this.unclocked = 0;
    requireTime();
  }

  /** Starts the budget again, for another task on the same values. */
  renew(): void {
    this.spent = 0;
  }

  /** One step, into a part of a formula. */
  enter(): void {
    if (++this.depth > MAX_DEPTH) {
      throw new LastbitError(
        "too-large",
        `a recurrence has not reached its start after ${MAX_DEPTH} nested operations`,
      );
    }
    this.spend(1);
  }

  leave(): void {
    this.depth--;
  }
}

/** The steps that an operation on an integer of this length is worth. A gcd is quadratic. */
export function stepsForBits(bits: number): number {
  return bits / 256 + (bits / 2048) ** 2;
}
