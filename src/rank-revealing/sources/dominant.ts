/** Ye's elimination on a diagonally dominant matrix. What cancels off the diagonal moves into the margins, so no pivot suffers. */
import type { Rows } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../../core/typed-arrays.js";
import { invalid, requireEach, requireNonnegative, requireRows, requireVector } from "../../arguments.js";
import { alignedSum, smaller, storeParts, Wide } from "../../arithmetic/wide.js";
import { WideArray } from "../../arithmetic/wide-array.js";
import type { Factors } from "../factors.js";
import { Rrd } from "../rrd.js";
import { sourceOf } from "./entries.js";
import { type Complement, eliminated, type Place } from "./pivoting.js";

/** sums[i] += significand·2^(256·exponent). */
function add({ significands, exponents }: WideArray, i: number, significand: number, exponent: number): void {
  const sum = alignedSum(significands[i], exponents[i], significand, exponent);
  storeParts(significands, exponents, i, sum, Math.max(exponents[i], exponent));
}

/** A matrix with a diagonal ≥ 0, by its other entries and its margins a_ii − Σ_{j≠i} |a_ij| ≥ 0. */
class DominantComplement implements Complement {
  readonly rows: number;
  readonly columns: number;
  readonly #offDiagonal: WideArray[];
  readonly #margins: Wide[];
  /** As of the last choice of a pivot. */
  readonly #diagonal: WideArray;
  #remaining: number[];

  constructor(offDiagonal: (i: number, j: number) => number, margins: readonly Wide[]) {
    const n = margins.length;
    [this.rows, this.columns] = [n, n];
    this.#margins = [...margins];
    this.#diagonal = new WideArray(n);
    this.#remaining = range(0, n);
    this.#offDiagonal = margins.map((_, i) => {
      const row = new WideArray(n);
      for (let j = 0; j < n; j++) if (j !== i) row.set(j, Wide.of(offDiagonal(i, j)));
      return row;
    });
  }

  at(i: number, j: number): Wide {
    return i === j ? this.#diagonal.at(i) : this.#offDiagonal[i].at(j);
  }

  /** The diagonal entry that most dominates its column. One does, so both factors are dominant, and well conditioned. */
  nextPivot(): Place | undefined {
    const columnSums = new WideArray(this.columns);
    for (const i of this.#remaining) {
      const { significands, exponents } = this.#offDiagonal[i];
      this.#diagonal.set(i, this.#margins[i]);
      for (const j of this.#remaining) {
        if (significands[j] === 0) continue;
        add(this.#diagonal, i, Math.abs(significands[j]), exponents[j]);
        add(columnSums, j, Math.abs(significands[j]), exponents[j]);
      }
    }
    const cost = (i: number): Wide => columnSums.at(i).over(this.at(i, i));
    const candidates = this.#remaining.filter((i) => this.at(i, i).sign > 0);
    if (candidates.length === 0) return undefined;
    const p = candidates.reduce((best, i) => (cost(i).compare(cost(best)) < 0 ? i : best));
    return [p, p];
  }

  eliminate(p: number): void {
    this.#remaining = this.#remaining.filter((i) => i !== p);
    const pivotRow = this.#offDiagonal[p];
    const met = this.#remaining.filter((j) => pivotRow.significands[j] !== 0);
    for (const i of this.#remaining) {
      const multiplier = this.at(i, p).over(this.at(p, p));
      if (multiplier.sign === 0) continue;
      const cancelled = this.#subtract(i, multiplier, pivotRow, met);
      this.#margins[i] = this.#margins[i]
        .plus(multiplier.abs().times(this.#margins[p]))
        .plus(cancelled.times(2));
      this.#offDiagonal[i].set(p, Wide.ZERO);
    }
    pivotRow.fill(Wide.ZERO, this.columns);
  }

  /** Takes a multiple of the pivot's row from row i. Returns half of what that adds to its margin. */
  #subtract(i: number, multiplier: Wide, pivotRow: WideArray, met: readonly number[]): Wide {
    const row = this.#offDiagonal[i];
    let cancelled = Wide.ZERO;
    for (const j of met) {
      const significand = multiplier.significand * pivotRow.significands[j];
      const exponent = multiplier.exponent + pivotRow.exponents[j];
      if (j === i ? significand < 0 : significand * row.significands[j] > 0) {
        const size = Wide.fromParts(Math.abs(significand), exponent);
        cancelled = cancelled.plus(j === i ? size : smaller(size, row.at(j).abs()));
      }
      if (j !== i) add(row, j, -significand, exponent);
    }
    return cancelled;
  }
}

/** The diagonal of `entries` is not read: a_ii = signs_i·(margins_i + Σ_{j≠i} |a_ij|). */
export function dominantFactors(
  entries: Rows<number>,
  margins: readonly Wide[],
  signs: readonly number[],
): Factors {
  const factors = eliminated(new DominantComplement((i, j) => signs[i] * entries[i][j], margins));
  const { left } = factors;
  return { ...factors, left: { ...left, at: (i, k) => left.at(i, k).times(signs[i]) } };
}

/** A copy of a square matrix that has zeros on its diagonal. */
export function hollowCopy(name: string, given: NumberRows): number[][] {
  const rows = plainRows(given);
  requireRows(name, rows);
  requireVector(`${name}[0]`, rows[0], rows.length);
  const i = rows.findIndex((row, k) => row[k] !== 0);
  if (i >= 0) throw invalid(`${name}[${i}][${i}]`, "0, as the diagonal is not an input", rows[i][i]);
  return rows.map((row) => [...row]);
}

/**
 * The matrix with these entries of any signs off its diagonal, and with a_ii = signs_i·(margins_i + Σ_j |a_ij|) on it.
 * The margins are ≥ 0, and the signs ±1, by default 1. `offDiagonal` has zeros on its diagonal.
 */
export function diagonallyDominant(offDiagonal: NumberRows, margins: Numbers, signs?: Numbers): Rrd {
  const entries = hollowCopy("offDiagonal", offDiagonal);
  margins = plain(margins);
  signs = plain(signs) ?? entries.map(() => 1);
  requireVector("margins", margins, entries.length);
  requireNonnegative("margins", margins);
  requireVector("signs", signs, entries.length);
  requireEach("signs", signs, "1 or -1", (sign) => Math.abs(sign) === 1);
  const kept = [margins.map(Wide.of), [...signs]] as const;
  return new Rrd(sourceOf(entries, () => dominantFactors(entries, ...kept)));
}
