/** The problems of `algebra/`, for real or complex entries. Sizes are checked here, where they are not yet doubled. */
import { LastbitError } from "../../core/error.js";
import { requireLength, requireSquare } from "../../core/size.js";
import * as real from "../algebra/index.js";
import { Matrix } from "../matrix.js";
import { times } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";
import {
  atDoubledOrder,
  embedded,
  everySecond,
  readOff,
  readOffVector,
  throughEmbedding,
  vectorThroughEmbedding,
} from "./embedding.js";
import { type GeneralMatrix, matrixOf } from "./matrix.js";
import { absolute, type Value } from "./value.js";

export function multiply(a: GeneralMatrix, x: readonly Value[]): Value[] {
  requireLength("the vector", x, a.columns);
  return vectorThroughEmbedding(a, x, real.multiply);
}

export function solve(a: GeneralMatrix, rhs: readonly Value[]): Value[] {
  requireSquare("a linear system", a);
  requireLength("rhs", rhs, a.rows);
  return vectorThroughEmbedding(a, rhs, real.solve);
}

export function leastSquares(a: GeneralMatrix, rhs: readonly Value[]): Value[] {
  requireLength("rhs", rhs, a.rows);
  return vectorThroughEmbedding(a, rhs, real.leastSquares);
}

export function inverse(a: GeneralMatrix): Value[][] {
  requireSquare("an inverse", a);
  return throughEmbedding([a], real.inverse);
}

export function pseudoinverse(a: GeneralMatrix): Value[][] {
  return throughEmbedding([a], real.pseudoinverse);
}

export function rank(a: GeneralMatrix): number {
  return a instanceof Matrix ? real.rank(a) : atDoubledOrder(a, "band", () => real.rank(embedded(a)) / 2);
}

/** The free columns of φ(A) come in pairs, whose vectors are those of some v and of i·v. */
export function nullSpace(a: GeneralMatrix): Value[][] {
  if (a instanceof Matrix) return real.nullSpace(a);
  return atDoubledOrder(a, "band", () => everySecond(real.nullSpace(embedded(a))).map(readOffVector));
}

/** With a positive diagonal in R, φ(R) is triangular too. */
export function qr(a: GeneralMatrix): { q: Value[][]; r: Value[][] } {
  if (a instanceof Matrix) return real.qr(a);
  const found = rank(a);
  if (found < a.columns) {
    const message = `QR needs independent columns, but the rank is ${found} with ${a.columns} columns`;
    throw new LastbitError("singular", message);
  }
  return atDoubledOrder(a, "full", () => {
    const { q, r } = real.qr(embedded(a));
    return { q: readOff(q), r: readOff(r) };
  });
}

export function norm(a: GeneralMatrix, kind: 1 | "infinity"): Real {
  const moduli = (): Matrix => new Matrix(a.rows, a.columns, (i, j) => absolute(a.at(i, j)), a.band);
  return real.norm(a instanceof Matrix ? a : moduli(), kind);
}

export function conditionNumber(a: GeneralMatrix, kind: 1 | "infinity"): Real {
  if (a instanceof Matrix) return real.conditionNumber(a, kind);
  requireSquare("a condition number in this norm", a);
  return times(norm(a, kind), norm(matrixOf(inverse(a)), kind));
}
