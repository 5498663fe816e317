/**
 * φ(A) has the block [[a, −b], [b, a]] for each entry a + ib. It keeps sums and products, and φ(Aᴴ) = φ(A)ᵀ. So an
 * answer that equations in these operations single out is read from the real answer, with its zeros and ties.
 */
import type { Rows } from "../../core/answer.js";
import { range } from "../../core/lists.js";
import { mapValues } from "../../core/record.js";
import type { Size } from "../../core/size.js";
import { currentLimits, type Reach, requireReach, withLimits } from "../limits.js";
import { Matrix } from "../matrix.js";
import { negate } from "../numbers/arithmetic.js";
import { lazyReals } from "../numbers/lazy.js";
import { Rational, Real } from "../numbers/real.js";
import { asComplex, type GeneralMatrix } from "./matrix.js";
import { fromParts, isReal, Parts, partsOf, type Value } from "./value.js";

/** φ(A). */
export function embedded(a: GeneralMatrix): Matrix {
  const { re, im, band } = asComplex(a);
  const entry = (i: number, j: number): Real => {
    if (i % 2 === j % 2) return re.at(i >> 1, j >> 1);
    return i % 2 === 1 ? im.at(i >> 1, j >> 1) : negate(im.at(i >> 1, j >> 1));
  };
  return new Matrix(2 * a.rows, 2 * a.columns, entry, {
    below: 2 * band.below + 1,
    above: 2 * band.above + 1,
  });
}

/** The first column of φ(x): each real part, and then its imaginary part. */
export function embeddedVector(x: readonly Value[]): Real[] {
  return x.map(partsOf).flatMap(({ re, im }) => [re, im]);
}

/** X, from φ(X). */
export function readOff(rows: Rows<Real>): Value[][] {
  return range(0, rows.length / 2).map((i) =>
    range(0, rows[0].length / 2).map((j) => fromParts(rows[2 * i][2 * j], rows[2 * i + 1][2 * j])),
  );
}

/** The inverse of `embeddedVector`. */
export function readOffVector(parts: readonly Real[]): Value[] {
  return range(0, parts.length / 2).map((i) => fromParts(parts[2 * i], parts[2 * i + 1]));
}

/** What φ repeats, as it does each singular value, once. */
export function everySecond<T>(list: readonly T[]): T[] {
  return list.filter((_, k) => k % 2 === 0);
}

function underDoubledOrders<T>(work: () => T): T {
  const { order, bandOrder, verifiedOrder } = currentLimits();
  // The verified routes are limited by their memory, which is that of the real matrix.
  return withLimits(
    { order: 2 * order, bandOrder: 2 * bandOrder, verifiedOrder: Math.max(verifiedOrder, 2 * order) },
    work,
  );
}

/** The same answer, whose lazy values do their work under doubled limits. */
function keptUnderDoubledOrders(answer: unknown): unknown {
  if (typeof answer !== "object" || answer === null) return answer;
  if (Array.isArray(answer)) return answer.map(keptUnderDoubledOrders);
  if (answer instanceof Parts) return new Parts(keptLazy(answer.re), keptLazy(answer.im));
  return answer instanceof Real ? keptLazy(answer) : mapValues({ ...answer }, keptUnderDoubledOrders);
}

function keptLazy(answer: Real): Real {
  if (answer instanceof Rational) return answer;
  return lazyReals(1, {
    enclose: (bits) => [underDoubledOrders(() => answer.enclose(bits))],
    exact: () => [underDoubledOrders(() => answer.exact())],
    equals: (_, candidate) => underDoubledOrders(() => answer.equals(candidate)),
  })[0];
}

/** Runs `work` on the φ of a matrix of this size, so that the limits on the order apply to n and not to 2n. */
export function atDoubledOrder<Answer>(size: Size, reach: Reach, work: () => Answer): Answer {
  requireReach(size, reach);
  if (2 * Math.max(size.rows, size.columns) <= currentLimits().order) return work();
  return keptUnderDoubledOrders(underDoubledOrders(work)) as Answer;
}

/** A real route to a matrix, taken directly if all operands are real, and through φ if not. */
export function throughEmbedding(
  operands: readonly GeneralMatrix[],
  route: (...operands: Matrix[]) => Real[][],
): Value[][] {
  if (operands.every((a) => a instanceof Matrix)) return route(...operands);
  const order = Math.max(...operands.flatMap(({ rows, columns }) => [rows, columns]));
  return atDoubledOrder({ rows: order, columns: order }, "verified", () =>
    readOff(route(...operands.map(embedded))),
  );
}

/** The same for a route from a matrix and a vector to a vector. */
export function vectorThroughEmbedding(
  a: GeneralMatrix,
  x: readonly Value[],
  route: (a: Matrix, x: readonly Real[]) => Real[],
): Value[] {
  if (a instanceof Matrix && x.every(isReal)) return route(a, x);
  return atDoubledOrder(a, "band", () => readOffVector(route(embedded(a), embeddedVector(x))));
}
