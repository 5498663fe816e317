/** A·X = B for a nonsingular A. Each entry of X − A⁻¹B is at most ‖A⁻¹‖∞ times the largest entry of AX − B. */
import { exponentOf } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";
import { largestOf } from "./doubles.js";
import { type Inverse, provedInverse } from "./inverse-bound.js";
import { type Approximation, CORRECTION_BITS, FIRST_FLOOR, type Iteration, refined } from "./refinement.js";
import { cutAt, entryBound, fromDoubles, levelOf, negated, type Sliced } from "./sliced.js";
import { product, term, total } from "./sums.js";

export interface Equations {
  readonly a: Sliced;
  readonly b: Sliced;
}

interface State extends Approximation, Equations {
  readonly x: Sliced;
}

export class LinearSystem implements Iteration<State> {
  private readonly source: (floor: number) => Equations;
  private readonly inverse: Inverse;
  private state: State;

  /** Gives the precision up if A seems to have a condition number past 2^conditionBits. */
  constructor(source: (floor: number) => Equations, conditionBits: number) {
    this.source = source;
    const { a, b } = source(FIRST_FLOOR);
    this.inverse = provedInverse(a, (floor) => (floor >= FIRST_FLOOR ? a : source(floor).a), conditionBits);
    const x = { ...b, slices: [], radius: Rational.ZERO };
    this.state = { a, b, x, residual: negated(b), floor: FIRST_FLOOR };
  }

  /** It holds A⁻¹B. */
  get solution(): Sliced {
    const { x, residual } = this.state;
    return { ...x, radius: Rational.ONE.scaled(this.inverse.top).times(entryBound(residual)) };
  }

  refine(goal: number): void {
    this.state = refined(this.state, this, goal - this.inverse.top);
  }

  /** What a product leaves out comes back times A⁻¹ in the next correction, whose own cut must stay under the floor. */
  private cutoff(floor: number): number {
    return floor + Math.min(levelOf(CORRECTION_BITS - this.inverse.top), 0);
  }

  deepened({ x }: State, floor: number): State {
    const { a, b } = this.source(floor);
    return { a, b, x, residual: total([product(a, x), term(negated(b))], this.cutoff(floor)), floor };
  }

  corrected(state: State): State {
    const { a, x, residual, floor } = state;
    const error = this.inverse.times(residual);
    const depth = levelOf(exponentOf(largestOf(error.values)) + error.exponent - CORRECTION_BITS);
    const step = negated(fromDoubles(error, error.exponent, depth));
    return {
      ...state,
      x: total([term(x), term(step)]),
      residual: total([term(residual), product(a, step)], this.cutoff(floor)),
    };
  }

  /** The solution without the digits that its radius blurs. An entry that is in truth 0 has none left. */
  rounded(): Sliced {
    const { solution } = this;
    return cutAt(solution, levelOf(solution.radius.binade + 2) + 1);
  }

  /** A solution that is short in binary, as one of integers is, shows itself by a residual of exactly zero. */
  tryExactSolution(): void {
    const { a, b } = this.state;
    if (!a.radius.isZero || !b.radius.isZero) return;
    const x = this.rounded();
    const residual = total([product(a, x), term(negated(b))]);
    if (residual.slices.length === 0) this.state = { ...this.state, x, residual };
  }
}
