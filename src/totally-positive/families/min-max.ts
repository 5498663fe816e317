import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { outsideDomain, requireFinite, requireList, requireOptions, requireOrder } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { toBound, UNIT_ROUNDOFF } from "../../arithmetic/error-bounds.js";
import { larger, toEntry, Wide } from "../../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../../tabulate.js";
import type { SetEntry } from "../builder.js";
import { Decomposable } from "../decomposable.js";

/** The determinant, the test of positivity and the condition numbers cost O(n), and so go to this order. */
const MAX_LENGTH = 1_000_000;

/** Entry (i, j) below the diagonal has the factor r·g^(i−j). Both are positive, and 1 if left out. */
export interface MinMaxOptions {
  readonly r?: number;
  readonly g?: number;
}

export interface BoundedDeterminant {
  readonly value: number;
  /** On the absolute error. */
  readonly bound: number;
  /** Whether the bound is proved. It is not where the first-order bound reaches |value|, as when a gap rounds to 0. */
  readonly isReliable: boolean;
}

/**
 * An r-geometric Min or Max matrix. With y = x for Min and y = x reversed for Max, everything follows from y_0
 * and the gaps y_i − r·g·y_{i−1}. These are formed exactly and rounded once: in doubles they can lose every digit.
 */
export class MinMax extends Decomposable {
  readonly kind: "min" | "max";
  readonly x: readonly number[];
  readonly r: number;
  readonly g: number;
  readonly #y: readonly number[];
  /** y_0, and then the gaps. */
  readonly #gaps: readonly Wide[];

