/** Reads a factorization as libraries return it: a list in NumPy's or Octave's order, or parts by name. */

import { range, transposed } from "../../../../core/lists.js";
import { isRecord } from "../../../../core/record.js";
import { fromParts } from "../../../../oracle/complex/value.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { type Exact, exactParts, isOne, isZero } from "../../answers/exact.js";
import { adjoint, type Grid, gridIn, valueGridIn, valuesIn, vectorIn } from "../../answers/grids.js";
import { listOf, Mismatch, type Path, WrongShape } from "../../answers/measure.js";
import { asComplex, isComplex } from "../../answers/spectrum.js";
import { isNumeral } from "../../answers/truth.js";
import { quoted } from "../../declarations/names.js";
import { type Specimen, STABLE_LIMIT } from "./ladder.js";
import { quotient } from "./sizes.js";

export const FORMS = {
  svd: "(U, s, Vᵀ), or [U, S, V] with a diagonal matrix S, or an object with u, s and either v or vt",
  qr: "(Q, R), (Q, R, P), or an object with q and r",
  cholesky: "either triangle, (factor, lower), or an object with l",
  lu: "(P, L, U), [L, U, P], (PL, U), (LU, pivots), or an object with p, l and u",
  eigendecomposition: "(values, V), or [V, D], or an object with values and vectors",
} as const;

interface Part {
  readonly value: unknown;
  readonly at: Path;
}

/** The first of these names that the result has, in any case. The long ones are ml-matrix's. */
function named(result: unknown, ...names: string[]): Part | undefined {
  if (!isRecord(result)) return undefined;
  const keys = Object.keys(result);
  const [key] = names.flatMap((name) => keys.filter((own) => own.toLowerCase() === name.toLowerCase()));
  if (key === undefined) return undefined;
  const value = result[key];
  if (isRecord(value) && "getterThrew" in value)
    throw new Mismatch([key], `has a getter that threw ${value.getterThrew}`);
  return { value, at: [key] };
}

/** The parts of a list of the same length as `byName`, or else those. */
function partsOf(result: unknown, byName: readonly (Part | undefined)[], form: string): Part[] {
  if (Array.isArray(result) && result.length === byName.length)
    return result.map((value, i) => ({ value, at: [i] }));
  if (byName.every((part) => part !== undefined)) return [...byName];
  const shape = Array.isArray(result)
    ? `a list of ${result.length}`
    : isRecord(result)
      ? `an object with ${Object.keys(result).join(", ")}`
      : quoted(result);
  throw new WrongShape([], `has the wrong shape: it is ${shape}, but must be ${form}`);
}

const isMatrix = (value: unknown): value is unknown[][] => Array.isArray(value) && Array.isArray(value[0]);
const widthOf = (value: unknown): number => (isMatrix(value) ? value[0].length : 0);
const heightOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);

/** A library may return real numbers in a complex array. */
const unlessComplex = (value: unknown): unknown => (isComplex(value) && value.im === 0 ? value.re : value);

/** Octave has no lists, only matrices of one row or column. */
export function asList(value: unknown): unknown {
  return isMatrix(value) && (value.length === 1 || widthOf(value) === 1) ? value.flat() : value;
}

/** A list of `count` values, or the diagonal of a diagonal matrix. */
function diagonalIn({ value, at }: Part, count: number): unknown {
  if (!isMatrix(value) || Math.min(value.length, widthOf(value)) < count) return asList(value);
  const isBlank = (entry: unknown): boolean => Object.values(asComplex(entry)).every((x) => x === 0);
  const rows = value.map((row, i) => listOf(row, widthOf(value), [...at, i]));
  if (!rows.every((row, i) => row.every((entry, j) => i === j || isBlank(entry))))
    throw new Mismatch(at, "is not diagonal");
  return rows.flatMap((row, i) => row.slice(i, i + 1));
}

/** The thin or the full factor: `order` rows, and k or `order` columns. */
function basisIn({ value, at }: Part, order: number, k: number): Grid<Exact> {
  return valueGridIn(value, order, widthOf(value) === order ? order : k, at);
}

const isUpper = (a: Grid<Exact>): boolean => a.every((row, i) => row.slice(0, i).every((x) => isZero(x)));

function upperIn({ value, at }: Part, rows: number, columns: number): Grid<Exact> {
  const upper = valueGridIn(value, rows, columns, at);
  if (!isUpper(upper)) throw new Mismatch(at, "is not upper triangular");
  return upper;
}

/** In a list, the third part is Vᴴ after a list of values, as in NumPy, and V after a diagonal matrix, as in Octave. */
export function svdIn(
  result: unknown,
  { m, n, k }: Specimen,
): { u: Grid<Exact>; s: Rational[]; v: Grid<Exact> } {
  const turned = named(result, "vt", "vh");
  const [left, values, right] = partsOf(
    result,
    [named(result, "u"), named(result, "s"), turned ?? named(result, "v")],
    FORMS.svd,
  );
  const isTurned = Array.isArray(result) ? !isMatrix(values.value) : turned !== undefined;
  return {
    u: basisIn(left, m, k),
    s: vectorIn(listOf(diagonalIn(values, k), k, values.at).map(unlessComplex), k, values.at),
    v: isTurned
      ? adjoint(valueGridIn(right.value, heightOf(right.value) === n ? n : k, n, right.at))
      : basisIn(right, n, k),
  };
}

