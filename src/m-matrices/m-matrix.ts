import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireOrder, requireVector } from "../arguments.js";
import { type Scaled, toNumbers, Wide } from "../arithmetic/wide.js";
import { type Factored, inverseOf, solveWith, type Triplet } from "./elimination.js";
import { squareToNumbers } from "./rows.js";
import { tripletSmallestEigenvalue } from "./smallest-eigenvalue.js";

/** Each step of the iteration takes O(n³) time. */
const MAX_SPECTRAL_ORDER = 1000;

/** What every parametrization of an M-matrix offers. Immutable. */
export abstract class MMatrix {
  readonly rows: number;
  readonly columns: number;
  #factors: Factored | undefined;

  protected constructor(order: number) {
    this.rows = order;
    this.columns = order;
  }

  protected abstract factor(): Factored;
  protected abstract triplet(): Triplet;
  abstract expand(): number[][];

  /** Kept, so that each solve after the first takes O(n²). */
  protected get factors(): Factored {
    this.#factors ??= this.factor();
    return this.#factors;
  }

  determinant(): number {
    return this.factors.determinant().toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return this.factors.determinant().toScaled();
  }

  /** High relative accuracy if rhs has one sign. Otherwise the error is of order ε·A⁻¹|rhs|. */
  solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return toNumbers(solveWith(this.factors, rhs.map(Wide.of)), "solution");
  }

  inverse(): number[][] {
    return squareToNumbers(this.rows, inverseOf(this.factors, this.rows), "inverse");
  }

  smallestEigenvalue(): number {
    requireOrder("the order", this.rows, MAX_SPECTRAL_ORDER);
    return tripletSmallestEigenvalue(this.triplet());
  }
}