  /** Checks its arguments. `minMatrix` and `maxMatrix` are the usual ways to make one. */
  constructor(kind: "min" | "max", x: readonly number[], options: MinMaxOptions) {
    requireList("x", x, MAX_LENGTH);
    requireOptions("options", options, ["r", "g"]);
    const { r = 1, g = 1 } = options;
    for (const [name, value] of Object.entries({ r, g })) {
      requireFinite(name, value);
      if (value <= 0) throw outsideDomain(name, "positive", value);
    }
    super(x.length);
    [this.kind, this.x, this.r, this.g] = [kind, Object.freeze([...x]), r, g];
    this.#y = kind === "min" ? this.x : x.toReversed();
    const ratio = Dyadic.of(-r).times(g);
    this.#gaps = this.#y.map((value, i, y) =>
      i === 0
        ? Wide.of(value)
        : ratio
            .times(y[i - 1])
            .plus(value)
            .toWide(),
    );
  }

  /** The matrix of the other kind with the same spectra and determinant: this one reflected in its antidiagonal. */
  dual(): MinMax {
    return new MinMax(this.kind === "min" ? "max" : "min", this.x.toReversed(), { r: this.r, g: this.g });
  }

  override isTotallyNonnegative(): boolean {
    return this.#obstacle() === undefined;
  }

  override expand(): number[][] {
    requireOrder("the length of x", this.rows);
    const factors = tabulate(this.rows, (k) => Wide.of(this.g).pow(k).times(this.r));
    return tabulateRows(this.rows, this.rows, (i, j) => {
      const x = this.x[Math[this.kind](i, j)];
      return toEntry(i > j ? factors[i - j].times(x) : x, "matrix", i, j);
    });
  }

  /**
   * The determinant by the plain gaps, with the running error bound of Khiar, Mainar and Royo-Amondarain. O(n).
   * Theirs is β·|value|, of first order, and can fail as β nears 1. The errors of the factors compound to at most
   * e^β − 1, so that takes the place of β. `determinant` needs no bound, being accurate for all input.
   */
  determinantWithBound(): BoundedDeterminant {
    const ratio = Wide.of(this.r).times(this.g);
    let d = Wide.of(this.#y[0]);
    let m = d.abs().over(2);
    for (let i = 1; i < this.rows; i++) {
      const subtracted = ratio.times(this.#y[i - 1]);
      const gap = Wide.of(this.#y[i]).minus(subtracted);
      m = m.times(gap.abs()).plus(d.times(gap).abs()).plus(d.times(subtracted).abs());
      d = d.times(gap);
    }
    const firstOrder = m.times(2).minus(d.abs()).times(UNIT_ROUNDOFF);
    const isReliable = firstOrder.compare(d.abs()) < 0;
    const bound = isReliable
      ? d.abs().times(Math.expm1(firstOrder.over(d.abs()).nearestDouble()))
      : firstOrder;
    return { value: d.toNumber("the determinant"), bound: toBound(bound), isReliable };
  }

  /**
   * If each x_i moves by a relative δ at most, each entry of the decomposition moves by a relative `bd`·δ, and the
   * determinant by `determinant`·δ, at most and to first order. O(n), for n ≥ 2 and no zero gap.
   */
  structuredCondition(): { bd: number; determinant: number } {
    if (this.rows < 2) throw outsideDomain("the length of x", "at least 2", this.rows);
    const ratio = Wide.of(this.r).times(this.g);
    const cancellation = (i: number): Wide => {
      if (this.#gaps[i].sign === 0) throw new LastbitError("singular", `${this.#gapName(i)} is zero`);
      return ratio
        .times(Math.abs(this.#y[i - 1]))
        .plus(Math.abs(this.#y[i]))
        .over(this.#gaps[i].abs());
    };
    const worst = tabulate(this.rows - 1, (i) => cancellation(i + 1)).reduce(larger);
    return {
      bd: worst.plus(this.kind === "min" ? 1 : 3).toNumber("the condition number"),
      determinant: worst
        .times(this.rows - 1)
        .plus(1)
        .toNumber("the condition number"),
    };
  }

  /** Only the diagonal, the one below it, row 0 and column 0 are not zero. ρ_i is x_i/x_{i−1} for Max, 1 for Min. */
  protected override fill(set: SetEntry): void {
    const { x, r, g, rows: n } = this;
    const isMin = this.kind === "min";
    const gap = (i: number): Wide => this.#gaps[isMin ? i : n - i];
    let pivot = Wide.of(x[0]);
    set(0, 0, pivot);
    for (let i = 1; i < n; i++) {
      if (pivot.sign === 0) {
        throw new LastbitError(
          "singular",
          `pivot ${i - 1} is zero, so the matrix has no unique decomposition`,
        );
      }
      const rho = isMin ? Wide.ONE : Wide.of(x[i]).over(x[i - 1]);
      pivot = rho.times(gap(i));
      set(i, i, pivot);
      set(0, i, rho);
      set(i, 0, rho.times(g).times(i === 1 ? r : 1));
      if (i < 2) continue;
      const overGap = Wide.of(x[isMin ? i - 1 : i - 2]).over(gap(i - 1));
      set(
        i,
        i - 1,
        rho
          .times(g)
          .times(r - 1)
          .times(overGap),
      );
    }
  }

  protected override requireTotallyPositive(): void {
    const obstacle = this.#obstacle();
    if (obstacle) throw new LastbitError("outside-domain", `the matrix is not totally positive: ${obstacle}`);
  }

  protected override determinantFactor(i: number): Wide {
    return this.#gaps[i];
  }

  #gapName(i: number): string {
    const name = (k: number): string => `x[${this.kind === "min" ? k : this.rows - 1 - k}]`;
    return i === 0 ? name(0) : `${name(i)} − r·g·${name(i - 1)}`;
  }

  /** Why some minor is negative, if one is. */
  #obstacle(): string | undefined {
    const negative = this.#gaps.findIndex((gap) => gap.sign < 0);
    if (negative >= 0) return `${this.#gapName(negative)} is negative`;
    if (this.r < 1 && this.#y.slice(0, -2).some((value) => value !== 0)) return `r is ${this.r}, less than 1`;
    return undefined;
  }
}

/**
 * The matrix x_min(i,j), times r·g^(i−j) below the diagonal. It is nonsingular and totally positive if r ≥ 1,
 * x_0 > 0 and x_i > r·g·x_{i−1}. The entries, the decomposition and the determinant are accurate for any signs.
 */
export function minMatrix(x: Numbers, options: MinMaxOptions = {}): MinMax {
  return new MinMax("min", plain(x), options);
}

/** As `minMatrix`, with x_max(i,j). Total positivity needs r ≥ 1, a positive last x, and x_{i−1} > r·g·x_i. */
export function maxMatrix(x: Numbers, options: MinMaxOptions = {}): MinMax {
  return new MinMax("max", plain(x), options);
}