/** The x of `lstsq`, which returns (x, residuals, rank, s). */
export function solutionIn(result: unknown): unknown {
  const isTuple = Array.isArray(result) && result.length === 4 && Array.isArray(result[0]);
  return isTuple && Number.isInteger(result[2]) ? result[0] : result;
}

/** P is a list of columns, or a matrix with AP = QR. */
function pivotedColumns(value: unknown, n: number): number[] {
  const order = permutationIn({ value, at: [2] }, n);
  if (order === undefined) throw new WrongShape([2], `is not a permutation of ${n} columns`);
  return heightOf(value) === n && widthOf(value) === n ? order.map((_, j) => order.indexOf(j)) : order;
}

/** With pivoting, column j of Q·R is column columns[j] of A. */
export function qrIn(
  result: unknown,
  specimen: Specimen,
): { q: Grid<Exact>; r: Grid<Exact>; columns?: number[] } {
  const { m, n, k } = specimen;
  if (Array.isArray(result) && result.length === 3)
    return { ...qrIn(result.slice(0, 2), specimen), columns: pivotedColumns(result[2], n) };
  const byName = [named(result, "q", "orthogonalMatrix"), named(result, "r", "upperTriangularMatrix")];
  const [orthogonal, triangle] = partsOf(result, byName, FORMS.qr);
  const q = basisIn(orthogonal, m, k);
  return { q, r: upperIn(triangle, q[0].length, n) };
}

/** `cho_factor` returns (factor, lower), and leaves anything in the other triangle. */
function flaggedTriangle(result: unknown, n: number): Part | undefined {
  if (!Array.isArray(result) || result.length !== 2 || typeof result[1] !== "boolean") return undefined;
  const [factor, isLower] = result;
  const value = listOf(factor, n, [0]).map((row, i) =>
    listOf(row, n, [0, i]).map((x, j) => ((isLower ? j <= i : j >= i) ? x : 0)),
  );
  return { value, at: [0] };
}

/** L, from either triangle: NumPy returns the lower, and SciPy and Octave the upper. */
export function choleskyIn(result: unknown, { n, unit }: Specimen): Grid<Exact> {
  const part = flaggedTriangle(result, n) ?? named(result, "l", "lowerTriangularMatrix", "r", "u");
  const { value, at } = part ?? { value: result, at: [] };
  const factor = valueGridIn(value, n, n, at);
  const l = isUpper(factor) ? adjoint(factor) : factor;
  if (!isUpper(transposed(l))) throw new Mismatch(at, "is not triangular");
  const pivots = l.map((row, i) => exactParts(row[i]));
  if (pivots.some(({ re, im }) => re.sign <= 0 || quotient(im, re) > STABLE_LIMIT * unit))
    throw new Mismatch(at, "has a diagonal entry that is not positive");
  return l;
}

/** Where each row of a permutation matrix has its 1, or a list of rows that counts from 0 or from 1. */
function permutationIn({ value }: Part, m: number): number[] | undefined {
  const numbers = (part: unknown): unknown =>
    Array.isArray(part) ? part.map(numbers) : isNumeral(part) ? Number(part) : unlessComplex(part);
  const isUnit = (row: unknown): row is number[] =>
    Array.isArray(row) && row.length === m && row.filter((x) => x !== 0).length === 1;
  const given = numbers(value);
  const list =
    Array.isArray(given) && given.every(isUnit) ? given.map((row) => row.indexOf(1)) : asList(given);
  if (!Array.isArray(list) || list.length !== m) return undefined;
  return [0, 1]
    .filter((first) => range(first, first + m).every((row) => list.includes(row)))
    .map((first) => list.map((row) => row - first))[0];
}

export interface TriangularFactors {
  readonly l: Grid<Exact>;
  readonly u: Grid<Exact>;
  /** Row i of L·U is row order[i] of A, for one of these: libraries differ on whether P or Pᵀ is returned. */
  readonly orders: readonly number[][];
}

function triangularFactors(
  lower: Part,
  upper: Part,
  permutation: Part,
  { m, n, k }: Specimen,
): TriangularFactors {
  const order = permutationIn(permutation, m);
  if (order === undefined) throw new Mismatch(permutation.at, `is not a permutation of ${m} rows`);
  const l = valueGridIn(lower.value, m, k, lower.at);
  if (!isUpper(transposed(l)) || l.slice(0, k).some((row, i) => !isOne(row[i])))
    throw new Mismatch(lower.at, "is not lower triangular with a unit diagonal");
  return { l, u: upperIn(upper, k, n), orders: [order, order.map((_, i) => order.indexOf(i))] };
}

