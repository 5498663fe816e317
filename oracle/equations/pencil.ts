import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireSize, requireSquare } from "../../core/size.js";
import { determinant } from "../complex/determinant.js";
import {
  asGaussian,
  asMatrix,
  type Gaussian,
  plusMultiple,
  scaledMatrices,
  whole,
} from "../complex/gaussian.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import type { Value } from "../complex/value.js";
import { DEFAULT_DIGITS } from "../numbers/rounding.js";
import { orderedRoots } from "./polynomials.js";

/** JSON has no infinity. */
export const INFINITE = "infinity";

/** The integer polynomial with these values at 0, 1, 2, …. Its divided differences there are integers too. */
function interpolated(values: readonly bigint[]): bigint[] {
  const c = [...values];
  const degree = c.length - 1;
  for (let k = 1; k <= degree; k++) for (let j = degree; j >= k; j--) c[j] = (c[j] - c[j - 1]) / BigInt(k);
  for (let k = degree - 1; k > 0; k--) for (let j = k; j < degree; j++) c[j] -= BigInt(k) * c[j + 1];
  return c;
}

/** A multiple of det(A − xB), with n + 1 coefficients. */
function pencilPolynomial(a: GeneralMatrix, b: GeneralMatrix): Gaussian[] {
  const [left, right] = scaledMatrices([a, b], "a pencil").integers;
  const values = range(0, a.rows + 1).map((x) =>
    asGaussian(determinant(asMatrix(plusMultiple(left, whole(BigInt(-x)), right)))),
  );
  const ims = interpolated(values.map(({ im }) => im));
  return interpolated(values.map(({ re }) => re)).map((re, k) => ({ re, im: ims[k] }));
}

/** The n roots of det(A − λB), in the order of eigenvalues. Each degree that it lacks is an infinite one, at the end. */
export function generalizedEigenvalues(
  a: GeneralMatrix,
  b: GeneralMatrix,
  digits = DEFAULT_DIGITS,
): (Value | typeof INFINITE)[] {
  requireSquare("a pencil", a);
  requireSize("b", b, a);
  const finite = orderedRoots(pencilPolynomial(a, b), digits);
  if (!finite) throw new LastbitError("singular", "the pencil is singular: det(A − λB) is 0 for every λ");
  return range(0, a.rows).map((k) => finite[k] ?? INFINITE);
}
