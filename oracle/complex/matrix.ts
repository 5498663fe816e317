import type { Complex, Rows } from "../../core/answer.js";
import { type Band, Matrix } from "../matrix.js";
import { negate } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { fromParts, isReal, partsOf, type Value } from "./value.js";

/** re + i·im. It is no `Matrix`, so a route for real entries cannot be given one by mistake. */
export class ComplexMatrix<Part extends Real = Real> {
  readonly rows: number;
  readonly columns: number;
  readonly re: Matrix<Part>;
  readonly im: Matrix<Part>;

  constructor(re: Matrix<Part>, im: Matrix<Part>) {
    [this.rows, this.columns] = [re.rows, re.columns];
    [this.re, this.im] = [re, im];
  }

  static of(
    rows: number,
    columns: number,
    entry: (i: number, j: number) => Value,
    band?: Band,
  ): ComplexMatrix {
    const part = (name: keyof Complex<Real>): Matrix =>
      new Matrix(rows, columns, (i, j) => partsOf(entry(i, j))[name], band);
    return new ComplexMatrix(part("re"), part("im"));
  }

  get band(): Band {
    const [re, im] = [this.re.band, this.im.band];
    return { below: Math.max(re.below, im.below), above: Math.max(re.above, im.above) };
  }

  at(i: number, j: number): Value<Part | Rational> {
    return fromParts(this.re.at(i, j), this.im.at(i, j));
  }

  toRows(): Rows<Value<Part | Rational>> {
    const ims = this.im.toRows();
    return this.re.toRows().map((row, i) => row.map((re, j) => fromParts(re, ims[i][j])));
  }

  transposed(): ComplexMatrix<Part | Rational> {
    return new ComplexMatrix(this.re.transposed(), this.im.transposed());
  }

  submatrix(rows: readonly number[], columns: readonly number[]): ComplexMatrix<Part | Rational> {
    return new ComplexMatrix(this.re.submatrix(rows, columns), this.im.submatrix(rows, columns));
  }
}

/** A matrix with real or complex entries. */
export type GeneralMatrix = Matrix | ComplexMatrix;

/** A real `Matrix`, unless an entry has an imaginary part. */
export function matrixOf(rows: Rows<Value>, band?: Band): GeneralMatrix {
  const a = ComplexMatrix.of(rows.length, rows[0].length, (i, j) => rows[i][j], band);
  return rows.every((row) => row.every(isReal)) ? a.re : a;
}

export function asComplex(a: GeneralMatrix): ComplexMatrix {
  if (a instanceof ComplexMatrix) return a;
  return new ComplexMatrix(a, new Matrix(a.rows, a.columns, () => Rational.ZERO, { below: 0, above: 0 }));
}

/** Aᴴ. */
export function adjoint(a: GeneralMatrix): GeneralMatrix {
  if (a instanceof Matrix) return a.transposed();
  const im = a.im.transposed();
  const negated = new Matrix(im.rows, im.columns, (i, j) => negate(im.at(i, j)), im.band);
  return new ComplexMatrix(a.re.transposed(), negated);
}
