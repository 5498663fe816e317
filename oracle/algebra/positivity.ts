import type { Rows } from "../../core/answer.js";
import { range, transposed } from "../../core/lists.js";
import type { Matrix } from "../matrix.js";
import { sign } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";
import { atRisingPrecision, attempt } from "../numbers/rising.js";
import { exactRows } from "./denominators.js";
import { minor } from "./determinant.js";
import { ballField } from "./fields.js";
import { ballRows, hasShortEntries } from "./routes.js";
import { fieldRows, primitiveRows, type Row } from "./rows.js";

interface Lines {
  readonly rows: number[];
  readonly columns: number[];
}

export interface Witness<Value = Real> extends Lines {
  readonly minor: Value;
}

export type Verdict<Value = Real> =
  | { readonly holds: true }
  | { readonly holds: false; readonly reason: string; readonly witness?: Witness<Value> };

/** An elimination that ends in "passed", or at the place where it failed. */
type SignTest = <T>(rows: Row<T>[], columns: number) => { row: number; column: number } | "passed";

/** Fekete, Gasca and Peña: each Neville pivot is a ratio of two minors of neighbouring rows and first columns. */
const pivotsArePositive: SignTest = (rows, columns) => {
  for (let k = 0; k < Math.min(rows.length, columns); k++) {
    for (let i = k; i < rows.length; i++) if (rows[i].signAt(k) <= 0) return { row: i, column: k };
    for (let i = rows.length - 1; i > k; i--) rows[i].clear(k, rows[i - 1]);
  }
  return "passed";
};

/**
 * Whitney, Gasca and Peña: in a totally nonnegative matrix no Neville pivot is negative, and a zero above
 * a nonzero pivot lies in a zero row, which can be dropped.
 */
const pivotsAreNonnegative: SignTest = (allRows, columns) => {
  let rows = allRows;
  for (let k = 0; k < columns; k++) {
    const negative = rows.find((row) => row.signAt(k) < 0);
    if (negative) return { row: allRows.indexOf(negative), column: k };
    const last = rows.findLastIndex((row) => !row.isZeroAt(k));
    const gap = rows.find(
      (row, i) => i < last && row.isZeroAt(k) && range(k, columns).some((j) => row.signAt(j) !== 0),
    );
    if (gap) return { row: allRows.indexOf(rows[last]), column: k };
    const positive = rows.filter((row) => !row.isZeroAt(k));
    for (let i = positive.length - 1; i > 0; i--) positive[i].clear(k, positive[i - 1]);
    rows = [...positive.slice(1), ...rows.slice(last + 1)];
  }
  return "passed";
};

function runTest(test: SignTest, entries: Rows<Real>): ReturnType<SignTest> {
  const columns = entries[0].length;
  const inBalls = (precision: number) =>
    test(fieldRows(ballField(precision), ballRows(entries, precision)), columns);
  const rationals = exactRows(entries);
  if (!rationals) return atRisingPrecision(inBalls);
  const quick = hasShortEntries(rationals)
    ? undefined
    : attempt(inBalls, 128 + 16 * Math.min(entries.length, columns));
  return quick ?? test(primitiveRows(rationals), columns);
}

/** Runs a test on A and on Aᵀ. If it fails, gives the minor of neighbouring lines that ends at that place. */
function failure(test: SignTest, entries: Rows<Real>): Lines | undefined {
  const ending = ({ row, column }: { row: number; column: number }): [number[], number[]] => {
    const more = Math.min(row, column);
    return [range(row - more, row + 1), range(column - more, column + 1)];
  };
  const direct = runTest(test, entries);
  if (direct !== "passed") {
    const [rows, columns] = ending(direct);
    return { rows, columns };
  }
  const mirrored = runTest(test, transposed(entries));
  if (mirrored === "passed") return undefined;
  const [columns, rows] = ending(mirrored);
  return { rows, columns };
}

/**
 * Drops every row and column without which the matrix still has a negative minor. That minor is then all
 * that is left, as any line outside it could have been dropped.
 */
function isolateNegativeMinor(entries: Rows<Real>): Lines {
  let kept = { rows: range(0, entries.length), columns: range(0, entries[0].length) };
  for (let run = Math.max(kept.rows.length, kept.columns.length) >> 1; run >= 1; run >>= 1) {
    for (const side of ["rows", "columns"] as const) {
      for (let at = 0; at < kept[side].length && run < kept[side].length; ) {
        const trial = { ...kept, [side]: kept[side].toSpliced(at, run) };
        const part = trial.rows.map((i) => trial.columns.map((j) => entries[i][j]));
        if (failure(pivotsAreNonnegative, part)) kept = trial;
        else at += run;
      }
    }
  }
  return kept;
}

function refuted(a: Matrix, { rows, columns }: Lines): Verdict {
  const value = minor(a, rows, columns);
  const name =
    rows.length === 1
      ? `entry (${rows[0]}, ${columns[0]})`
      : `the minor of rows ${rows.join(", ")} and columns ${columns.join(", ")}`;
  const reason = `${name} is ${sign(value) < 0 ? "negative" : "zero"}`;
  return { holds: false, reason, witness: { rows, columns, minor: value } };
}

/** Whether every minor is positive. */
export function totalPositivity(a: Matrix): Verdict {
  const lines = failure(pivotsArePositive, a.toRows());
  return lines ? refuted(a, lines) : { holds: true };
}

/** Whether no minor is negative. */
export function totalNonnegativity(a: Matrix): Verdict {
  const lines = failure(pivotsAreNonnegative, a.toRows());
  if (!lines) return { holds: true };
  return refuted(a, sign(minor(a, lines.rows, lines.columns)) < 0 ? lines : isolateNegativeMinor(a.toRows()));
}

/** Gantmacher and Krein: totally nonnegative, nonsingular, and positive beside the diagonal. */
export function oscillation(a: Matrix): Verdict {
  if (a.rows !== a.columns)
    return { holds: false, reason: `the matrix is ${a.rows} × ${a.columns}, not square` };
  const verdict = totalNonnegativity(a);
  if (!verdict.holds) return verdict;
  const all = range(0, a.rows);
  const needed = all.slice(1).flatMap((i) => [
    { rows: [i - 1], columns: [i] },
    { rows: [i], columns: [i - 1] },
  ]);
  const zero = [...needed, { rows: all, columns: all }].find(
    ({ rows, columns }) => sign(minor(a, rows, columns)) === 0,
  );
  return zero ? refuted(a, zero) : { holds: true };
}
