import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain, plainFields, type WithTypedArrays } from "../../../core/typed-arrays.js";
import { requireFinite, requireOptions, requireOrder, requireVector } from "../../arguments.js";
import { multiplyAdd } from "../../arithmetic/dyadic.js";
import { toEntry, toNumbers, Wide } from "../../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../../indices.js";
import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { NevilleForm } from "../neville-form.js";
import { binomialRows } from "./binomial-rows.js";

export interface GeneralizedPascalOptions {
  /** The step λ of the factorial powers. Default 0, which makes them plain powers. */
  readonly lambda?: number;
  /** Column j takes the factor y^(j|λ). Left out, it takes none, which differs from y = 1 unless λ = 0. */
  readonly y?: number;
  /** Column j takes the factor weights[j]. */
  readonly weights?: readonly number[];
}

/** x + kλ for 0 ≤ k < count, each with one rounding: in doubles, 0.30000000000000004 − 3·0.1 would be 0. */
function progression(count: number, x: number, lambda: number): Wide[] {
  return tabulate(count, (k) => multiplyAdd(k, lambda, x));
}

/** x^(m|λ) = x(x + λ)⋯(x + (m − 1)λ) for 0 ≤ m < n. */
function factorialPowers(n: number, x: number, lambda: number): Wide[] {
  const powers = [Wide.ONE];
  for (const factor of progression(n - 1, x, lambda)) powers.push(powers[powers.length - 1].times(factor));
  return powers;
}

/**
 * B[i][j] = x + (i − 2j − 1)λ below the diagonal. Where one of those is exactly zero, elimination ends early:
 * x = kλ clears the columns from k on, and x = −kλ all but the first k subdiagonals.
 */
function decomposition(x: number, lambda: number, d: readonly Wide[]): (i: number, j: number) => Wide {
  const rising = progression(d.length - 1, x, lambda);
  const falling = progression(d.length - 1, x, -lambda);
  const firstZero = (terms: Wide[]): number => [...terms, Wide.ZERO].findIndex((term) => term.sign === 0);
  const [columns, subdiagonals] = [firstZero(falling), firstZero(rising)];
  return (i, j) => {
    if (i === j) return d[i];
    if (i < j || j >= columns || i - j > subdiagonals) return Wide.ZERO;
    const k = i - 2 * j - 1;
    return k >= 0 ? rising[k] : falling[-k];
  };
}

/** Its entries, inverse and eigenvalues have closed forms, which are accurate whatever the signs. */
class GeneralizedPascal extends NevilleForm {
  readonly #x: number;
  readonly #lambda: number;
  readonly #d: readonly Wide[];

  constructor(x: number, lambda: number, d: readonly Wide[]) {
    super(d.length, decomposition(x, lambda, d));
    this.#x = x;
    this.#lambda = lambda;
    this.#d = d;
  }

  #requireNonsingular(operation: string): void {
    const j = this.#d.findIndex((entry) => entry.sign === 0);
    if (j >= 0)
      throw new LastbitError("singular", `${operation} needs a nonsingular matrix, but column ${j} is zero`);
  }

  /** C(i, j)·x^(i−j|λ). */
  #unscaledRows(x: number): Iterable<Wide[]> {
    return binomialRows(factorialPowers(this.rows, x, this.#lambda));
  }

  #entries(name: string, x: number, scaled: (entry: Wide, i: number, j: number) => Wide): number[][] {
    return Array.from(this.#unscaledRows(x), (row, i) =>
      tabulate(this.rows, (j) => (j > i ? 0 : toEntry(scaled(row[j], i, j), name, i, j))),
    );
  }

  override toRows(): number[][] {
    this.#requireNonsingular("the decomposition");
    return super.toRows();
  }

  override toBd(): Bd {
    this.#requireNonsingular("the decomposition");
    return super.toBd();
  }

  /** Exactly, in O(n): for positive column factors, x ≥ (n − 2)|λ|, or x = k|λ| for an integer k ≥ 0. */
  override isTotallyPositive(): boolean {
    if (this.#d.some((entry) => entry.sign < 0)) return false;
    const signs = progression(this.rows - 1, this.#x, -Math.abs(this.#lambda)).map((term) => term.sign);
    if (signs.includes(0) || !signs.includes(-1)) return true;
    this.#requireNonsingular("the test for total positivity");
    return false;
  }

  override expand(): number[][] {
    return this.#entries("matrix", this.#x, (entry, _, j) => entry.times(this.#d[j]));
  }

  /** A⁻¹[i][j] = C(i, j)·(−x)^(i−j|λ)/d_i, in O(n²). */
  override inverse(): number[][] {
    this.#requireNonsingular("inverse");
    return this.#entries("inverse", -this.#x, (entry, i) => entry.over(this.#d[i]));
  }

  /** A⁻¹·rhs from the same closed form, so the error is small beside |A⁻¹||rhs|. */
  override solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    this.#requireNonsingular("solve");
    const solution = Array.from(this.#unscaledRows(-this.#x), (row, i) =>
      row.reduce((sum, entry, j) => sum.plus(entry.times(rhs[j])), Wide.ZERO).over(this.#d[i]),
    );
    return toNumbers(solution, "solution");
  }

  override eigenvalues(indices?: IndexChoice): number[] {
    return chosenValues(
      this.#d.toSorted((a, b) => a.compare(b)),
      "eigenvalues",
      indices,
    );
  }
}

/** The lower triangle C(i, j)·x^(i−j|λ)·d_j, where d_j = weights[j]·y^(j|λ) and x^(m|λ) = x(x + λ)⋯(x + (m − 1)λ). */
export function generalizedPascal(
  n: number,
  x: number,
  options: WithTypedArrays<GeneralizedPascalOptions> = {},
): NevilleForm {
  requireOrder("n", n);
  requireFinite("x", x);
  requireOptions("options", options, ["lambda", "y", "weights"]);
  const { lambda = 0, y, weights = tabulate(n, () => 1) } = plainFields<GeneralizedPascalOptions>(options);
  requireFinite("lambda", lambda);
  requireVector("weights", weights, n);
  if (y !== undefined) requireFinite("y", y);
  const powers = y === undefined ? tabulate(n, () => Wide.ONE) : factorialPowers(n, y, lambda);
  return new GeneralizedPascal(
    x,
    lambda,
    powers.map((power, j) => power.times(weights[j])),
  );
}
