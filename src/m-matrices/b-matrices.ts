/** Matrices Z + r·eᵀ with r ≥ 0, where Z is a nonsingular M-matrix. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../core/typed-arrays.js";
import { type Scaled, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import {
  diagonalEntry,
  Elimination,
  type Factored,
  inverseOf,
  principalSubmatrix,
  solveWith,
  type Triplet,
} from "./elimination.js";
import { factorNekrasov, nekrasovDiagonal } from "./nekrasov-z.js";
import { isConstant, OffDiagonal, positiveVector, weightVector } from "./off-diagonal.js";
import { type Entries, squareToNumbers, sumOf } from "./rows.js";

/** det(Z + r·eᵀ) = det Z·(1 + eᵀZ⁻¹r), in which every term is positive. */
function updatedDeterminant(z: Factored, r: readonly number[]): Wide {
  const x = solveWith(z, r.map(Wide.of));
  return z.determinant().times(sumOf(x.length, (i) => x[i]).plus(1));
}

/** The inverse of Z without row and column l, padded with zeros there. */
function inverseWithout(z: Triplet, l: number): Entries {
  const place = (i: number): number => (i < l ? i : i - 1);
  const kept = tabulate(z.u.length - 1, (i) => (i < l ? i : i + 1));
  const inverse = inverseOf(new Elimination(principalSubmatrix(z, kept)), kept.length);
  return (i, j) => (i === l || j === l ? Wide.ZERO : inverse(place(i), place(j)));
}

/**
 * (Z + r·eᵀ)⁻¹. The formula of Sherman and Morrison subtracts two huge terms when Z is nearly singular.
 * Here X = Z⁻¹ is first split as Y + X[·][l]·X[l][·]/X[l][l], at the index l that adds most to t = 1 + eᵀXr,
 * and the huge terms are cancelled on paper.
 */
function updatedInverse(z: Triplet, r: readonly number[]): Entries {
  const n = r.length;
  const x = inverseOf(new Elimination(z), n);
  if (r.every((ri) => ri === 0)) return x;
  const terms = tabulate(n, (j) => sumOf(n, (i) => x(i, j)).times(r[j]));
  const l = terms.reduce((best, term, j) => (term.compare(terms[best]) > 0 ? j : best), 0);
  const t = sumOf(n, (j) => terms[j]).plus(1);
  const y = inverseWithout(z, l);
  const p = tabulate(n, (i) => x(i, l).over(x(l, l)));
  const q = tabulate(n, (j) => x(l, j).over(t));
  const yr = tabulate(n, (i) => sumOf(n, (j) => y(i, j).times(r[j])));
  const ey = tabulate(n, (j) => sumOf(n, (i) => y(i, j)));
  const alpha = sumOf(n, (i) => yr[i]).plus(1);
  const beta = sumOf(n, (j) => q[j].times(r[j]));
  const gamma = sumOf(n, (i) => p[i]);
  return (i, j) => {
    const gained = y(i, j).plus(alpha.times(p[i]).times(q[j]));
    const lost = yr[i].over(t).plus(beta.times(p[i])).times(ey[j]).plus(gamma.times(yr[i]).times(q[j]));
    return gained.minus(lost);
  };
}

/** A B-matrix, or with weights any MB-matrix. Immutable. */
export class BMatrix {
  readonly #offDiagonal: OffDiagonal;
  readonly #z: Triplet;

  constructor(offDiagonal: Rows<number>, margins: readonly number[], weights?: readonly number[]) {
    this.#offDiagonal = new OffDiagonal(offDiagonal);
    const { p, n } = this.#offDiagonal;
    this.#z = { p, u: weightVector(weights, n), v: positiveVector("margins", margins, n) };
  }

  expand(): number[][] {
    return this.#offDiagonal.expand((i) => diagonalEntry(this.#z, i));
  }

  determinant(): number {
    return this.#determinant().toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return this.#determinant().toScaled();
  }

  /** Accurate beside the largest entry only: the others change sign within the class. */
  inverse(): number[][] {
    if (!isConstant(this.#z.u)) {
      throw new LastbitError("unsupported", "the inverse of a B-matrix with weights has no accurate route");
    }
    const { r, n } = this.#offDiagonal;
    return squareToNumbers(n, updatedInverse(this.#z, r), "inverse");
  }

  #determinant(): Wide {
    return updatedDeterminant(new Elimination(this.#z), this.#offDiagonal.r);
  }
}

/** A B-Nekrasov matrix. No accurate route to its inverse is known. Immutable. */
export class BNekrasov {
  readonly #offDiagonal: OffDiagonal;
  readonly #margins: readonly Wide[];

  constructor(offDiagonal: Rows<number>, margins: readonly number[]) {
    this.#offDiagonal = new OffDiagonal(offDiagonal);
    this.#margins = positiveVector("margins", margins, this.#offDiagonal.n);
  }

  expand(): number[][] {
    const diagonal = nekrasovDiagonal(this.#offDiagonal, this.#margins);
    return this.#offDiagonal.expand((i) => diagonal[i]);
  }

  determinant(): number {
    return this.#determinant().toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return this.#determinant().toScaled();
  }

  #determinant(): Wide {
    return updatedDeterminant(factorNekrasov(this.#offDiagonal, this.#margins), this.#offDiagonal.r);
  }
}

/**
 * The matrix Z + r·eᵀ with these entries off its diagonal, where r_i is the largest of them in row i, or 0, and
 * Z·weights = margins > 0. The determinant has a relative error of at most (4n+8)ε, and the inverse, without
 * weights, a normwise one. Both take O(n³), and both bounds are observed.
 */
export function bMatrix(offDiagonal: NumberRows, margins: Numbers, weights?: Numbers): BMatrix {
  return new BMatrix(plainRows(offDiagonal), plain(margins), plain(weights));
}

/** As `bMatrix`, where Z is the Nekrasov matrix with these margins. It offers the entries and the determinant. */
export function bNekrasov(offDiagonal: NumberRows, margins: Numbers): BNekrasov {
  return new BNekrasov(plainRows(offDiagonal), plain(margins));
}
