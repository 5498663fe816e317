/**
 * For a symmetric A, a diagonal D and a nonsingular V, the k-th eigenvalue of A is within ‖AV − VD‖_F/σmin(V) of the
 * k-th least entry of D. This needs no gap, so clusters and repeated eigenvalues are enclosed as any others are.
 */
import { range } from "../../core/lists.js";
import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";
import { symmetricForm } from "./decompositions.js";
import { asRow } from "./doubles.js";
import type { Source } from "./inverse-bound.js";
import { type Estimate, EXACT_ZERO, holdsZero, type Prover, SUSPECT_BITS } from "./narrowing.js";
import { type Approximation, FIRST_FLOOR, type Iteration, refined } from "./refinement.js";
import {
  cutAt,
  DIGIT_BITS,
  entryAt,
  entryBound,
  fromDoubles,
  levelOf,
  minusIdentity,
  negated,
  requireRoom,
  type Sliced,
  toDoubles,
  transposed,
} from "./sliced.js";
import { VECTOR_FLOOR } from "./steps.js";
import { columnDots, product, scaledColumns, term, total } from "./sums.js";
import { symmetricStep } from "./symmetric-step.js";

interface State extends Approximation {
  readonly a: Sliced;
  readonly vectors: Sliced;
  /** The diagonal of D, as a row. */
  readonly values: Sliced;
}

/** Whether the 2-norm is at most ¼. It is at most n times the largest entry. */
function isSmall(a: Sliced): boolean {
  return entryBound(a).times(a.rows).compare(0.25) <= 0;
}

/**
 * Proves σmin(V) ≥ √¾ − ¼ > ½, by a W with ‖WᵀW − I‖₂ ≤ ¼ and ‖V − W‖₂ ≤ ¼, and returns that W. It is the `known` one
 * if that is still near, and else the first digits of V.
 */
function anchorOf(vectors: Sliced, known?: Sliced): Sliced {
  const isNear = (anchor: Sliced): boolean => isSmall(total([term(vectors), term(negated(anchor))], 0));
  if (known && isNear(known)) return known;
  const lead = cutAt(vectors, -1);
  const defect = total([product(transposed(lead), lead), term(minusIdentity(vectors.rows))]);
  return isSmall(defect) && isNear(lead) ? lead : giveUpPrecision();
}

/** The eigenvalues in ascending order. */
export class SymmetricSpectrum implements Prover, Iteration<State> {
  readonly patience: number;
  private readonly source: Source;
  private readonly countZeros: () => number | undefined;
  private state: State;
  private anchor: Sliced;
  private estimates: Estimate[];

  /** `countZeros` gives the exact number of eigenvalues that are zero, if that can be had. */
  constructor(source: Source, patience: number, countZeros: () => number | undefined) {
    this.source = source;
    this.patience = patience;
    this.countZeros = countZeros;
    const a = source(FIRST_FLOOR);
    const doubles = toDoubles(a);
    const { vectors, re } = symmetricForm(doubles);
    this.state = stateOf(
      a,
      fromDoubles(vectors, 0, VECTOR_FLOOR),
      fromDoubles(asRow(re), doubles.exponent, VECTOR_FLOOR - 1),
      FIRST_FLOOR,
    );
    this.anchor = anchorOf(this.state.vectors);
    this.estimates = certified(this.state);
  }

  at(index: number): Estimate {
    return this.estimates[index];
  }

  refine(goal: number): void {
    const { a } = this.state;
    requireRoom(-levelOf(goal), a);
    const linear = goal - exponentOf(2 * a.rows);
    const gap = gapsOf(this.estimates).reduce((least, each) => Math.min(least, each.binade), 0);
    // Where all eigenvalues are apart, the quadratic bound needs a residual of only half the bits.
    const quadratic = Math.floor((linear + gap - 3) / 2);
    for (const target of quadratic > linear ? [quadratic, linear] : [linear]) {
      const state = refined(this.state, this, target, linear - 2);
      this.anchor = anchorOf(state.vectors, this.anchor);
      [this.estimates, this.state] = [certified(state), state];
      if (this.estimates.every(({ radius }) => radius.binade <= goal)) return;
    }
  }

