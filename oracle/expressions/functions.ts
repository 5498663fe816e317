/** Functions in a matrix expression. A rational argument takes the oracle's full route, and any other goes by balls. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, range } from "../../core/lists.js";
import { ballRows } from "../algebra/routes.js";
import { type BallMatrix, entrywise } from "../ball-matrices/arithmetic.js";
import * as inBalls from "../ball-matrices/functions.js";
import { embedded, embeddedVector, everySecond, throughEmbedding } from "../complex/embedding.js";
import * as factors from "../complex/factors.js";
import * as general from "../complex/index.js";
import { type GeneralMatrix, matrixOf } from "../complex/matrix.js";
import { conjugate, dotOfValues, isReal, partsOf, type Value } from "../complex/value.js";
import { entriesFromBalls } from "../functions/entries.js";
import { matrixExponential } from "../functions/exponential.js";
import { matrixLogarithm } from "../functions/logarithm.js";
import { matrixSquareRoot } from "../functions/square-root.js";
import { Matrix } from "../matrix.js";
import { dotProduct, over, sign } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { atRisingPrecision, attempt, ballOf } from "../numbers/rising.js";
import { isZero } from "../spectra/structure.js";
import {
  adjoint,
  column,
  isRational,
  mapEntries,
  mapParts,
  product,
  scalar,
  type Term,
  termOf,
} from "./arithmetic.js";

/** A matrix that these bits do not show to be off the cut is left to the route through its spectrum. */
const OFF_THE_CUT_BITS = [256, 1024];

const MINUS_ONE = Rational.ONE.negated();

const exactly = (rows: Rows<Value>): Rows<Value> => mapParts(rows, (x) => x.exact() ?? x);

/** f(A) is a polynomial in A, so an entry that no path leads to is zero. */
function functionOf(a: Term, rows: Rows<Value>, isHermitian: boolean): Term {
  const leads = a.rows.map((row, i) => row.map((x, j) => i === j || !(isReal(x) && isZero(x))));
  for (const [via, onward] of leads.entries())
    for (const row of leads.filter((from) => from[via])) for (const j of row.keys()) row[j] ||= onward[j];
  const masked = mapEntries(rows, (x, i, j) => (leads[i][j] ? x : Rational.ZERO));
  return termOf(rows.length === 1 ? exactly(masked) : masked, isHermitian);
}

function byBalls(
  a: Term,
  name: string,
  route: (a: BallMatrix, precision: number) => BallMatrix,
): Rows<Value> {
  const whole = matrixOf(a.rows);
  return throughEmbedding([whole], (real) =>
    entriesFromBalls({
      order: real.rows,
      isEmbedded: real !== whole,
      name,
      balls: (precision) => route(ballRows(real.toRows(), precision), precision),
      know: () => undefined,
    }),
  );
}

/** All entries come from one pass, which succeeds only where the function is defined. */
const passAt = (rows: Rows<Value>, precision: number): unknown => ballOf(partsOf(rows[0][0]).re, precision);

export function inverse(a: Term): Term {
  if (isRational(a.rows)) return termOf(exactly(general.inverse(matrixOf(a.rows))));
  const rows = byBalls(a, "the inverse", (balls, precision) => entrywise.inverted(balls, precision).inverse);
  atRisingPrecision((precision) => passAt(rows, 2 * precision));
  return functionOf(a, rows, a.isHermitian);
}

/** No ball proves a rank that is not full. */
export function pseudoinverse(a: Term): Term {
  if (isRational(a.rows)) return termOf(exactly(general.pseudoinverse(matrixOf(a.rows))));
  const [{ length: m }, { length: n }, other] = [a.rows, a.rows[0], adjoint(a)];
  if (m === n) return inverse(a);
  return m > n ? product(inverse(product(other, a)), other) : product(other, inverse(product(a, other)));
}

/** A Hermitian matrix or its φ, with one object for both entries of a pair, by which the oracle knows it as symmetric. */
function mirrored(a: Matrix): Matrix {
  const rows = a.toRows();
  return new Matrix(a.rows, a.rows, (i, j) => rows[Math.max(i, j)][Math.min(i, j)]);
}

