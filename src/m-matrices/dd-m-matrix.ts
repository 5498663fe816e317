import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../core/typed-arrays.js";
import { invalid, requireNonnegative, requireOrder, requireVector } from "../arguments.js";
import { toNumbers, Wide } from "../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../indices.js";
import { MAX_JACOBI_ORDER, withoutZeros } from "../rank-revealing/factors.js";
import { factoredSingularValues } from "../rank-revealing/singular-values.js";
import { diagonalEntry, Elimination, PIVOT_RULES, type Pivoting, type Triplet } from "./elimination.js";
import { MMatrix } from "./m-matrix.js";
import { isConstant, OffDiagonal, weightVector } from "./off-diagonal.js";
import { squareToNumbers } from "./rows.js";

/** A[permutation[i]][permutation[j]] = (L·diag(D)·U)[i][j], with unit diagonals in L and U. */
export type Ldu = { permutation: number[]; L: number[][]; D: number[]; U: number[][] };

/** An M-matrix by its off-diagonal entries and its row sums. Immutable. */
export class DdMMatrix extends MMatrix {
  readonly #offDiagonal: OffDiagonal;
  readonly #triplet: Triplet;

  constructor(offDiagonal: Rows<number>, rowSums: readonly number[], weights?: readonly number[]) {
    const checked = OffDiagonal.nonpositive(offDiagonal);
    requireVector("rowSums", rowSums, checked.n);
    requireNonnegative("rowSums", rowSums);
    super(checked.n);
    this.#offDiagonal = checked;
    this.#triplet = { p: checked.p, u: weightVector(weights, checked.n), v: rowSums.map(Wide.of) };
  }

  protected override factor(): Elimination {
    return new Elimination(this.#triplet);
  }

  protected override triplet(): Triplet {
    return this.#triplet;
  }

  override expand(): number[][] {
    return this.#offDiagonal.expand((i) => diagonalEntry(this.#triplet, i));
  }

  ldu(pivoting: Pivoting = "none"): Ldu {
    if (!PIVOT_RULES.includes(pivoting))
      throw invalid("pivoting", `one of ${PIVOT_RULES.join(", ")}`, pivoting);
    const factors = new Elimination(this.#triplet, pivoting);
    const n = this.rows;
    return {
      permutation: factors.permutation,
      L: squareToNumbers(n, (i, j) => factors.lower(i, j), "L"),
      D: toNumbers(factors.pivots, "D"),
      U: squareToNumbers(n, (i, j) => factors.upper(i, j), "U"),
    };
  }

  singularValues(indices?: IndexChoice): number[] {
    return chosenValues(this.#singularValues(), "singular values", indices);
  }

  /** A symmetric M-matrix is positive semidefinite, so these are its singular values. */
  eigenvalues(indices?: IndexChoice): number[] {
    if (!this.#offDiagonal.isSymmetric) {
      const message =
        "only the smallest eigenvalue of an M-matrix that is not symmetric has an accurate route";
      throw new LastbitError("unsupported", message);
    }
    return chosenValues(this.#singularValues().reverse(), "eigenvalues", indices);
  }

  #singularValues(): Wide[] {
    requireOrder("the order", this.rows, MAX_JACOBI_ORDER);
    const factors = new Elimination(this.#triplet, this.#revealingRule());
    return factoredSingularValues(
      withoutZeros({
        left: { length: this.rows, at: (i, k) => factors.lower(i, k) },
        diagonal: factors.pivots,
        right: { length: this.columns, at: (j, k) => factors.upper(k, j) },
      }),
    );
  }

  /** The rule under which L and U are well conditioned. */
  #revealingRule(): Pivoting {
    if (isConstant(this.#triplet.u)) return "column-dominant";
    if (this.#offDiagonal.isSymmetric) return "diagonal";
    const message =
      "the singular values of an M-matrix with weights have an accurate route only if it is symmetric";
    throw new LastbitError("unsupported", message);
  }
}

/**
 * The M-matrix with these entries ≤ 0 off its diagonal and with A·weights = rowSums ≥ 0. Without `weights` it is
 * diagonally dominant; with them, any nonsingular M-matrix. `offDiagonal` has zeros on its diagonal.
 * Every operation takes O(n³), or that for each step, with an observed relative error of at most (4n+8)ε.
 */
export function ddMMatrix(offDiagonal: NumberRows, rowSums: Numbers, weights?: Numbers): DdMMatrix {
  return new DdMMatrix(plainRows(offDiagonal), plain(rowSums), plain(weights));
}
