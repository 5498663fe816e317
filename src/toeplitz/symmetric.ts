import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { warnOfUnread } from "../../core/warning.js";
import {
  choice,
  outsideDomain,
  requireFinite,
  requireInteger,
  requireList,
  requireOptions,
  requireOrder,
} from "../arguments.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { type IndexChoice, indicesOf } from "../indices.js";
import { tabulateRows } from "../tabulate.js";
import { type ExtrapolationOptions, inAngle, published, summedFirst } from "./extrapolation.js";
import { bisect, countBelow, RADIUS, requireBisectable } from "./inertia/bisection.js";
import { ToeplitzPencil } from "./pencil.js";
import { quotientMatrix } from "./quotient.js";
import { ranked } from "./search.js";
import { type ExpansionTerms, expansionTerms, extrapolate, extrapolateOne } from "./sequences.js";
import { atIndices, type Indices, MAX_TOEPLITZ_ORDER, requireSpectrum, rescaled } from "./spectrum.js";
import type { AngleRange } from "./symbol/symbol.js";

const MAX_COEFFICIENTS = 129;

type Algorithm = (
  pencil: ToeplitzPencil,
  order: number,
  indices: Indices,
  options: ExtrapolationOptions,
) => number[];

function sortedSamples({ symbol }: ToeplitzPencil, order: number, indices: Indices): number[] {
  return ranked(symbol.runs({ first: 1, step: 1, parts: order + 1, count: order }), indices);
}

const METHODS = {
  phase: (pencil, order, indices) => pencil.eigenvalues(order, indices),
  bisection: (pencil, order, indices) => {
    requireBisectable(pencil.band(order), indices?.length ?? order);
    return bisect(
      pencil.band(order),
      atIndices(order, indices, (index) => index),
    );
  },
  extrapolation: (...given) => extrapolate(summedFirst, ...given),
  "published-extrapolation": (...given) => extrapolate(published, ...given),
  "angle-extrapolation": (...given) => extrapolate(inAngle, ...given),
  sampling: sortedSamples,
} satisfies Record<string, Algorithm>;

export interface ToeplitzOptions extends ExtrapolationOptions {
  /** Default "phase". */
  readonly method?: keyof typeof METHODS;
}

/** T(u)⁻¹·T(v) for banded symmetric Toeplitz matrices, with the symbol f = v/u. It stores no entry. Immutable. */
export class SymmetricToeplitz {
  readonly order: number;
  readonly #coefficients: readonly number[];
  /** Without the coefficients that lie outside the matrix. */
  readonly #pencil: ToeplitzPencil;
  /** With them: they belong to the symbol, and to the larger matrices that extrapolation may use. */
  readonly #sequence: ToeplitzPencil;
  /** u₀, if T(u) is a multiple of the identity. */
  readonly #divisor: number | undefined;

  constructor(n: number, coefficients: readonly number[], preconditioner: readonly number[]) {
    requireOrder("n", n, MAX_TOEPLITZ_ORDER);
    requireList("coefficients", coefficients, MAX_COEFFICIENTS);
    requireList("preconditioner", preconditioner, MAX_COEFFICIENTS);
    this.order = n;
    this.#coefficients = [...coefficients];
    this.#sequence = new ToeplitzPencil(coefficients, preconditioner);
    this.#pencil =
      n > this.#sequence.width
        ? this.#sequence
        : new ToeplitzPencil(coefficients.slice(0, n), preconditioner.slice(0, n));
    this.#pencil.requireDefinite(n);
    this.#divisor = preconditioner.slice(1, n).every((x) => x === 0) ? preconditioner[0] : undefined;
  }

