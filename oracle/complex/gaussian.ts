/** Gaussian integers, on which the exact routes for real and for complex entries are one. */
import type { Complex, Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, range, toRows } from "../../core/lists.js";
import { scaledRow } from "../algebra/denominators.js";
import { requireTime } from "../limits.js";
import { exactValues } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";
import type { GaussianPolynomial } from "../polynomials/gaussian-roots.js";
import { trimmed } from "../polynomials/integer-polynomial.js";
import { embeddedVector } from "./embedding.js";
import { type GeneralMatrix, matrixOf } from "./matrix.js";
import { fromParts, type Value } from "./value.js";

export type Gaussian = Complex<bigint>;

export const whole = (re: bigint): Gaussian => ({ re, im: 0n });
export const ZERO = whole(0n);
export const ONE = whole(1n);

export const isZero = ({ re, im }: Gaussian): boolean => re === 0n && im === 0n;
export const conjugate = ({ re, im }: Gaussian): Gaussian => ({ re, im: -im });
export const negated = ({ re, im }: Gaussian): Gaussian => ({ re: -re, im: -im });
export const plus = (x: Gaussian, y: Gaussian): Gaussian => ({ re: x.re + y.re, im: x.im + y.im });
export const minus = (x: Gaussian, y: Gaussian): Gaussian => ({ re: x.re - y.re, im: x.im - y.im });

export function times(x: Gaussian, y: Gaussian): Gaussian {
  return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re };
}

/** x/y, as a Gaussian integer over a real one. */
export function overReal(x: Gaussian, y: Gaussian): [Gaussian, bigint] {
  return y.im === 0n ? [x, y.re] : [times(x, conjugate(y)), y.re * y.re + y.im * y.im];
}

/** scale·x/y. */
export function ratio(x: Gaussian, y = ONE, scale = Rational.ONE): Value<Rational> {
  const [{ re, im }, divisor] = overReal(x, y);
  return fromParts(Rational.ratio(re, divisor).times(scale), Rational.ratio(im, divisor).times(scale));
}

/** Bareiss's step: `row` with column k cleared by `top`. The division by the pivot before is exact. */
export function cleared(
  row: readonly Gaussian[],
  top: readonly Gaussian[],
  k: number,
  previous: Gaussian,
): Gaussian[] {
  requireTime();
  return row.map((x, j) => {
    const [{ re, im }, divisor] = overReal(minus(times(x, top[k]), times(row[k], top[j])), previous);
    return { re: re / divisor, im: im / divisor };
  });
}

/** The values as integers[k]·scale, with a positive scale. `problem` is named if one of them is irrational. */
export function scaledValues(
  values: readonly Value[],
  problem: string,
): { integers: Gaussian[]; scale: Rational } {
  const parts = exactValues(embeddedVector(values));
  if (!parts) throw new LastbitError("unsupported", `the oracle needs rational input for ${problem}`);
  const { integers, scale } = scaledRow(parts);
  return { integers: values.map((_, k) => ({ re: integers[2 * k], im: integers[2 * k + 1] })), scale };
}

/** The same for matrices, on one scale. */
export function scaledMatrices(
  matrices: readonly GeneralMatrix[],
  problem: string,
): { integers: Gaussian[][][]; scale: Rational } {
  const { integers, scale } = scaledValues(flatten(matrices.map((a) => flatten<Value>(a.toRows()))), problem);
  return {
    integers: matrices.map(({ rows, columns }) => toRows(integers.splice(0, rows * columns), rows)),
    scale,
  };
}

export function asMatrix(a: Rows<Gaussian>): GeneralMatrix {
  return matrixOf(a.map((row) => row.map((x) => ratio(x))));
}

/** The coefficients' real and imaginary parts, as two polynomials. */
export function asPolynomial(coefficients: readonly Gaussian[]): GaussianPolynomial {
  return { re: trimmed(coefficients.map(({ re }) => re)), im: trimmed(coefficients.map(({ im }) => im)) };
}

/** A value that is known to be a Gaussian integer. */
export function asGaussian(value: Value): Gaussian {
  const [re, im] = (exactValues(embeddedVector([value])) as Rational[]).map((part) => part.toIntegers());
  return { re: re[0] / re[1], im: im[0] / im[1] };
}

export function scalarMatrix(order: number, value: Gaussian): Gaussian[][] {
  return range(0, order).map((i) => range(0, order).map((j) => (i === j ? value : ZERO)));
}

/** A + weight·B. */
export function plusMultiple(a: Rows<Gaussian>, weight: Gaussian, b: Rows<Gaussian>): Gaussian[][] {
  return a.map((row, i) => row.map((x, j) => plus(x, times(weight, b[i][j]))));
}

/** A·B. A zero in either costs nothing, and nor does an imaginary part of zero. */
export function product(a: Rows<Gaussian>, b: Rows<Gaussian>): Gaussian[][] {
  const places = b.map((row) => range(0, row.length).filter((j) => !isZero(row[j])));
  return a.map((row) => {
    requireTime();
    const sums = b[0].map(() => ({ re: 0n, im: 0n }));
    for (const [k, x] of row.entries()) {
      for (const j of isZero(x) ? [] : places[k]) {
        const y = b[k][j];
        sums[j].re += x.re * y.re;
        if (x.im === 0n && y.im === 0n) continue;
        sums[j].re -= x.im * y.im;
        sums[j].im += x.re * y.im + x.im * y.re;
      }
    }
    return sums;
  });
}
