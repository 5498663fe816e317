import type { Rows } from "../../core/answer.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../core/typed-arrays.js";
import { productOf, Wide } from "../arithmetic/wide.js";
import { Elimination, type Factored, ones, solveWith, type Triplet } from "./elimination.js";
import { MMatrix } from "./m-matrix.js";
import { OffDiagonal, positiveVector } from "./off-diagonal.js";
import { solveLower, sumOf, wideRows } from "./rows.js";

/** a_ii = h_i + Δ_i, where h_i = Σ_{j<i} p_ij·h_j/a_jj + Σ_{j>i} p_ij. */
export function nekrasovDiagonal({ p, n }: OffDiagonal, margins: readonly Wide[]): Wide[] {
  const diagonal: Wide[] = [];
  const shares = ones(n);
  for (let i = 0; i < n; i++) {
    const h = sumOf(n, (j) => (j === i ? Wide.ZERO : p(i, j).times(shares[j])));
    diagonal.push(h.plus(margins[i]));
    shares[i] = h.over(diagonal[i]);
  }
  return diagonal;
}

/**
 * A = T·(I − G), where T is the lower triangle of A and G ≥ 0 its Gauss–Seidel matrix. I − G has the row sums
 * Δ_i/a_ii, so it is diagonally dominant. Unlike a scaling of the columns, this needs no case for h_i = 0.
 */
export function factorNekrasov(offDiagonal: OffDiagonal, margins: readonly Wide[]): Factored {
  const { p, n } = offDiagonal;
  const diagonal = nekrasovDiagonal(offDiagonal, margins);
  const g = wideRows(n, n, (i, j) => (j > i ? p(i, j) : Wide.ZERO));
  solveLower(p, diagonal, g);
  const v = margins.map((margin, i) => margin.over(diagonal[i]));
  const dominant = new Elimination({ p: (i, j) => g[i].at(j), u: ones(n), v });
  return {
    determinant: () => productOf(n, (i) => diagonal[i].times(dominant.pivots[i])),
    solveInPlace: (b) => {
      solveLower(p, diagonal, b);
      dominant.solveInPlace(b);
    },
  };
}

/** A Nekrasov Z-matrix with a positive diagonal, by its off-diagonal entries and its margins. Immutable. */
export class NekrasovZ extends MMatrix {
  readonly #offDiagonal: OffDiagonal;
  readonly #margins: readonly Wide[];

  constructor(offDiagonal: Rows<number>, margins: readonly number[]) {
    const checked = OffDiagonal.nonpositive(offDiagonal);
    super(checked.n);
    this.#offDiagonal = checked;
    this.#margins = positiveVector("margins", margins, checked.n);
  }

  protected override factor(): Factored {
    return factorNekrasov(this.#offDiagonal, this.#margins);
  }

  protected override triplet(): Triplet {
    const v = ones(this.rows);
    return { p: this.#offDiagonal.p, u: solveWith(this.factors, v), v };
  }

  override expand(): number[][] {
    const diagonal = nekrasovDiagonal(this.#offDiagonal, this.#margins);
    return this.#offDiagonal.expand((i) => diagonal[i]);
  }
}

/**
 * The Nekrasov matrix with these entries ≤ 0 off its diagonal and with the margins a_ii − h_i > 0.
 * Every operation takes O(n³), or that for each step, with an observed relative error of at most (4n+8)ε.
 */
export function nekrasovZ(offDiagonal: NumberRows, margins: Numbers): NekrasovZ {
  return new NekrasovZ(plainRows(offDiagonal), plain(margins));
}