  /** Every eigenvalue that is zero has an estimate that holds zero. So if there are no more of those, all are zero. */
  proveZeros(): void {
    const suspects = this.estimates.filter(holdsZero);
    if (suspects.length === 0 || suspects.some(({ radius }) => radius.binade > -SUSPECT_BITS)) return;
    if (suspects.length === this.countZeros())
      this.estimates = this.estimates.map((x) => (holdsZero(x) ? EXACT_ZERO : x));
  }

  deepened({ vectors, values }: State, floor: number): State {
    return stateOf(this.source(floor), vectors, values, floor);
  }

  /** R′ = R + A·ΔV − V·ΔD − ΔV·D′. */
  corrected(state: State, target: number): State {
    const { a, vectors, residual, floor } = state;
    const { step, shifts } = symmetricStep(state, target);
    const values = total([term(state.values), term(shifts)]);
    const changes = [
      product(a, step),
      scaledColumns(vectors, negated(shifts)),
      scaledColumns(step, negated(values)),
    ];
    return {
      a,
      values,
      floor,
      residual: total([term(residual), ...changes], floor),
      vectors: total([term(vectors), term(step)]),
    };
  }
}

function stateOf(a: Sliced, vectors: Sliced, values: Sliced, floor: number): State {
  return {
    a,
    vectors,
    values,
    floor,
    residual: total([product(a, vectors), scaledColumns(vectors, negated(values))], floor),
  };
}

/** How far each estimate's interval is from its neighbours'; zero if they meet. */
function gapsOf(estimates: readonly Estimate[]): Rational[] {
  const between = estimates.slice(1).map(({ centre, radius }, k) => {
    const gap = centre.minus(radius).minus(estimates[k].centre.plus(estimates[k].radius));
    return gap.sign > 0 ? gap : Rational.ZERO;
  });
  return estimates.map((_, k) => {
    const [below = Rational.ONE, above = Rational.ONE] = [between[k - 1], between[k]];
    return below.compare(above) < 0 ? below : above;
  });
}

/**
 * Kato and Temple: the Rayleigh quotient ρ = d + vᵀr/vᵀv is within ‖r‖²/(vᵀv·gap) of the one eigenvalue near it. It is
 * within ‖r‖/‖v‖ of d, and so inside the linear bound's interval. Since ‖v‖ ≥ ½, 1/vᵀv is at most 4.
 */
function byRayleighQuotients({
  vectors,
  residual,
  floor,
}: State): (k: number, d: Rational, gap: Rational) => Estimate {
  const squares = total([columnDots(vectors, vectors)]);
  const dots = total([columnDots(vectors, residual)], floor);
  const bound = entryBound(residual).binade + 1;
  const squaredLength = Rational.of(vectors.rows).scaled(2 * bound);
  return (k, d, gap) => {
    const quotient = Ball.of(
      entryAt(dots, k).over(entryAt(squares, k)),
      Math.max(bound - floor * DIGIT_BITS, 64),
    );
    const { lower, upper } = quotient.enclosure();
    const error = squaredLength
      .scaled(1 - gap.binade)
      .plus(dots.radius)
      .times(4);
    return { centre: d.plus(lower), radius: error.plus(upper.minus(lower)) };
  };
}

/** For vectors that have an anchor. */
function certified(state: State): Estimate[] {
  const { vectors, values, residual } = state;
  const n = vectors.rows;
  const radius = entryBound(residual).times(2 * n);
  const centres = range(0, n).map((k) => entryAt(values, k));
  const order = range(0, n).sort((j, k) => centres[j].compare(centres[k]));
  const linear = order.map((k) => ({ centre: centres[k], radius }));
  const gaps = gapsOf(linear);
  if (radius.isZero || gaps.some((gap) => gap.compare(radius) <= 0)) return linear;
  const quadratic = byRayleighQuotients(state);
  return order.map((k, place) => narrowerOf(linear[place], quadratic(k, centres[k], gaps[place])));
}

function narrowerOf(x: Estimate, y: Estimate): Estimate {
  return x.radius.compare(y.radius) <= 0 ? x : y;
}