/** LAPACK's form: both factors in one matrix, and the row that each step exchanged with its own. */
function packedFactors([packed, pivots]: readonly unknown[], { m, n, k }: Specimen): TriangularFactors {
  const both = valueGridIn(packed, m, n, [0]);
  const order = range(0, m);
  for (const [i, other] of (listOf(pivots, k, [1]) as number[]).entries()) {
    if (!order.includes(other))
      throw new Mismatch([1, i], `is ${quoted(other)}, not a row from 0 to ${m - 1}`);
    [order[i], order[other]] = [order[other], order[i]];
  }
  const { ONE, ZERO } = Rational;
  return {
    l: both.map((row, i) => row.slice(0, k).map((x, j) => (j < i ? x : j === i ? ONE : ZERO))),
    u: both.slice(0, k).map((row, i) => row.map((x, j) => (j < i ? ZERO : x))),
    orders: [order],
  };
}

/** (PL, U). Row j of L is a row of PL that ends in a 1 in column j. */
function permutedFactors([lower, upper]: readonly unknown[], { m, n, k }: Specimen): TriangularFactors {
  const rows = valueGridIn(lower, m, k, [0]);
  const leading = range(0, k).map((j) =>
    rows.findIndex((row) => isOne(row[j]) && row.slice(j + 1).every((x) => isZero(x))),
  );
  if (leading.includes(-1)) throw new Mismatch([0], "is not a unit lower triangle with its rows permuted");
  const order = [...leading, ...range(0, m).filter((i) => !leading.includes(i))];
  return { l: order.map((i) => rows[i]), u: upperIn({ value: upper, at: [1] }, k, n), orders: [order] };
}

/** SciPy's (P, L, U) and Octave's [L, U, P] can look alike, as when L = I, so every reading that fits is returned. */
export function luIn(result: unknown, specimen: Specimen): TriangularFactors[] {
  if (Array.isArray(result) && result.length === 2)
    return [(isMatrix(result[1]) ? permutedFactors : packedFactors)(result, specimen)];
  const byName = [
    named(result, "p", "permutation", "pivotPermutationVector"),
    named(result, "l", "lowerTriangularMatrix"),
    named(result, "u", "upperTriangularMatrix"),
  ];
  const [a, b, c] = partsOf(result, byName, FORMS.lu);
  const layouts = Array.isArray(result)
    ? [
        [b, c, a],
        [a, b, c],
      ]
    : [[b, c, a]];
  const likely = layouts.filter(([, , permutation]) => permutationIn(permutation, specimen.m));
  const faults: Mismatch[] = [];
  const readings = (likely.length > 0 ? likely : layouts).flatMap(([l, u, p]) => {
    try {
      return [triangularFactors(l, u, p, specimen)];
    } catch (thrown) {
      if (!(thrown instanceof Mismatch)) throw thrown;
      faults.push(thrown);
      return [];
    }
  });
  if (readings.length === 0) throw faults[0];
  return readings;
}

export interface Eigenpairs {
  readonly values: readonly Exact[];
  /** As columns. */
  readonly vectors: Grid<Exact>;
}

/** ml-matrix keeps the vectors x ± iy of a conjugate pair as the two real columns x and y. */
function realBlocksIn([real, imaginary, vectors]: readonly Part[], n: number): Eigenpairs {
  const [x, y] = [real, imaginary].map(({ value, at }) => vectorIn(value, n, at));
  const { ZERO } = Rational;
  const entry = (row: readonly Rational[], j: number): Exact => {
    if (y[j].sign < 0) return fromParts(row[j - 1] ?? ZERO, row[j].negated());
    return y[j].isZero ? row[j] : fromParts(row[j], row[j + 1] ?? ZERO);
  };
  return {
    values: x.map((re, j) => fromParts(re, y[j])),
    vectors: gridIn(vectors.value, n, n, vectors.at).map((row) => row.map((_, j) => entry(row, j))),
  };
}

/** NumPy's (values, V), Octave's [V, D], or mathjs's list of values with their vectors. */
export function eigenpairsIn(result: unknown, n: number): Eigenpairs {
  const blocks = ["realEigenvalues", "imaginaryEigenvalues", "eigenvectorMatrix"].map((name) =>
    named(result, name),
  );
  if (blocks.every((part) => part !== undefined)) return realBlocksIn(blocks, n);
  const byName = [named(result, "values", "eigenvalues"), named(result, "vectors", "eigenvectors")];
  const parts = partsOf(result, byName, FORMS.eigendecomposition);
  const [values, vectors] =
    Array.isArray(result) && isMatrix(result[0]) && widthOf(result[0]) === n ? parts.reverse() : parts;
  const lines = listOf(vectors.value, n, vectors.at);
  const isPaired = lines.every((line) => isRecord(line) && "vector" in line);
  const own = (key: string): unknown[] => lines.map((line) => Object(line)[key]);
  const found = valuesIn(isPaired ? own("value") : diagonalIn(values, n), n, values.at);
  const read = valueGridIn(isPaired ? own("vector") : lines, n, n, vectors.at);
  return { values: found, vectors: isPaired ? transposed(read) : read };
}
