import { range } from "../../core/lists.js";
import { requireOrder } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { negate } from "../numbers/arithmetic.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { Rational, type Real } from "../numbers/real.js";
import { atRisingPrecision } from "../numbers/rising.js";
import { factor, type Pivots } from "./crout.js";
import { exactRows } from "./denominators.js";
import { exactProfile } from "./exact.js";
import { ballField } from "./fields.js";
import { Layout } from "./layout.js";
import { ballRows, residueRows } from "./routes.js";
import { solveMany } from "./solve.js";

/**
 * Pivots that are found modulo a prime, or in balls, are proved. Only their absence needs exact work,
 * so that is skipped if what was found `suffices`.
 */
function findPivots(a: Matrix, suffices: (found: Pivots) => boolean): Pivots {
  const layout = Layout.of(a);
  const rows = layout.store(a);
  const rationals = exactRows(rows);
  if (rationals) {
    const { field, residues } = residueRows(rationals);
    const found = factor(field, residues, layout);
    return suffices(found) ? found : exactProfile(rationals, layout);
  }
  return atRisingPrecision((precision) => {
    const found = factor(ballField(precision), ballRows(rows, precision), layout);
    return found.isDoubtful && !suffices(found) ? giveUpPrecision() : found;
  });
}

/** Rows and columns that meet in a largest nonsingular submatrix. */
export function independentLines(a: Matrix): Pivots {
  return findPivots(a, ({ columns }) => columns.length === Math.min(a.rows, a.columns));
}

export function rank(a: Matrix): number {
  return independentLines(a).columns.length;
}

/** The basis that the reduced echelon form gives: for each free column, 1 there and 0 at the other free ones. */
export function nullSpace(a: Matrix): Real[][] {
  const most = Math.min(a.rows, a.columns);
  const { rows, columns } = findPivots(a, (found) => found.columns[most - 1] === most - 1);
  const pivots = new Set(columns);
  const free = range(0, a.columns).filter((j) => !pivots.has(j));
  if (free.length === 0) return [];
  requireOrder(Math.max(a.rows, a.columns));
  const combinations = solveMany(a.submatrix(rows, columns), a.submatrix(rows, free));
  return free.map((own, k) => {
    const vector: Real[] = range(0, a.columns).map((j) => (j === own ? Rational.ONE : Rational.ZERO));
    columns.forEach((j, i) => {
      if (j < own) vector[j] = negate(combinations[i][k]);
    });
    return vector;
  });
}
