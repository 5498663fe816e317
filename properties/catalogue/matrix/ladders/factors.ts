/** The ladders of QR, Cholesky and LU. A factorization is judged whole, so its signs need no convention. */

import type { Rows } from "../../../../core/answer.js";
import { range, transposed } from "../../../../core/lists.js";
import { cholesky, luInOrder } from "../../../../oracle/complex/factors.js";
import { qr } from "../../../../oracle/complex/index.js";
import { matrixOf } from "../../../../oracle/complex/matrix.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { conjugate, type Exact, eachPart, isZero, multiply } from "../../answers/exact.js";
import { adjoint, diagonal, type Grid, minus, times } from "../../answers/grids.js";
import { choleskyIn, FORMS, luIn, qrIn } from "./forms.js";
import { type Ladder, type Ratio, Specimen, STABLE_LIMIT } from "./ladder.js";
import { entrywise, frobenius, greatest, length, modulus, near, quotient } from "./sizes.js";

export function residual(rebuilt: Grid<Exact>, { a, norm }: Specimen): Ratio {
  return { name: "residual", value: quotient(frobenius(minus(a, rebuilt)), norm) };
}

/** ‖QᴴQ − I‖. */
export function orthogonality(name: string, q: Grid<Exact>): Ratio {
  const gap = minus(times(adjoint(q), q), diagonal(q[0].length, Rational.ONE));
  return { name: `loss of orthogonality in ${name}`, value: quotient(frobenius(gap), Rational.ONE) };
}

function relativeError(found: Grid<Exact>, truth: Rows<Value>): number {
  const wanted = truth.map((row) => row.map(near));
  return entrywise(minus(found, wanted), wanted);
}

/** The factors are determined by the first k columns, and only if those are independent. */
function leadingCondition({ matrix, k, truth }: Specimen): number {
  const leading = new Specimen({ entries: matrix.toRows().map((row) => row.slice(0, k)), truth });
  return leading.rank() < k ? Number.POSITIVE_INFINITY : leading.condition();
}

function withColumns({ matrix, truth, precision }: Specimen, columns: readonly number[]): Specimen {
  return new Specimen({
    entries: matrix.toRows().map((row) => columns.map((j) => row[j])),
    truth,
    precision,
  });
}

/** The row times the unit that makes its `pivot` positive. */
function turnedToPositive(row: readonly Exact[], pivot: Exact): readonly Exact[] {
  if (isZero(pivot)) return row;
  const unit = eachPart(conjugate(pivot), (part) => part.over(modulus(pivot)));
  return row.map((x) => multiply(x, unit));
}

export const qrLadder: Ladder = {
  forms: FORMS.qr,
  needsNoTruth: true,
  condition: leadingCondition,
  measure: (result, given) => {
    const { q, r, columns: pivoted } = qrIn(result, given);
    const specimen = pivoted ? withColumns(given, pivoted) : given;
    const { a, n, matrix } = specimen;
    const rebuilt = times(q, r);
    const columnwise = (): number => {
      const columns = transposed(a);
      return greatest(
        transposed(minus(a, rebuilt)).map((gap, j) => quotient(length(gap), length(columns[j]))),
      );
    };
    const withPositiveDiagonal = (): Grid<Exact> =>
      r.slice(0, n).map((row, i) => turnedToPositive(row, row[i]));
    return {
      ratios: [residual(rebuilt, specimen), orthogonality("Q", q)],
      componentwise: columnwise,
      relative: () => (specimen.rank() < n ? 0 : relativeError(withPositiveDiagonal(), qr(matrix).r)),
    };
  },
};

export const choleskyLadder: Ladder = {
  forms: FORMS.cholesky,
  needsNoTruth: true,
  mayGiveUp: true,
  measure: (result, specimen) => {
    const l = choleskyIn(result, specimen);
    const rebuilt = times(l, adjoint(l));
    const definite = (): Specimen =>
      new Specimen({ entries: specimen.a, truth: specimen.truth, isDefinite: true });
    return {
      ratios: [residual(rebuilt, specimen)],
      componentwise: () => entrywise(minus(specimen.a, rebuilt), definite().entryBounds()),
      relative: () => relativeError(l, cholesky(specimen.matrix)),
    };
  },
};

/** For each of the `orders` of a reading. */
const SIDES_OF_P = ["PA = LU", "A = PLU"];

export const luLadder: Ladder = {
  forms: FORMS.lu,
  needsNoTruth: true,
  condition: leadingCondition,
  measure: (result, specimen) => {
    const readings = luIn(result, specimen).flatMap(({ l, u, orders }) => {
      const product = times(l, u);
      return orders.map((order, side) => {
        const rebuilt = range(0, specimen.m).map((i) => product[order.indexOf(i)]);
        return { l, u, order, side, rebuilt, ratio: residual(rebuilt, specimen) };
      });
    });
    const { l, u, order, rebuilt, ratio } = readings.reduce((best, other) =>
      other.ratio.value < best.ratio.value ? other : best,
    );
    const fitting = readings.filter((reading) => reading.ratio.value <= STABLE_LIMIT * specimen.unit);
    const sides = [...new Set(fitting.map(({ side }) => side))];
    const relative = (): number => {
      const exact = luInOrder(matrixOf(order.map((i) => specimen.a[i])));
      return exact
        ? Math.max(relativeError(l, exact.L), relativeError(u, exact.U))
        : Number.POSITIVE_INFINITY;
    };
    return {
      ratios: [ratio],
      convention: sides.length === 1 ? SIDES_OF_P[sides[0]] : undefined,
      relative,
      componentwise: () => entrywise(minus(specimen.a, rebuilt), specimen.entryBounds()),
    };
  },
};
