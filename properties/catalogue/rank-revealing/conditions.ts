/** Claims that grow with the condition number of a matrix that is rid of its scales. */
import type { Rows } from "../../../core/answer.js";
import { Matrix } from "../../../oracle/matrix.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { singularValues } from "../../../oracle/spectra/index.js";
import { largest } from "../answers/truth.js";
import { type ErrorClaim, type Evidence, HRA } from "../declarations/claim.js";

export function timesCondition(symbol: string, condition: (evidence: Evidence) => number): ErrorClaim {
  return {
    statement: `${HRA.statement}·${symbol}`,
    basis: "observed",
    allowance: (evidence) => ({
      measure: "relative",
      epsilons: HRA.allowance(evidence).epsilons * condition(evidence),
    }),
  };
}

/** The largest and the least singular value, to a few digits. */
export function extremeValues(rows: Rows<number>): number[] {
  const a = Matrix.fromRows(rows.map((row) => row.map(Rational.of)));
  const values: Real[] = singularValues(a, { indices: [0, Math.min(a.rows, a.columns) - 1], digits: 3 });
  return values.map((value) => toDouble(value.enclose(10).lower));
}

/** κ₂, once each row has unit length. */
export function conditionOfUnitRows(rows: Rows<number | Rational>): number {
  if (rows.length === 0) return 1;
  const unit = rows.map((given) => {
    const row = given.map(Rational.of);
    const size = largest(row.map((x) => x.abs()));
    const entries = row.map((x) => (size.isZero ? 0 : toDouble(x.over(size))));
    const length = Math.sqrt(entries.reduce((total, x) => total + x * x, 0)) || 1;
    return entries.map((x) => x / length);
  });
  const [most, least] = extremeValues(unit);
  return least > 0 ? most / least : Number.POSITIVE_INFINITY;
}
