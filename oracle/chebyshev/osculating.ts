/**
 * The normalized B-basis of any space, from the Taylor coefficients Φ_r of its ordinary basis Φ = (φ₁, …, φ_d). Column
 * j of the transformation is where the osculating flats of the two ends meet:
 *
 *   Φ(α) + Σ_{r=1…j} x_r·Φ_r(α) = Φ(β) + Σ_{r=1…d−j} y_r·Φ_r(β)
 */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { factor, solutionOf } from "../algebra/crout.js";
import { exactRows } from "../algebra/denominators.js";
import { ballField, type Field, rationalField } from "../algebra/fields.js";
import { Layout } from "../algebra/layout.js";
import { ballRows } from "../algebra/routes.js";
import { solveMany } from "../algebra/solve.js";
import { requireOrder, requireValues } from "../limits.js";
import { Matrix } from "../matrix.js";
import { type Ball, giveUpPrecision } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { atRisingPrecision, attempt, Computed } from "../numbers/rising.js";
import { type Interval, requireInterval, requirePoints, type Space } from "./space.js";

export interface OrdinaryBasis {
  readonly dimension: number;
  /** Entry [i][r] is the r-th derivative of φ_i at x over r!, for r below `count`. */
  readonly taylor: (x: Rational, count: number) => Real[][];
  /** Whether φ_i is odd, in a space that reflection about 0 maps to itself. */
  readonly isOdd?: (i: number) => boolean;
}

/** The work is n eliminations of order n. */
const MAX_DIMENSION = 64;

export function requireDimension(n: number): void {
  requireOrder(n);
  if (n <= MAX_DIMENSION) return;
  throw new LastbitError(
    "too-large",
    `dimension ${n} is past the oracle's limit of ${MAX_DIMENSION} for this space`,
  );
}

/** The columns of T below its row of ones, or undefined if some b_j does not rise from both ends. */
function meetingPoints<T>(field: Field<T>, start: Rows<T>, end: Rows<T>): T[][] | undefined {
  const d = start.length;
  const layout = new Layout(d, d, 1);
  const chord = start.map((_, i) => field.minusDot(end[i][0], [start[i][0]], [field.one]));
  const columns: T[][] = [];
  for (let j = 0; j <= d; j++) {
    const system = start.map((_, i) => [
      ...start[i].slice(1, j + 1),
      ...end[i].slice(1, d - j + 1),
      chord[i],
    ]);
    const solution = solutionOf(field, factor(field, system, layout), d);
    const [minusX, minusY] = [solution.slice(0, j).map((x) => field.negated(x)), solution.slice(j)];
    // x_j and y_{d−j} are the reciprocals of the leading Taylor coefficients of b_j at the two ends.
    if (j > 0 && field.sign(minusX[j - 1]) >= 0) return undefined;
    if (j < d && field.sign(minusY[d - j - 1]) * (-1) ** (d - j) >= 0) return undefined;
    columns.push(
      start.map((_, i) => {
        const from = (taylor: readonly T[], steps: T[]): T =>
          field.minusDot(taylor[0], taylor.slice(1, steps.length + 1), steps);
        const forms = [from(start[i], minusX), from(end[i], minusY)];
        // A function that vanishes to a high order at one end gives an exact zero from that end only.
        return forms.find((value) => field.isZero(value)) ?? forms[2 * j <= d ? 0 : 1];
      }),
    );
  }
  return columns;
}

/** The meeting points exactly, where the Taylor coefficients are rational, and in balls. */
class Meetings {
  readonly exact: () => Rational[][] | undefined;
  private readonly ends: readonly Rows<Real>[];
  private readonly tried = new Map<number, { columns: Ball[][] | undefined } | undefined>();

  constructor({ dimension, taylor }: OrdinaryBasis, interval: Interval) {
    this.ends = interval.map((x) => taylor(x, dimension).slice(1));
    this.exact = once(() => {
      const [start, end] = this.ends.map(exactRows);
      return start && end && meetingPoints(rationalField, start, end);
    });
  }

  /** Each entry asks for a precision of its own. Powers of two let them share the work. */
  balls(least: number): Ball[][] | undefined {
    const precision = 2 ** Math.ceil(Math.log2(Math.max(least, 256)));
    if (!this.tried.has(precision)) {
      const [start, end] = this.ends;
      const run = (): { columns: Ball[][] | undefined } => ({
        columns: meetingPoints(ballField(precision), ballRows(start, precision), ballRows(end, precision)),
      });
      this.tried.set(precision, attempt(run, precision));
    }
    return (this.tried.get(precision) ?? giveUpPrecision()).columns;
  }

  /** Whether every b_j rises from both ends, as a normalized B-basis must. */
  haveRightSigns(): boolean {
    try {
      const isRational = this.ends.every((rows) => rows.flat().every((x) => x instanceof Rational));
      return (
        (isRational ? this.exact() : atRisingPrecision((precision) => this.balls(precision))) !== undefined
      );
    } catch (thrown) {
      if (thrown instanceof LastbitError && thrown.code === "singular") return false;
      throw thrown;
    }
  }
}

export function hasRightSigns(basis: OrdinaryBasis, interval: Interval): boolean {
  return new Meetings(basis, interval).haveRightSigns();
}

function transformationOf(basis: OrdinaryBasis, interval: Interval): Real[][] {
  const n = basis.dimension;
  const meetings = new Meetings(basis, interval);
  if (!meetings.haveRightSigns()) {
    const cause = "its functions are dependent, or the interval is past its critical length";
    throw new LastbitError("outside-domain", `the space has no normalized B-basis: ${cause}`);
  }
  const values = interval.map((x) => basis.taylor(x, 1));
  const isCentered = interval[0].plus(interval[1]).isZero;
  const entry = (i: number, j: number): Real => {
    if (i === 0) return Rational.ONE;
    if (j === 0 || j === n - 1) return values[j === 0 ? 0 : 1][i][0];
    // No ball can prove this zero.
    if (isCentered && 2 * j === n - 1 && basis.isOdd?.(i)) return Rational.ZERO;
    return new Computed(
      (precision) => (meetings.balls(precision) ?? giveUpPrecision())[j][i - 1],
      () => meetings.exact()?.[j][i - 1],
    );
  };
  return range(0, n).map((i) => range(0, n).map((j) => entry(i, j)));
}

/** The signs at the ends are proved. That the basis is positive in between is the caller's to know. */
export function spaceOf(basis: OrdinaryBasis, interval: Interval): Space {
  const n = basis.dimension;
  requireDimension(n);
  requireInterval(interval);
  const transformation = once(() => transformationOf(basis, interval));
  const basisValues = (points: readonly Rational[]): Real[][] => {
    requirePoints(points, interval);
    requireValues(n * points.length, "the basis values");
    const matrix = Matrix.fromRows(transformation());
    return points.map((u) => {
      const end = interval.findIndex((x) => x.equals(u));
      if (end >= 0) return range(0, n).map((j) => (j === end * (n - 1) ? Rational.ONE : Rational.ZERO));
      return solveMany(matrix, Matrix.fromRows(basis.taylor(u, 1))).flat();
    });
  };
  return { dimension: n, transformation, basisValues };
}
