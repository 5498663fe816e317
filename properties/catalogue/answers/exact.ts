/** Arithmetic on the exact numbers of a residual, real or complex. Real operands give a `Rational`. */
import type { Complex, Rows } from "../../../core/answer.js";
import { fromParts, type Value } from "../../../oracle/complex/value.js";
import { Rational, Real } from "../../../oracle/numbers/real.js";

/** A Gaussian rational. It has parts only if the imaginary one is not zero. */
export type Exact = Value<Rational>;

export const exactParts = (x: Exact): Complex<Rational> =>
  x instanceof Rational ? { re: x, im: Rational.ZERO } : x;

export const isComplexGrid = (a: Rows<Exact>): boolean =>
  a.some((row) => row.some((x) => !(x instanceof Rational)));

export const isZero = (x: Exact): boolean => x instanceof Rational && x.isZero;

export const isOne = (x: Exact): boolean => x instanceof Rational && x.equals(1);

export function nearValue(x: Value, bits: number): Exact {
  return x instanceof Real
    ? x.enclose(bits).lower
    : fromParts(x.re.enclose(bits).lower, x.im.enclose(bits).lower);
}

/** The same change of each part, such as a real factor. */
export function eachPart<T extends Exact>(x: T, change: (part: Rational) => Rational): T {
  const z: Exact = x;
  return (z instanceof Rational ? change(z) : fromParts(change(z.re), change(z.im))) as T;
}

export function conjugate<T extends Exact>(x: T): T {
  const z: Exact = x;
  return z instanceof Rational ? x : (fromParts(z.re, z.im.negated()) as T);
}

export function add<T extends Exact>(x: T, y: T): T {
  const [a, b] = [exactParts(x), exactParts(y)];
  return fromParts(a.re.plus(b.re), a.im.plus(b.im)) as T;
}

export function subtract<T extends Exact>(x: T, y: T): T {
  const [a, b] = [exactParts(x), exactParts(y)];
  return fromParts(a.re.minus(b.re), a.im.minus(b.im)) as T;
}

export function multiply<T extends Exact>(x: T, y: T): T {
  const [a, b] = [exactParts(x), exactParts(y)];
  return fromParts(a.re.times(b.re).minus(a.im.times(b.im)), a.re.times(b.im).plus(a.im.times(b.re))) as T;
}

export const total = (terms: readonly Exact[]): Exact => terms.reduce(add, Rational.ZERO);
