import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../../core/typed-arrays.js";
import { invalid, requireOrder, requireRows, requireVector } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { larger, toEntry, Wide } from "../../arithmetic/wide.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { tabulate, tabulateRows } from "../../tabulate.js";
import { merged, type Run, select } from "../search.js";
import { atIndices, MAX_TOEPLITZ_ORDER, requireSpectrum, rescaled } from "../spectrum.js";
import { sinPi } from "./angles.js";
import { tauVector } from "./tau.js";
import { vectorsAt } from "./vectors.js";

/** The most modes of the shorter direction that one selection looks at. */
const MAX_RUNS = 250_000;

/** The eigenvalues at one mode of the shorter direction. `modes` gives both modes at each position. */
interface ModeRun extends Run {
  readonly modes: (position: number) => number[];
}

/** atZero·cos²(θ/2) + atPi·sin²(θ/2), at θ = jπ/(order + 1). */
function blend(atZero: number, atPi: number, mode: number, order: number): number {
  const parts = 2 * (order + 1);
  return atZero * sinPi(order + 1 - mode, parts) ** 2 + atPi * sinPi(mode, parts) ** 2;
}

/**
 * Entry t[|i₀ − k₀|][|i₁ − k₁|] at row i₀·n₁ + i₁ and column k₀·n₁ + k₁, for a 2×2 array t. Its symbol is a blend of
 * its values at the four corners of [0, π]², so nothing cancels if those have one sign. Immutable.
 */
export class TwoLevelToeplitz {
  readonly order: number;
  readonly #orders: readonly number[];
  readonly #coefficients: Rows<number>;

  constructor(orders: readonly number[], coefficients: Rows<number>) {
    requireVector("orders", orders, 2);
    for (const [k, order] of orders.entries()) requireOrder(`orders[${k}]`, order, MAX_TOEPLITZ_ORDER);
    requireOrder("the product of orders", orders[0] * orders[1], MAX_TOEPLITZ_ORDER);
    requireRows("coefficients", coefficients);
    if (coefficients.length !== 2) throw invalid("the length of coefficients", "2", coefficients.length);
    requireVector("coefficients[0]", coefficients[0], 2);
    this.order = orders[0] * orders[1];
    this.#orders = [...orders];
    // A direction of order 1 has no neighbours.
    this.#coefficients = coefficients.map((row, i) =>
      row.map((t, k) => (i < orders[0] && k < orders[1] ? t : 0)),
    );
  }

  expand(): number[][] {
    requireOrder("the product of orders", this.order);
    const inner = this.#orders[1];
    return tabulateRows(this.order, this.order, (i, k) => {
      const row = this.#coefficients[Math.abs(Math.floor(i / inner) - Math.floor(k / inner))];
      return toEntry(row?.[Math.abs((i % inner) - (k % inner))] ?? 0, "matrix", i, k);
    });
  }

  /** The eigenvalues at `indices` of the ascending list, or all. High relative accuracy if the symbol has one sign. */
  eigenvalues(wanted?: IndexChoice): number[] {
    const indices = indicesOf(wanted);
    requireSpectrum(this.order, indices);
    const { corners, unit } = this.#corners(this.#coefficients[0][0]);
    const value = (index: number): number => {
      const { run, position } = this.#find(corners, index);
      return run.at(position);
    };
    const values = indices ? atIndices(this.order, indices, value) : merged(this.#runs(corners, this.order));
    return rescaled(values, unit, indices);
  }

  /** Unit eigenvectors, as rows: Kronecker products of sines. O(n) each; high relative accuracy in every component. */
  eigenvectors(wanted?: IndexChoice): number[][] {
    const indices = indicesOf(wanted);
    // The constant term changes no order, and could hide the differences that decide it.
    const { corners } = this.#corners(0);
    return vectorsAt(this.order, indices, (index) => {
      const { run, position } = this.#find(corners, index);
      const [outer, inner] = run
        .modes(position)
        .map((mode, k) => tauVector(this.#orders[k], [0, 0], 2 * mode));
      return outer.flatMap((x) => inner.map((y) => x * y + 0));
    });
  }

  /** The symbol at (0 or π, 0 or π) with this constant term, rounded once, in multiples of `unit`. */
  #corners(constant: number): { corners: number[][]; unit: Wide } {
    const [[, across], [down, both]] = this.#coefficients;
    const at = (x: number, y: number): Wide =>
      Dyadic.of(down)
        .times(x)
        .plus(Dyadic.of(across).times(y))
        .plus(Dyadic.of(both).times(x * y))
        .plus(constant)
        .toWide();
    const values = [2, -2].map((x) => [2, -2].map((y) => at(x, y)));
    const unit = Wide.of(2).pow(
      values
        .flat()
        .reduce((most, x) => larger(most, x.abs()), Wide.ZERO)
        .toScaled().exponent,
    );
    return { corners: values.map((row) => row.map((x) => x.over(unit).nearestDouble())), unit };
  }

  /** The symbol is monotone in each direction, so the `reach` least and greatest values lie within `reach` of an edge. */
  #runs(corners: Rows<number>, reach: number): ModeRun[] {
    const isTurned = this.#orders[0] > this.#orders[1];
    const [short, long] = isTurned ? this.#orders.toReversed() : this.#orders;
    const count = Math.min(short, 2 * reach);
    if (count > MAX_RUNS) {
      const message = `with both orders over ${MAX_RUNS}, indices must be within ${MAX_RUNS / 2} of an end of the spectrum`;
      throw new LastbitError("too-large", message);
    }
    const corner = (i: number, k: number): number => (isTurned ? corners[k][i] : corners[i][k]);
    return tabulate(count, (i) => {
      const mode = 1 + (2 * i < count ? i : short - count + i);
      const [atZero, atPi] = [0, 1].map((k) => blend(corner(0, k), corner(1, k), mode, short));
      const other = (position: number): number => (atZero <= atPi ? position + 1 : long - position);
      return {
        length: long,
        at: (position) => blend(atZero, atPi, other(position), long),
        modes: (position) => (isTurned ? [other(position), mode] : [mode, other(position)]),
      };
    });
  }

  #find(corners: Rows<number>, index: number): { run: ModeRun; position: number } {
    const above = this.order - index;
    const runs = this.#runs(corners, Math.min(index + 1, above));
    const { run, position } = select(runs, index < above ? index : runs.length * runs[0].length - above);
    return { run: runs[run], position };
  }
}

/** The two-level tridiagonal Toeplitz matrix of order orders[0]·orders[1] ≤ 10¹⁴, such as the five-point Laplacian. */
export function twoLevelToeplitz(orders: Numbers, coefficients: NumberRows): TwoLevelToeplitz {
  return new TwoLevelToeplitz(plain(orders), plainRows(coefficients));
}
