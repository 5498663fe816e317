import type { Complex } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { requireFinite, requireOrder } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { toEntry, Wide } from "../../arithmetic/wide.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { tabulate, tabulateRows } from "../../tabulate.js";
import { atIndices, keepAscending, MAX_TOEPLITZ_ORDER } from "../spectrum.js";
import { cosPi } from "./angles.js";
import { modeVector, realModes } from "./modes.js";
import { vectorsAt } from "./vectors.js";

export type ToeplitzEntry = number | Complex<number>;

function checkedEntry(name: string, entry: ToeplitzEntry): Complex<number> {
  if (typeof entry !== "object" || entry === null) {
    requireFinite(name, entry);
    return { re: entry, im: 0 };
  }
  requireFinite(`${name}.re`, entry.re);
  requireFinite(`${name}.im`, entry.im);
  return { re: entry.re, im: entry.im };
}

/** √(bc), in the right half-plane or else upward. The product is exact, so the side that the root lies on is too. */
function rootOfProduct(b: Complex<number>, c: Complex<number>): Complex<Wide> {
  const x = Dyadic.of(b.re).times(c.re).minus(Dyadic.of(b.im).times(c.im)).toWide();
  const y = Dyadic.of(b.re).times(c.im).plus(Dyadic.of(b.im).times(c.re)).toWide();
  const larger = x.hypot(y).plus(x.abs()).over(2).sqrt();
  const smaller = y.sign === 0 ? Wide.ZERO : y.abs().over(larger).over(2);
  const [re, im] = x.sign >= 0 ? [larger, smaller] : [smaller, larger];
  return { re, im: y.sign < 0 ? im.negated() : im };
}

/**
 * a on the diagonal, b at `offset` places below it and c as far above. The rows i ≡ q (mod offset) form a tridiagonal
 * block. Blocks differ in order by at most 1, so their spectra interlace and nothing needs sorting. Immutable.
 */
export class SparseTridiagonalToeplitz {
  readonly order: number;
  readonly #offset: number;
  readonly #entries: readonly Complex<number>[];

  constructor(n: number, offset: number, a: ToeplitzEntry, b: ToeplitzEntry, c: ToeplitzEntry) {
    requireOrder("n", n, MAX_TOEPLITZ_ORDER);
    requireOrder("offset", offset, MAX_TOEPLITZ_ORDER);
    this.order = n;
    this.#offset = offset;
    const entries = [checkedEntry("a", a), checkedEntry("b", b), checkedEntry("c", c)];
    this.#entries = entries.map((entry, k) => (k === 0 || offset < n ? entry : { re: 0, im: 0 }));
  }

  /** Whether the entries are real and bc ≥ 0, which `eigenvalues` needs. */
  get hasRealSpectrum(): boolean {
    const [, b, c] = this.#entries;
    return this.#entries.every(({ im }) => im === 0) && Math.sign(b.re) * Math.sign(c.re) >= 0;
  }

  expand(): number[][] {
    requireOrder("n", this.order);
    const [a, b, c] = this.#realEntries("the matrix");
    const entry = (distance: number): number =>
      distance === 0 ? a : distance === this.#offset ? b : distance === -this.#offset ? c : 0;
    return tabulateRows(this.order, this.order, (i, k) => toEntry(entry(i - k), "matrix", i, k));
  }

  /** The eigenvalues at `indices` of the ascending list, or all. O(1) each; high relative accuracy, with exact zeros. */
  eigenvalues(wanted?: IndexChoice): number[] {
    const indices = indicesOf(wanted);
    if (!this.hasRealSpectrum) {
      throw new LastbitError(
        "outside-domain",
        "eigenvalues needs real entries with bc ≥ 0; use complexEigenvalues",
      );
    }
    const [a, b, c] = this.#realEntries("eigenvalues");
    const eigenvalue = b === 0 || c === 0 ? () => a : realModes(a, b, c);
    const values = atIndices(this.order, indices, (index) => {
      const { mode, order } = this.#place(index);
      return toEntry(eigenvalue(mode, order + 1), "eigenvalues", index);
    });
    return indices ? values : keepAscending(values);
  }

  /**
   * The same for any entries, by real and then imaginary part. With real entries each part has high relative accuracy.
   * Otherwise the error is a few ε·(|a| + 2√|bc|).
   */
  complexEigenvalues(wanted?: IndexChoice): Complex<number>[] {
    const indices = indicesOf(wanted);
    if (this.hasRealSpectrum) return this.eigenvalues(indices).map((re) => ({ re, im: 0 }));
    const [a, b, c] = this.#entries;
    const root = rootOfProduct(b, c);
    return atIndices(this.order, indices, (index) => {
      const { mode, order } = this.#place(index);
      const factor = -2 * cosPi(mode, order + 1);
      const part = (key: "re" | "im"): number =>
        toEntry(root[key].times(factor).plus(a[key]), "eigenvalues", index);
      return { re: part("re"), im: part("im") };
    });
  }

  /**
   * Right eigenvectors of unit length, as rows, each with its first nonzero component positive and within one block.
   * For bc > 0. O(n) each; high relative accuracy in every component.
   */
  eigenvectors(wanted?: IndexChoice): number[][] {
    const indices = indicesOf(wanted);
    const [, b, c] = this.#realEntries("eigenvectors");
    if (this.#offset < this.order && Math.sign(b) * Math.sign(c) <= 0) {
      throw new LastbitError(
        "outside-domain",
        `eigenvectors need b and c of one sign, but they are ${b} and ${c}`,
      );
    }
    return vectorsAt(this.order, indices, (index) => {
      const { block, mode, order } = this.#place(index);
      const vector = modeVector(b, c, mode, order);
      return tabulate(this.order, (i) =>
        i % this.#offset === block ? vector[(i - block) / this.#offset] : 0,
      );
    });
  }

  #place(index: number): { block: number; mode: number; order: number } {
    const block = index % this.#offset;
    const last = this.order - 1 - block;
    return {
      block,
      mode: (index - block) / this.#offset + 1,
      order: (last - (last % this.#offset)) / this.#offset + 1,
    };
  }

  #realEntries(answer: string): number[] {
    if (this.#entries.every(({ im }) => im === 0)) return this.#entries.map(({ re }) => re);
    throw new LastbitError("outside-domain", `a, b and c must be real for ${answer}`);
  }
}

/** The matrix of order n ≤ 10¹⁴ with a on its diagonal, b at `offset` places below it, and c as far above. */
export function sparseTridiagonalToeplitz(
  n: number,
  offset: number,
  a: ToeplitzEntry,
  b: ToeplitzEntry,
  c: ToeplitzEntry,
): SparseTridiagonalToeplitz {
  return new SparseTridiagonalToeplitz(n, offset, a, b, c);
}