  expand(): number[][] {
    requireOrder("n", this.order);
    const divisor = this.#divisor;
    if (divisor === undefined) return quotientMatrix(this.#pencil, this.order);
    const row = this.#coefficients
      .slice(0, this.order)
      .map((x, k) => toEntry(Wide.of(x).over(divisor), "matrix", 0, k));
    return tabulateRows(this.order, this.order, (i, k) => row[Math.abs(i - k)] ?? 0);
  }

  /**
   * The eigenvalues at `indices` of the ascending list, or all of them. The default method has high relative accuracy
   * if f is monotone and of one sign, and then takes O(1) time for each. Elsewhere the error is a few ε·max|f|.
   */
  eigenvalues(wanted?: IndexChoice, options: ToeplitzOptions = {}): number[] {
    const indices = indicesOf(wanted);
    requireOptions("options", options, ["method", "coarseOrder", "levels"]);
    const { method = "phase" } = options;
    const algorithm: Algorithm = choice("method", method, METHODS);
    if (["phase", "bisection", "sampling"].includes(method))
      warnOfUnread(options, ["method"], `the method "${method}"`);
    requireSpectrum(this.order, indices);
    const pencil = method === "phase" || method === "bisection" ? this.#pencil : this.#sequence;
    return rescaled(algorithm(pencil, this.order, indices, options), pencil.unit, indices);
  }

  /** How many eigenvalues are less than `bound`, in O(m³·log n). A bound within rounding of one is "undecided". */
  countBelow(bound: number): number {
    requireFinite("bound", bound);
    // The zero matrix has no scale beside which a bound could be too small.
    if (this.#pencil.v.every((x) => x === 0)) return bound > 0 ? this.order : 0;
    const sigma = Wide.of(bound).over(this.#pencil.unit).nearestDouble();
    return countBelow(this.#pencil.band(this.order), Math.min(Math.max(sigma, -RADIUS), RADIUS));
  }

  /** f(θ) for 0 ≤ θ ≤ π, with high relative accuracy beside a zero at either end. */
  symbol(angle: number): number {
    requireFinite("angle", angle);
    if (angle < 0 || angle > Math.PI) throw outsideDomain("angle", "between 0 and π", angle);
    const { symbol, unit } = this.#sequence;
    return unit.times(symbol.at(angle)).toNumber("the symbol");
  }

  /** The ranges of θ whose value f takes nowhere else in [0, π]: all of it if f is monotone. */
  validRanges(): AngleRange[] {
    return this.#sequence.symbol.validRanges();
  }

  /** Bounds on one eigenvalue, up to rounding: the sorted samples of f that are 2(m − 1) places away. For u = 1. */
  interlacingBounds(index: number): [lower: number, upper: number] {
    requireInteger("index", index, 0, this.order - 1);
    const pencil = this.#sequence;
    if (pencil.u.length > 1)
      throw new LastbitError("outside-domain", "interlacing holds without a preconditioner only");
    const reach = 2 * Math.max(pencil.width - 1, 0);
    const [lower, upper] = [index - reach, index + reach].map((place, side) =>
      place < 0 || place >= this.order
        ? pencil.symbol.extremes()[side]
        : sortedSamples(pencil, this.order, [place])[0],
    );
    return [
      pencil.unit.times(lower).toNumber("the lower bound"),
      pencil.unit.times(upper).toNumber("the upper bound"),
    ];
  }

  /** One eigenvalue, extrapolated from the matrices of the given orders, which must have a mode at its angle. */
  extrapolatedEigenvalue(index: number, orders: Numbers): number {
    requireInteger("index", index, 0, this.order - 1);
    return rescaled([extrapolateOne(this.#sequence, this.order, index, plain(orders))], this.#sequence.unit, [
      index,
    ])[0];
  }

  /** The terms of the expansion of an eigenvalue about f, at each angle of the smallest matrix in a valid range. */
  expansionCoefficients(options: ExtrapolationOptions = {}): ExpansionTerms[] {
    requireOptions("options", options, ["coarseOrder", "levels"]);
    return expansionTerms(this.#sequence, options);
  }
}

/** The matrix of order n ≤ 10¹⁴ with entries coefficients[|i − k|], and zeros beyond the list. */
export function symmetricToeplitz(n: number, coefficients: Numbers): SymmetricToeplitz {
  return new SymmetricToeplitz(n, plain(coefficients), [1]);
}

/** T(preconditioner)⁻¹·T(coefficients), for a positive definite preconditioner. */
export function preconditionedToeplitz(
  n: number,
  coefficients: Numbers,
  preconditioner: Numbers,
): SymmetricToeplitz {
  return new SymmetricToeplitz(n, plain(coefficients), plain(preconditioner));
}
