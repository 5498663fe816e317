import type { Complex, Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { isList } from "../../core/typed-arrays.js";
import { warnOfUnread } from "../../core/warning.js";
import { ComplexMatrix, type GeneralMatrix, matrixOf } from "../complex/matrix.js";
import { fromParts, type Value } from "../complex/value.js";
import { checkedLimits, type Limits, withLimits } from "../limits.js";
import { type Band, Matrix } from "../matrix.js";
import { Rational } from "../numbers/real.js";
import { type ProofProgress, withProgress } from "../progress.js";
import { type Certified, certify, type Numeric, type Proved, readNumber } from "./certified.js";

/** An array, or a typed array such as a Float64Array or a BigInt64Array. */
export type List<Entry> = readonly Entry[] | (ArrayLike<Entry> & ArrayBufferView);

/** An array of rows, or the result of `defineMatrix`. */
export type MatrixInput = Rows<Numeric> | Matrix;

/** The same, whose rows may be typed arrays. */
export type AnyMatrix = readonly List<Numeric>[] | Matrix;

/** A number, or `{ re, im }`. */
export type ComplexNumeric = Numeric | Complex<Numeric>;

/** A matrix whose entries may be complex. */
export type ComplexInput = readonly List<ComplexNumeric>[] | Matrix;

/** A number of the answer to complex input. An imaginary part may be zero. */
export type ComplexCertified = Certified | Complex<Certified>;

export interface Options {
  /** They also hold for the work that the values of the answer do later. */
  readonly limits?: Partial<Limits>;
  /** Hears how far a verified route has come, also in the work that is done later. */
  readonly onProgress?: (progress: ProofProgress) => void;
}

function invalid(message: string): LastbitError {
  return new LastbitError("invalid-input", message);
}

export function requireList<T>(list: List<T>, name: string): readonly T[] {
  if (isList(list)) return Array.from(list);
  throw invalid(`${name} must be an array`);
}

export function readValue(value: ComplexNumeric, place: string): Value {
  if (!isRecord(value) || !("re" in value)) return readNumber(value, place);
  return fromParts(readNumber(value.re, `${place}.re`), readNumber(value.im, `${place}.im`));
}

export function readValues(entries: List<ComplexNumeric>, name: string): Value[] {
  return requireList(entries, name).map((x, k) => (x === 0 ? Rational.ZERO : readValue(x, `${name}[${k}]`)));
}

/** The narrowest band that holds the entries, so that a tridiagonal matrix in full rows is treated as one. */
function bandOf<Entry>(rows: Rows<Entry>, zero: Entry): Band {
  let [below, above] = [0, 0];
  rows.forEach((row, i) => {
    const first = row.findIndex((entry) => entry !== zero);
    if (first < 0) return;
    below = Math.max(below, i - first);
    above = Math.max(above, row.findLastIndex((entry) => entry !== zero) - i);
  });
  return { below, above };
}

/** From this many entries on, making rationals that the verified routes never read is a cost that shows. */
const MANY_ENTRIES = 1000;

/** Undefined unless the input is a large table of finite doubles. */
function matrixOfDoubles(input: readonly List<ComplexNumeric>[]): Matrix | undefined {
  const columns = input?.[0]?.length;
  if (!Array.isArray(input) || !(input.length * columns >= MANY_ENTRIES)) return undefined;
  const doubles: number[][] = [];
  for (const given of input) {
    const row = isList(given) ? Array.from<unknown>(given) : [];
    if (row.length !== columns || !row.every((x): x is number => Number.isFinite(x))) return undefined;
    doubles.push(row);
  }
  const rows: Rational[][] = [];
  const entry = (i: number, j: number): Rational => {
    rows[i] ??= doubles[i].map((x) => (x === 0 ? Rational.ZERO : Rational.of(x)));
    return rows[i][j];
  };
  return new Matrix(doubles.length, columns, entry, bandOf(doubles, 0), doubles);
}

export function readMatrix(input: ComplexInput, name = "matrix"): GeneralMatrix {
  if (input instanceof Matrix) return input;
  const ofDoubles = matrixOfDoubles(input);
  if (ofDoubles) return ofDoubles;
  const rows = requireList(input, `the ${name}`).map((row, i) => readValues(row, `${name}[${i}]`));
  if (rows.length === 0 || rows[0].length === 0)
    throw invalid(`the ${name} needs at least one row and one column`);
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged > 0)
    throw invalid(
      `${name}[${ragged}] has ${rows[ragged].length} entries, but ${name}[0] has ${rows[0].length}`,
    );
  return matrixOf(rows, bandOf(rows, Rational.ZERO));
}

function requireCount(name: string, count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw invalid(`${name} must be an integer from ${least} up, not ${String(count)}`);
}

/** A matrix given by a formula. With a `band`, entries outside it are zero and are never asked for. */
export function defineMatrix(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Numeric,
  band?: Band,
): Matrix {
  if (typeof entry !== "function") throw invalid("entry must be a function of a row and a column");
  if (band) warnOfUnread(band, ["below", "above"], "a band");
  return new Matrix(
    requireCount("rows", rows, 1),
    requireCount("columns", columns, 1),
    (i, j) => readNumber(entry(i, j), `entry (${i}, ${j})`),
    band && {
      below: Math.min(requireCount("band.below", band.below, 0), rows - 1),
      above: Math.min(requireCount("band.above", band.above, 0), columns - 1),
    },
  );
}

/** Runs the oracle under the user's limits. `reads` names the other options that the work reads. */
export function proved<Answer>(
  options: Options,
  work: () => Answer,
  reads: readonly string[] = [],
): Proved<Answer> {
  if (!isRecord(options)) throw invalid("options must be an object, such as { indices }");
  warnOfUnread(options, ["limits", "onProgress", ...reads], "this oracle function");
  const limits = checkedLimits(options.limits);
  const { onProgress }: Options = options;
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw invalid("onProgress must be a function");
  const answer = withLimits(limits, () => withProgress(onProgress, work));
  return certify(answer, limits);
}

/** Puts a problem about a matrix to the oracle. */
export function askComplex<Answer>(
  input: ComplexInput,
  options: Options,
  problem: (a: GeneralMatrix) => Answer,
  reads?: readonly string[],
): Proved<Answer> {
  return proved(options, () => problem(readMatrix(input)), reads);
}

/** The same for a problem that has a meaning only for real entries. */
export function ask<Answer>(
  input: AnyMatrix,
  options: Options,
  problem: (a: Matrix) => Answer,
  reads?: readonly string[],
): Proved<Answer> {
  const ofReal = (a: GeneralMatrix): Answer => {
    if (a instanceof ComplexMatrix)
      throw invalid("this function takes real entries only, but the matrix is complex");
    return problem(a);
  };
  return askComplex(input, options, ofReal, reads);
}
