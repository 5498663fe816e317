import { LastbitError } from "../../core/error.js";
import type { WithTypedArrays } from "../../core/typed-arrays.js";
import { requireEach } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { plainPivots, TridiagonalPMatrix } from "./p-matrix.js";
import { checkedTridiagonal, type Tridiagonal } from "./tridiagonal.js";

/** A positive diagonal, and opposite signs or a zero in each pair beside it. Always a P-matrix. Immutable. */
export class SignSkewTridiagonal extends TridiagonalPMatrix {
  readonly order: number;
  readonly #a: readonly Wide[];
  readonly #b: readonly number[];
  readonly #c: readonly number[];

  constructor(matrix: WithTypedArrays<Tridiagonal>) {
    super();
    const { subdiagonal: b, diagonal, superdiagonal: c, shift } = checkedTridiagonal(matrix);
    requireEach("diagonal", diagonal, shift === 0 ? "positive" : "greater than shift", (a) => a > shift);
    const k = b.findIndex((below, i) => Math.sign(below) * Math.sign(c[i]) > 0);
    if (k >= 0) {
      const fault = `subdiagonal[${k}] = ${b[k]} and superdiagonal[${k}] = ${c[k]} have one sign`;
      throw new LastbitError("outside-domain", `the matrix must be sign skew-symmetric, but ${fault}`);
    }
    this.order = diagonal.length;
    this.#a = diagonal.map((a) => Wide.of(a).minus(shift));
    this.#b = [...b];
    this.#c = [...c];
  }

  protected entry(i: number, k: number): Wide | number {
    return i === k ? this.#a[i] : i > k ? this.#b[k] : this.#c[i];
  }

  protected pivots(first: number, length: number): Iterable<Wide> {
    return plainPivots(
      length,
      (k) => this.#a[first + k],
      (k) => this.#coupling(first + k - 1),
    );
  }

  protected upwardPivots(): Wide[] {
    const last = this.order - 1;
    return [
      ...plainPivots(
        this.order,
        (k) => this.#a[last - k],
        (k) => this.#coupling(last - k),
      ),
    ].reverse();
  }

  #coupling(k: number): Wide {
    return Wide.of(this.#b[k]).times(this.#c[k]);
  }
}

/** A sign skew-symmetric tridiagonal matrix. Its BD, determinant, minors and inverse have high relative accuracy. */
export function signSkewTridiagonal(matrix: WithTypedArrays<Tridiagonal>): SignSkewTridiagonal {
  return new SignSkewTridiagonal(matrix);
}