export function eigenvalues(a: Term, digits?: number): Term {
  const whole = matrixOf(a.rows);
  if (!a.isHermitian || whole instanceof Matrix) return column(general.eigenvalues(whole, { digits }));
  return column(everySecond(general.eigenvalues(mirrored(embedded(whole)), { digits })));
}

export const isSemidefinite = (a: Term): boolean =>
  a.isHermitian && sign(eigenvalues(a).rows[0][0] as Real) >= 0;

export const singularValues = (a: Term): Term => column(general.singularValues(matrixOf(a.rows)));

export function exponential(a: Term): Term {
  return functionOf(a, matrixExponential(matrixOf(a.rows)), a.isHermitian);
}

/** The function of a Hermitian matrix is Hermitian if no eigenvalue is negative, which success in balls proves. */
function withCut(
  name: string,
  route: (a: BallMatrix, precision: number) => BallMatrix,
  fullRoute: (a: GeneralMatrix) => Rows<Value>,
): (a: Term) => Term {
  return (a) => {
    const rows = isRational(a.rows) ? undefined : byBalls(a, name, route);
    if (rows && OFF_THE_CUT_BITS.some((bits) => attempt(() => passAt(rows, bits), bits)))
      return functionOf(a, rows, a.isHermitian);
    return functionOf(a, fullRoute(matrixOf(a.rows)), isSemidefinite(a));
  };
}

export const squareRoot = withCut("the square root", inBalls.squareRoot, matrixSquareRoot);
export const logarithm = withCut("the logarithm", inBalls.logarithm, matrixLogarithm);

/** Entry by entry, so that one which cancels to zero, as many do in φ(A), stops no other. */
function choleskyByEntries(a: Rows<Value>): Value[][] {
  const lower = a.map((row) => row.map((): Value => Rational.ZERO));
  for (const [j, pivotRow] of lower.entries()) {
    const weights = [
      Rational.ONE,
      ...pivotRow.slice(0, j).map((x) => dotOfValues([conjugate(x)], [MINUS_ONE])),
    ];
    const rest = (i: number): Value => dotOfValues([a[i][j], ...lower[i].slice(0, j)], weights);
    const pivot = partsOf(rest(j)).re;
    if (sign(pivot) <= 0) throw factors.notDefinite(`: pivot ${j} is not positive`);
    const root = sqrt(pivot);
    const reciprocal = over(1, root);
    pivotRow[j] = root;
    for (const i of range(j + 1, a.length)) lower[i][j] = dotOfValues([rest(i)], [reciprocal]);
  }
  return lower;
}

export function cholesky(a: Term): Term {
  if (isRational(a.rows)) return termOf(factors.cholesky(matrixOf(a.rows)));
  if (!a.isHermitian)
    throw new LastbitError("undecided", "the matrix is irrational, and its form does not prove it Hermitian");
  return termOf(choleskyByEntries(a.rows));
}

export function determinant(a: Term): Term {
  const rows = [[general.determinant(matrixOf(a.rows))]];
  return termOf(isRational(a.rows) ? exactly(rows) : rows, a.isHermitian);
}

function frobeniusNorm({ rows }: Term): Real {
  const parts = embeddedVector(flatten(rows));
  return sqrt(dotProduct(parts, parts));
}

const isVector = ({ rows }: Term): boolean => rows.length === 1 || rows[0].length === 1;

const NORMS = {
  1: (a: Term) => general.norm(matrixOf(a.rows), 1),
  2: (a: Term) =>
    isVector(a) ? frobeniusNorm(a) : general.singularValues(matrixOf(a.rows), { indices: [0] })[0],
  inf: (a: Term) => general.norm(matrixOf(a.rows), "infinity"),
  fro: frobeniusNorm,
};

export type NormKind = keyof typeof NORMS;
export const NORM_KINDS = Object.keys(NORMS);

export const norm = (a: Term, kind: NormKind): Term => scalar(NORMS[kind](a));
