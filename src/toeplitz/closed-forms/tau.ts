import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain, type TypedArray } from "../../../core/typed-arrays.js";
import { invalid, requireList, requireOrder, requireVector } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { toEntry } from "../../arithmetic/wide.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { tabulate } from "../../tabulate.js";
import { scaledCoefficients } from "../pencil.js";
import { ranked, select } from "../search.js";
import { MAX_TOEPLITZ_ORDER, requireSpectrum, rescaled } from "../spectrum.js";
import { type Grid, MAX_SYMBOL_WIDTH, ToeplitzSymbol } from "../symbol/symbol.js";
import { unitVector, vectorsAt, wave } from "./vectors.js";

/** What is added to the first and to the last diagonal entry of the generator: each is −1, 0 or 1. */
export type Corners = readonly [first: number, last: number];

/** The angles θ at which the members of an algebra sample their symbols. */
function tauGrid(order: number, [first, last]: Corners): Grid {
  const parts = 2 * order + 2 - Math.abs(first) - Math.abs(last);
  return { first: 2 - Number(first === 1) - Number(last === 1), step: 2, parts, count: order };
}

/** The unit eigenvector at θ = πk/parts: sin((i + 1)θ), sin((i + ½)θ) or cos((i + ½)θ) as the first corner is 0, −1 or 1. */
export function tauVector(order: number, corners: Corners, k: number): number[] {
  const { parts } = tauGrid(order, corners);
  const components = wave(order, [k, 2 * k, k + parts][corners[0] + 1], 2 * k, 2 * parts);
  return unitVector(order, (i) => components[i]);
}

/** A symmetric Toeplitz matrix whose band is reflected back at both ends. Immutable. */
export class Tau {
  readonly order: number;
  readonly #coefficients: readonly number[];
  readonly #corners: Corners;

  constructor(n: number, coefficients: readonly number[], corners: Corners) {
    requireOrder("n", n, MAX_TOEPLITZ_ORDER);
    requireList("coefficients", coefficients, MAX_SYMBOL_WIDTH + 1);
    requireVector("corners", corners, 2);
    const fault = corners.findIndex((corner) => ![-1, 0, 1].includes(corner));
    if (fault >= 0) throw invalid(`corners[${fault}]`, "-1, 0 or 1", corners[fault]);
    this.order = n;
    this.#coefficients = [...coefficients];
    this.#corners = [corners[0], corners[1]];
  }

  /** Each entry is rounded once. */
  expand(): number[][] {
    requireOrder("n", this.order);
    const m = this.#coefficients.length - 1;
    return tabulate(this.order, (i) => {
      const sums = new Map<number, Dyadic>();
      for (let d = -m; d <= m; d++) {
        const [k, sign] = this.#reflected(i + d);
        sums.set(k, (sums.get(k) ?? Dyadic.ZERO).plus(sign * this.#coefficients[Math.abs(d)]));
      }
      return tabulate(this.order, (k) => toEntry(sums.get(k)?.toWide() ?? 0, "matrix", i, k));
    });
  }

  /**
   * The eigenvalues at `indices` of the ascending list, or all: samples of the symbol. High relative accuracy if it
   * vanishes only at 0 or π, and otherwise an error of a few ε times its size.
   */
  eigenvalues(wanted?: IndexChoice): number[] {
    const indices = indicesOf(wanted);
    requireSpectrum(this.order, indices);
    const { values, unit } = scaledCoefficients(this.#coefficients);
    // The symbol at 0 or π is an eigenvalue of some algebras, and the large coefficients may cancel there exactly.
    const lost = values.findIndex((x, k) => Math.abs(x) < 2 ** -900 && this.#coefficients[k] !== 0);
    if (lost >= 0)
      throw new LastbitError("out-of-range", `coefficients[${lost}] is under 2^-900 of the largest`);
    return rescaled(
      ranked(new ToeplitzSymbol(values).runs(tauGrid(this.order, this.#corners)), indices),
      unit,
      indices,
    );
  }

  /** Unit eigenvectors, as rows, with a positive first component. O(n) each; high relative accuracy in every component. */
  eigenvectors(wanted?: IndexChoice): number[][] {
    const indices = indicesOf(wanted);
    // The constant term changes no order, and could hide the differences that decide it.
    const symbol = new ToeplitzSymbol(scaledCoefficients(this.#coefficients.with(0, 0)).values);
    const runs = symbol.runs(tauGrid(this.order, this.#corners));
    return vectorsAt(this.order, indices, (index) => {
      const { run, position } = select(runs, index);
      return tauVector(this.order, this.#corners, runs[run].multiple(position));
    });
  }

  /** The column that a position outside the matrix falls back on, and with what sign. A corner of 0 mirrors about a zero. */
  #reflected(position: number): [column: number, sign: number] {
    if (position >= 0 && position < this.order) return [position, 1];
    const [corner, outside, away] =
      position < 0 ? [this.#corners[0], -1, -1] : [this.#corners[1], this.order, 1];
    if (corner === 0 && position === outside) return [0, 0];
    const [column, sign] = this.#reflected(2 * outside - position - (corner === 0 ? 0 : away));
    return [column, sign * (corner || -1)];
  }
}

/**
 * v₀·I + Σ v_k·C_k(H) of order n ≤ 10¹⁴, where C_k(2cos θ) = 2cos kθ, and H has ones beside its diagonal and
 * `corners` added at the two ends of it.
 */
export function tau(n: number, coefficients: Numbers, corners: Corners | TypedArray = [0, 0]): Tau {
  return new Tau(n, plain(coefficients), plain(corners) as Corners);
}
